package org.terralane.app.demo;

import java.util.Locale;

/** What a brush does. */
enum BrushTool {
  RAISE(0xF2B134, 1, "Drag to raise the land, or hold still to build it up. Ctrl lowers."),
  LOWER(0x5AB4FF, 1, "Drag to lower the land, or hold still to dig deeper. Ctrl raises."),
  FLATTEN(0xF0F2F5, 0.5, "Auto levels a drag to where it starts, and makes a path a ramp."),
  SMOOTH(0x9CE0D8, 0.5, "Drag to smooth. A larger brush takes away larger bumps."),
  STAMP(0xD9A0FF, 0.2, "Click to add a height file, or drag it into place. Ctrl digs it in."),
  PAINT(0xFFE680, 0, "Drag to paint. A material that is new to the world takes a build."),
  CLEAR(0xFF8A7A, 0, "Drag to take away plants, rocks and buildings."),
  PLACE(0x8CE07A, 0, "Click for one model. A drag or a path makes a row; a polygon is filled.");

  /** The color of its cursor. */
  final int color;

  /** The share of the radius over which it fades out at first; 0 if it leaves heights alone. */
  final double falloff;

  final String help;

  BrushTool(int color, double falloff, String help) {
    this.color = color;
    this.falloff = falloff;
    this.help = help;
  }

  boolean changesHeights() {
    return falloff > 0;
  }

  String label() {
    return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
  }
}
