package org.terralane.contour.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.LineStringExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.terralane.contour.Ring;
import org.terralane.contour.Seed;

/** An area of the plane, which tells what lies within it and clips shapes. */
public final class Region {
  /** The area that holds every point that a contour may have. */
  public static final Region EVERYWHERE =
      new Region(Polygons.FACTORY.toGeometry(new Envelope(-1e9, 1e9, -1e9, 1e9)));

  private final Geometry area;
  private final PreparedGeometry prepared;

  private Region(Geometry area) {
    this.area = area;
    prepared = PreparedGeometryFactory.prepare(area);
  }

  /** Returns the area within an odd number of some lines, each taken as closed. */
  public static Region of(List<List<Ring.Point>> lines) {
    return new Region(
        Polygons.of(
            new Seed(
                lines.stream()
                    .filter(line -> line.stream().distinct().count() >= 3)
                    .map(Ring::new)
                    .toList(),
                OptionalDouble.empty())));
  }

  /** Returns the area within any of some regions. */
  public static Region union(List<Region> regions) {
    return new Region(
        regions.isEmpty()
            ? Polygons.EMPTY
            : Polygons.valid(
                OverlayNGRobust.union(regions.stream().map(each -> each.area).toList())));
  }

  /** Returns the part that lies outside another region. */
  public Region minus(Region other) {
    return new Region(Polygons.overlay(area, other.area, OverlayNG.DIFFERENCE));
  }

  /** Returns its outlines and holes, each closed. */
  public List<List<Ring.Point>> outlines() {
    return Polygons.toContour(0, area).rings().stream()
        .map(ring -> Lines.closed(ring.points()))
        .toList();
  }

  /** Returns what lies within it of a shape's lines; they are unchanged if all does. */
  public List<List<Ring.Point>> clip(List<List<Ring.Point>> lines) {
    if (lines.stream().allMatch(line -> prepared.covers(Lines.toGeometry(line)))
        && Polygons.polygons(area).stream().allMatch(part -> part.getNumInteriorRing() == 0)) {
      return lines;
    }
    Map<Boolean, List<List<Ring.Point>>> byOpenness =
        lines.stream().collect(Collectors.partitioningBy(Lines::isOpen));
    List<List<Ring.Point>> parts =
        new ArrayList<>(
            new Region(
                    Polygons.overlay(
                        of(byOpenness.getOrDefault(false, List.of())).area,
                        area,
                        OverlayNG.INTERSECTION))
                .outlines());
    for (List<Ring.Point> line : byOpenness.getOrDefault(true, List.of())) {
      List<?> inside =
          LineStringExtracter.getLines(
              OverlayNGRobust.overlay(Lines.toGeometry(line), area, OverlayNG.INTERSECTION));
      parts.addAll(
          Lines.joined(inside.stream().map(part -> Lines.points((Geometry) part)).toList()));
    }
    return parts;
  }
}
