package org.terralane.internal.render;

/** Loads from a version 1 file. */
final class ScreenTriangle extends org.terralane.render.internal.ScreenTriangle {}
