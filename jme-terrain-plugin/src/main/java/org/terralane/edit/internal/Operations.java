package org.terralane.edit.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.terralane.edit.Area;
import org.terralane.edit.AreaEdit;
import org.terralane.edit.Edit;
import org.terralane.edit.Flatten;
import org.terralane.edit.Lower;
import org.terralane.edit.Place;
import org.terralane.edit.Raise;
import org.terralane.edit.Samples;
import org.terralane.edit.Smooth;
import org.terralane.edit.Stamp;
import org.terralane.grid.HeightField;
import org.terralane.grid.internal.Bicubic;
import org.terralane.grid.internal.Box;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.spec.internal.Specs;

/** Turns edits into operations. */
final class Operations {
  /** The default falloffs, as shares of an area's half width. */
  private static final double BELL = 1;

  private static final double PLATEAU = 0.5;
  private static final double RIM = 0.2;

  /** A smoothing's standard deviation, likewise. */
  private static final double BLUR = 0.25;

  private Operations() {}

  /**
   * Returns the operation that follows some land's own.
   *
   * @param images reads a stamp's file
   */
  static Operation next(Edit edit, EditedLand before, Function<Path, HeightField> images) {
    int index = before.operations().size();
    Area area = areaOf(edit, before.lattice().spacing(0));
    Shape shape = new Shape(area);
    boolean bell = (edit instanceof Raise || edit instanceof Lower) && !shape.isPolygon();
    double falloff =
        area.falloff()
            .orElse(shape.halfWidth() * (bell ? BELL : edit instanceof Stamp ? RIM : PLATEAU));
    HeightField image = edit instanceof Stamp stamp ? images.apply(stamp.image()) : null;
    return new Operation(edit, index, shape, falloff, target(edit, shape, before, image), image);
  }

  private static Area areaOf(Edit edit, double spacing) {
    if (edit instanceof Place place) {
      return Area.circle(place.at().x(), place.at().z(), spacing / 2);
    }
    if (edit instanceof Samples samples) {
      Box box =
          samples.points().stream()
              .map(point -> Box.around(point.x(), point.z(), 0))
              .reduce(Box::union)
              .orElse(Box.around(0, 0, 0));
      // A sample moves the cells around it, and may lie half a cell from its point.
      return Specs.with(
          Area.polygon(
              box.west(),
              box.north(),
              box.east(),
              box.north(),
              box.east(),
              box.south(),
              box.west(),
              box.south()),
          "radius",
          1.5 * spacing);
    }
    return ((AreaEdit) edit).area();
  }

  private static Operation.@Nullable Target target(
      Edit edit, Shape shape, EditedLand before, @Nullable HeightField image) {
    if (edit instanceof Raise raise) {
      return (near, x, z, height) -> height + raise.by();
    } else if (edit instanceof Lower lower) {
      return (near, x, z, height) -> height - lower.by();
    } else if (edit instanceof Flatten flatten) {
      return flattened(flatten, shape, before);
    } else if (edit instanceof Smooth smooth) {
      BlurredLand blurred = new BlurredLand(before, shape, BLUR * shape.halfWidth());
      return (near, x, z, height) -> ScalarMath.mix(height, blurred.at(x, z), smooth.strength());
    } else if (edit instanceof Stamp stamp) {
      return stamped(stamp, shape.box(), Objects.requireNonNull(image));
    }
    return null;
  }

  private static Operation.Target flattened(Flatten flatten, Shape shape, EditedLand before) {
    double[] heights =
        flatten.to().isPresent()
            ? new double[] {flatten.to().getAsDouble()}
            : shape.points().stream()
                .mapToDouble(point -> before.heightAt(point.x(), point.z()))
                .toArray();
    if (heights.length > 1 && !shape.isPolygon()) {
      return (near, x, z, height) -> near.interpolate(heights, x, z);
    }
    double level = Arrays.stream(heights).average().orElseThrow();
    return (near, x, z, height) -> level;
  }

  private static Operation.Target stamped(Stamp stamp, Box box, HeightField image) {
    double cosine = StrictMath.cos(Math.toRadians(stamp.rotation()));
    double sine = StrictMath.sin(Math.toRadians(stamp.rotation()));
    double low = image.range().span() > 0 ? image.min() : image.min() - 1.0;
    double scale = stamp.by() / (image.max() - low);
    return (near, x, z, height) -> {
      double east = x - (box.west() + box.east()) / 2;
      double south = z - (box.north() + box.south()) / 2;
      double u =
          ScalarMath.clamp(0.5 + (cosine * east + sine * south) / (box.east() - box.west()), 0, 1);
      double v =
          ScalarMath.clamp(
              0.5 + (cosine * south - sine * east) / (box.south() - box.north()), 0, 1);
      return height
          + scale * (Bicubic.at(image, u * (image.width() - 1), v * (image.height() - 1)) - low);
    };
  }
}
