package org.terralane.internal.render;

/** Loads from a version 1 file. */
final class TerrainLeaf extends org.terralane.render.internal.HeightFieldPatch {}
