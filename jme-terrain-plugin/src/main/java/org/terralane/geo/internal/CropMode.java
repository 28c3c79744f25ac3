package org.terralane.geo.internal;

/** The ways to choose the part of a source that becomes the terrain. */
public enum CropMode {
  AUTO,
  NONE,
  ROAD,
  BOX
}
