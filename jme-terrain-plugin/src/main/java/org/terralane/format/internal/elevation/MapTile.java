package org.terralane.format.internal.elevation;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A tile of a web map, in the XYZ scheme on Web Mercator, whose rows count from the north. */
public record MapTile(int zoom, int x, int y) {
  private static final Pattern PATH =
      Pattern.compile("(?:^|[/_-])(\\d\\d?)([/_-])(\\d{1,8})\\2(\\d{1,8})(?:@\\dx)?\\.\\w+$");

  private static final int MAX_ZOOM = 24;
  private static final int WEB_MERCATOR = 3857;
  private static final double EQUATOR = 2 * Math.PI * 6_378_137;

  /** Tiles of 256 or 512 pixels may have a border of up to this many, on both sides together. */
  private static final int MAX_BORDER = 4;

  /**
   * Returns the tile that a path names by ending in {@code z/x/y.png}, {@code z-x-y.png} or {@code
   * z_x_y.png}.
   */
  public static Optional<MapTile> of(Path file) {
    Matcher name = PATH.matcher(file.toAbsolutePath().normalize().toString().replace('\\', '/'));
    return name.find()
        ? Optional.of(
                new MapTile(
                    Integer.parseInt(name.group(1)),
                    Integer.parseInt(name.group(3)),
                    Integer.parseInt(name.group(4))))
            .filter(tile -> tile.zoom <= MAX_ZOOM && Math.max(tile.x, tile.y) < 1 << tile.zoom)
        : Optional.empty();
  }

  GeoTransform place(int pixels) {
    int excess = pixels - Integer.highestOneBit(pixels);
    int border = pixels > 256 && excess <= MAX_BORDER ? excess : 0;
    double side = EQUATOR / (1 << zoom);
    double cell = side / (pixels - border);
    return new GeoTransform(
        x * side - EQUATOR / 2 - border * cell / 2,
        EQUATOR / 2 - y * side + border * cell / 2,
        cell,
        cell,
        false,
        WEB_MERCATOR);
  }

  @Override
  public String toString() {
    return zoom + "/" + x + "/" + y;
  }
}
