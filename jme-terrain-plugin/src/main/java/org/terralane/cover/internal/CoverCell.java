package org.terralane.cover.internal;

/**
 * One cell of the cover, before any paint.
 *
 * @param layer its tile, by its layer in the palette
 */
public record CoverCell(int column, int row, CellSite site, int layer) {}
