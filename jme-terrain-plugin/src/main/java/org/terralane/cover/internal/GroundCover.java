package org.terralane.cover.internal;

import org.terralane.grid.Pixels;

/**
 * The cover of the terrain's whole square, as maps. Those of a tiled world are an overview, with a
 * texel for many cells.
 *
 * @param farColor for each cell, {@link GroundLook#writeFarColor the color from afar}
 * @param shadingMap {@link ShadingMap for each height sample}
 */
public record GroundCover(GroundLook look, TileMap tileMap, Pixels farColor, Pixels shadingMap) {}
