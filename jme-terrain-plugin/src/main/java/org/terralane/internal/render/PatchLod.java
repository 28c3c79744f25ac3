package org.terralane.internal.render;

/** Loads from a version 1 file. */
final class PatchLod extends org.terralane.render.internal.PatchLod {}
