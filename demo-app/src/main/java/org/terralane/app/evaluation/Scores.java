package org.terralane.app.evaluation;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.EnumWords;
import org.terralane.check.internal.Require;
import org.terralane.dataset.Dataset;
import org.terralane.dataset.FrameInfo;
import org.terralane.dataset.Layer;
import org.terralane.dataset.internal.DatasetFiles;
import org.terralane.format.internal.image.ImageDecoder;
import org.terralane.grid.Pixels;
import org.terralane.grid.Vec3;
import org.terralane.render.SurfaceClass;
import org.terralane.work.Job;
import org.terralane.world.Pose;
import org.terralane.world.internal.drive.Extrinsics;

/**
 * The scores of one dataset.
 *
 * @param curves by the name of the extractor, or {@code predictions}
 */
public record Scores(String name, int frames, Map<String, ThresholdCurve> curves) {
  private static final String PREDICTIONS = "predictions";

  /**
   * Scores some frames in one pass over each.
   *
   * @param predictions a folder with a PNG for each frame, or null
   */
  public static Scores of(
      String name,
      Dataset dataset,
      List<Integer> frames,
      Protocol protocol,
      @Nullable Path predictions,
      Job job,
      Runnable frameDone) {
    if (predictions != null && !Files.isDirectory(predictions)) {
      throw new BadInputException(predictions, "no such folder of predictions");
    }
    Map<String, ThresholdCurve> curves = emptyCurves(predictions != null);
    job.forEach(
        frames.size(),
        i -> {
          score(dataset, frames.get(i), protocol, predictions)
              .forEach((method, part) -> Objects.requireNonNull(curves.get(method)).add(part));
          frameDone.run();
        });
    return new Scores(name, frames.size(), curves);
  }

  private static Map<String, ThresholdCurve> emptyCurves(boolean predicted) {
    Map<String, ThresholdCurve> curves = new LinkedHashMap<>();
    Stream.of(Extractor.values())
        .forEach(extractor -> curves.put(EnumWords.of(extractor), new ThresholdCurve()));
    if (predicted) {
      curves.put(PREDICTIONS, new ThresholdCurve());
    }
    return curves;
  }

  private static Map<String, ThresholdCurve> score(
      Dataset dataset, int frame, Protocol protocol, @Nullable Path predictions) {
    int width = dataset.width();
    int[] predicted =
        predictions == null ? null : confidences(prediction(predictions, frame), dataset);
    FrameInfo info = dataset.info(frame);
    Pixels picture = dataset.picture(frame);
    int[] truth = dataset.mask(Layer.valueOf(protocol.truth().name()), frame);
    int[] labels = protocol.roadOnly() ? dataset.mask(Layer.LABELS, frame) : null;
    Map<String, ThresholdCurve> curves = emptyCurves(predicted != null);
    int[] grey = new int[width];
    for (int y = 0; y < dataset.height(); y++) {
      int row = y;
      // The luma weights of ITU-R BT.601, as OpenCV has them.
      Arrays.setAll(
          grey,
          x ->
              (299 * picture.get(x, row, 0)
                      + 587 * picture.get(x, row, 1)
                      + 114 * picture.get(x, row, 2)
                      + 500)
                  / 1000);
      double perMetre = pixelsPerMetre(info, y);
      int minWidth =
          (int) Math.max(1, Math.min(width, Math.rint(protocol.widths().low() * perMetre)));
      int halfWindow =
          (int)
              Math.min(
                  width,
                  Math.ceil(
                      protocol.window() / 2 * Math.max(1, protocol.widths().high() * perMetre)));
      curves.forEach(
          (method, curve) -> {
            int[] scores =
                predicted != null && method.equals(PREDICTIONS)
                    ? Arrays.copyOfRange(predicted, row * width, (row + 1) * width)
                    : perMetre > 0
                        ? Extractor.valueOf(method.toUpperCase(Locale.ROOT))
                            .scores(grey, minWidth, halfWindow, protocol.percentile())
                        : new int[width];
            for (int x = 0; x < width; x++) {
              int i = row * width + x;
              if (labels == null
                  || labels[i] == SurfaceClass.ROAD.id()
                  || labels[i] == SurfaceClass.MARKING.id()) {
                curve.count(scores[x], truth[i] != 0);
              }
            }
          });
    }
    return curves;
  }

  /**
   * Returns the scale of a row on a flat road, from the camera's intrinsics and extrinsics; above
   * the horizon it is negative.
   */
  private static double pixelsPerMetre(FrameInfo info, int row) {
    Pose pose = info.pose();
    Vec3 ray = pose.toWorld(info.lens().ray(info.lens().k().cx(), row)).minus(pose.position());
    if (info.mount().height() <= 0) {
      throw new BadInputException(
          "the extractors need a camera whose mount.height is its height over the road, not "
              + Require.plain(info.mount().height()));
    }
    return info.lens().k().fx()
        * ray.dot(Extrinsics.vehiclePose(info.mount(), pose).down())
        / info.mount().height();
  }

  private static Path prediction(Path folder, int frame) {

    Path upper = folder.resolve(DatasetFiles.stem(frame) + ".PNG");
    return Files.exists(upper) ? upper : folder.resolve(DatasetFiles.stem(frame) + ".png");
  }

  /**
   * Returns 0..255 for each pixel: a grey as it is stored, or else the brightest of its colors
   * times its alpha.
   */
  private static int[] confidences(Path file, Dataset dataset) {
    BufferedImage image = ImageDecoder.decode(file);
    int width = image.getWidth();
    DatasetFiles.requireSize(file, width, image.getHeight(), dataset.width(), dataset.height());
    int[] values = new int[width * image.getHeight()];
    if (image.getColorModel().getNumColorComponents() == 1) {
      double maxSample = (1 << image.getSampleModel().getSampleSize(0)) - 1;
      image.getRaster().getSamples(0, 0, width, image.getHeight(), 0, values);
      Arrays.setAll(values, i -> (int) Math.ceil(values[i] * 255 / maxSample));
    } else {
      image.getRGB(0, 0, width, image.getHeight(), values, 0, width);
      Arrays.setAll(
          values,
          i ->
              Math.max(
                      values[i] & 0xFF, Math.max((values[i] >> 8) & 0xFF, (values[i] >> 16) & 0xFF))
                  * (values[i] >>> 24)
                  / 255);
    }
    return values;
  }
}
