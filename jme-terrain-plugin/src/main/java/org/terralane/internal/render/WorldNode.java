package org.terralane.internal.render;

/** Loads from a version 1 file. */
final class WorldNode extends org.terralane.render.internal.WorldNode {}
