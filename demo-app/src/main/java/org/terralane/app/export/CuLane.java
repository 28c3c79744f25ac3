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

  /** Pixels across a line in the masks. */
  private static final double STROKE = 16;

  private CuLane() {}

  static Path write(Export export) {
    String list = "list/" + EnumWords.of(export.split());
    Path labelled =
        export.stream(list + "_gt.txt", out -> export.inOrder(frame -> frame(export, frame), out));
    export.stream(
        list + ".txt",
        out -> export.frames().forEach(frame -> out.accept("/" + stem(frame) + ".jpg\n")));
    return labelled;
  }

  private static String stem(int frame) {
    return "driver_terralane/drive/" + DatasetFiles.stem(frame);
  }

  private static String frame(Export export, int frame) {
    int width = export.dataset().width();
    Pixels mask = new Pixels(width, export.dataset().height(), 1);
    StringBuilder lines = new StringBuilder();
    int[] present = new int[SLOTS];
    for (BenchmarkLane lane :
        BenchmarkLane.in(export.dataset().info(frame)).stream()
            .filter(lane -> lane.slot() > 0)
            .sorted(Comparator.comparingInt(BenchmarkLane::slot))
            .toList()) {
      List<Lens.Spot> spots = new ArrayList<>();
      for (int row = mask.height(); row >= 0; row -= 10) {
        int y = row;
        lane.at(row, width).ifPresent(x -> spots.add(new Lens.Spot(x, y)));
      }
      if (spots.size() >= 2) {
        present[lane.slot() - 1] = 1;
        spots.forEach(
            spot -> lines.append(String.format(Locale.ROOT, "%.3f %.0f ", spot.x(), spot.y())));
        lines.append('\n');
        IntStream.range(1, spots.size())
            .forEach(i -> stroke(mask, spots.get(i - 1), spots.get(i), lane.slot()));
      }
    }
    String masked = "laneseg_label_w16/" + stem(frame) + ".png";
    export.putJpeg(stem(frame) + ".jpg", frame);
    export.put(stem(frame) + ".lines.txt", lines.toString());
    export.put(masked, ImageEncoder.png(mask));
    return "/"
        + stem(frame)
        + ".jpg /"
        + masked
        + IntStream.of(present).mapToObj(flag -> " " + flag).collect(Collectors.joining())
        + "\n";
  }

  /** Draws from a spot to one on a higher row. */
  private static void stroke(Pixels mask, Lens.Spot from, Lens.Spot to, int value) {
    double reach = STROKE / 2;
    for (int y = (int) Math.max(0, to.y() - reach);
        y < Math.min(mask.height(), from.y() + reach);
        y++) {
      for (int x = (int) Math.max(0, Math.min(from.x(), to.x()) - reach);
          x < Math.min(mask.width(), Math.max(from.x(), to.x()) + reach);
          x++) {
        if (Line2D.ptSegDist(from.x(), from.y(), to.x(), to.y(), x, y) < reach) {
          mask.data()[y * mask.width() + x] = (byte) value;
        }
      }
    }
  }
}
