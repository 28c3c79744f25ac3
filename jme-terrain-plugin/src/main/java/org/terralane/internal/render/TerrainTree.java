package org.terralane.internal.render;

/** Loads from a version 1 file. */
final class TerrainTree extends org.terralane.render.internal.HeightFieldQuad {}
