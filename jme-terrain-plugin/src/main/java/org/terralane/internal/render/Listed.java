package org.terralane.internal.render;

/** Loads from a version 1 file. */
final class Listed extends org.terralane.render.internal.IdentifiedGeometry {}
