package org.terralane.cover.internal;

import java.util.List;

/**
 * The tiles of one material.
 *
 * @param blends whether they are the eight of a built set, in order and of even texture, so that
 *     one material can fade into another within a cell; if not, they are drawn as they are
 */
public record TileSet(String name, List<Tile> tiles, boolean blends) {}
