package org.terralane.dataset;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.terralane.check.Internal;
import org.terralane.dataset.internal.DatasetFiles;
import org.terralane.grid.Pixels;
import org.terralane.grid.internal.PixelOps;
import org.terralane.sensor.Lane;
import org.terralane.sensor.internal.GroundTruthColors;
import org.terralane.work.Job;

/** Preview images and contact sheets of a dataset. They use no font, which a server may lack. */
@Internal
public final class DatasetPreview {
  /** The most frames on a contact sheet, in how many columns, and pixels across each picture. */
  private static final int SHEET_FRAMES = 24;

  private static final int SHEET_COLUMNS = 3;
  private static final int THUMBNAIL = 320;

  /** The colors of a hole in the paint, and of a lane line's occluded points. */
  private static final int HOLE = 0x000000;

  private static final int OCCLUDED = 0x808080;

  /** A bitmap font of the digits, each five rows of three bits. */
  private static final int[] DIGITS = {
    0x7B6F, 0x2C97, 0x73E7, 0x73CF, 0x5BC9, 0x79CF, 0x79EF, 0x7249, 0x7BEF, 0x7BCF
  };

  private DatasetPreview() {}

  /**
   * Returns four views of a frame: the image, its semantic classes and paint, its lane lines with
   * any instances, and its depth.
   */
  public static Pixels of(Dataset dataset, int frame) {
    int width = dataset.width();
    int height = dataset.height();
    Pixels picture = dataset.picture(frame);
    Pixels sheet = new Pixels(2 * width, 2 * height, 3);
    paste(picture, sheet, 0, 0);
    paste(classes(dataset, frame), sheet, width, 0);
    paste(lanes(dataset, frame, picture), sheet, 0, height);
    float[] depth = dataset.depth(frame).toArray();
    paste(colored(dataset, i -> GroundTruthColors.ofDepth(depth[i])), sheet, width, height);
    return sheet;
  }

  /** Returns a sheet of evenly spread frames, each with its number and beside its classes. */
  public static Pixels contactSheet(Dataset dataset, List<Integer> frames, Job job) {
    int count = Math.min(SHEET_FRAMES, frames.size());
    int width =
        Math.max(1, THUMBNAIL * dataset.width() / Math.max(dataset.width(), dataset.height()));
    int height = Math.max(1, width * dataset.height() / dataset.width());
    int columns = Math.min(SHEET_COLUMNS, count);
    Pixels sheet = new Pixels(2 * width * columns, height * ((count + columns - 1) / columns), 3);
    job.forEach(
        count,
        i -> {
          int frame = frames.get((int) ((long) i * frames.size() / count));
          Pixels small = dataset.picture(frame).resized(width, height, Job.inline());
          drawNumber(small, DatasetFiles.stem(frame));
          paste(small, sheet, 2 * width * (i % columns), height * (i / columns));
          paste(
              classes(dataset, frame).resized(width, height, Job.inline()),
              sheet,
              2 * width * (i % columns) + width,
              height * (i / columns));
        });
    return sheet;
  }

  private static Pixels classes(Dataset dataset, int frame) {
    int[] colors = GroundTruthColors.ofClasses(dataset.classes());
    int[] labels = dataset.mask(Layer.LABELS, frame);
    int[] paint = dataset.mask(Layer.PAINT, frame);
    int[] shape = dataset.mask(Layer.SHAPE, frame);
    return colored(
        dataset,
        i ->
            paint[i] > 0
                ? GroundTruthColors.ofPaint(paint[i])
                : shape[i] > 0 ? HOLE : colors[labels[i]]);
  }

  private static Pixels lanes(Dataset dataset, int frame, Pixels picture) {
    int[] ids =
        dataset.has(Layer.INSTANCES)
            ? dataset.mask(Layer.INSTANCES, frame)
            : new int[picture.data().length / 3];
    FrameInfo info = dataset.info(frame);
    int[] hues = new int[Character.MAX_VALUE + 1];
    info.instances()
        .forEach(
            instance ->
                hues[instance.id() & Character.MAX_VALUE] =
                    GroundTruthColors.ofInstance(instance.thing()));
    Pixels view =
        colored(
            dataset,
            i -> ids[i] > 0 ? hues[ids[i]] : 0x010101 * ((picture.data()[3 * i + 1] & 0xFF) / 2));
    int dot = Math.max(2, dataset.width() / 320);
    for (Lane lane : info.lanes()) {
      lane.points()
          .forEach(
              point ->
                  fill(
                      view,
                      point.x() - (dot - 1) / 2.0,
                      point.y() - (dot - 1) / 2.0,
                      dot,
                      dot,
                      point.visible() ? GroundTruthColors.ofPaint(lane.label()) : OCCLUDED));
    }
    return view;
  }

  private static void drawNumber(Pixels picture, String digits) {
    int scale = 2;
    fill(picture, 0, 0, scale * (4 * digits.length() + 1), 7 * scale, 0);
    for (int i = 0; i < digits.length(); i++) {
      for (int bit = 0; bit < 15; bit++) {
        if (((DIGITS[digits.charAt(i) - '0'] >> (14 - bit)) & 1) != 0) {
          fill(
              picture,
              scale * (1 + 4 * i + bit % 3),
              scale * (1 + bit / 3),
              scale,
              scale,
              0xFFFFFF);
        }
      }
    }
  }

  private static Pixels colored(Dataset dataset, IntUnaryOperator rgb) {
    return GroundTruthColors.picture(dataset.width(), dataset.height(), rgb);
  }

  private static void fill(
      Pixels picture, double left, double top, int width, int height, int rgb) {
    for (long y = Math.max(0, Math.round(top));
        y < Math.min(picture.height(), Math.rint(top) + height);
        y++) {
      for (long x = Math.max(0, Math.round(left));
          x < Math.min(picture.width(), Math.rint(left) + width);
          x++) {
        PixelOps.setRgb(picture, (int) (y * picture.width() + x), rgb);
      }
    }
  }

  private static void paste(Pixels part, Pixels sheet, int left, int top) {
    for (int y = 0; y < part.height(); y++) {
      System.arraycopy(
          part.data(),
          3 * y * part.width(),
          sheet.data(),
          3 * ((top + y) * sheet.width() + left),
          3 * part.width());
    }
  }
}
