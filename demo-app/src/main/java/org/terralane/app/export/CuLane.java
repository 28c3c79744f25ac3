package org.terralane.app.export;

import java.awt.geom.Line2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.terralane.check.internal.EnumWords;
import org.terralane.dataset.internal.DatasetFiles;
import org.terralane.format.internal.image.ImageEncoder;
import org.terralane.grid.Pixels;
import org.terralane.world.Lens;

/**
 * CULane's layout: points beside each picture, masks of the four nearest lines, and lists of both.
 */
final class CuLane {
  private static final int SLOTS = 4;

  /** The width of a line in the masks, in pixels. */
  private static final double LINE_WIDTH = 16;

  private CuLane() {}

  static Path write(Export export) {
    String list = "list/" + EnumWords.of(export.split());
    Path labelled =
        export.writeStreamed(
            list + "_gt.txt",
            out -> export.forEachOrdered(frame -> writeFrame(export, frame), out));
    export.writeStreamed(
        list + ".txt",
        out -> export.frames().forEach(frame -> out.accept("/" + stem(frame) + ".jpg\n")));
    return labelled;
  }

  private static String stem(int frame) {
    return "driver_terralane/drive/" + DatasetFiles.stem(frame);
  }

  private static String writeFrame(Export export, int frame) {
    int width = export.dataset().width();
    Pixels mask = new Pixels(width, export.dataset().height(), 1);
    StringBuilder lines = new StringBuilder();
    int[] present = new int[SLOTS];
    for (BenchmarkLane lane :
        BenchmarkLane.visibleIn(export.dataset().info(frame)).stream()
            .filter(lane -> lane.slot() > 0)
            .sorted(Comparator.comparingInt(BenchmarkLane::slot))
            .toList()) {
      List<Lens.Spot> points = new ArrayList<>();
      for (int row = mask.height(); row >= 0; row -= 10) {
        int y = row;
        lane.xAtRow(row, width).ifPresent(x -> points.add(new Lens.Spot(x, y)));
      }
      if (points.size() >= 2) {
        present[lane.slot() - 1] = 1;
        points.forEach(
            point -> lines.append(String.format(Locale.ROOT, "%.3f %.0f ", point.x(), point.y())));
        lines.append('\n');
        IntStream.range(1, points.size())
            .forEach(i -> drawSegment(mask, points.get(i - 1), points.get(i), lane.slot()));
      }
    }
    String maskFile = "laneseg_label_w16/" + stem(frame) + ".png";
    export.writeJpeg(stem(frame) + ".jpg", frame);
    export.writeFile(stem(frame) + ".lines.txt", lines.toString());
    export.writeFile(maskFile, ImageEncoder.png(mask));
    return "/"
        + stem(frame)
        + ".jpg /"
        + maskFile
        + IntStream.of(present).mapToObj(flag -> " " + flag).collect(Collectors.joining())
        + "\n";
  }

  /** Draws a thick segment from a point to one on a higher row. */
  private static void drawSegment(Pixels mask, Lens.Spot from, Lens.Spot to, int value) {
    double radius = LINE_WIDTH / 2;
    for (int y = (int) Math.max(0, to.y() - radius);
        y < Math.min(mask.height(), from.y() + radius);
        y++) {
      for (int x = (int) Math.max(0, Math.min(from.x(), to.x()) - radius);
          x < Math.min(mask.width(), Math.max(from.x(), to.x()) + radius);
          x++) {
        if (Line2D.ptSegDist(from.x(), from.y(), to.x(), to.y(), x, y) < radius) {
          mask.data()[y * mask.width() + x] = (byte) value;
        }
      }
    }
  }
}
