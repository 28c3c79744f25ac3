package org.terralane.scenes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.marking.internal.MarkingLine;
import org.terralane.marking.internal.Markings;
import org.terralane.work.Job;
import org.terralane.world.World;
import org.terralane.world.WorldBuilder;
import org.terralane.world.WorldSpec;
import org.terralane.world.internal.build.BuiltRoad;

/** Checks the frames of a dataset against each other: lanes, camera, masks, depth and picture. */
final class GroundTruthChecker {
  private static final int SKY = 0;
  private static final int ROAD = 2;
  private static final int MARKING = 3;
  private static final int LAST_CLASS = 13;

  /** Metres between a lane's points along the road. */
  private static final double STEP = 0.5;

  /** Metres of depth within which lines are a few pixels wide in every test's camera. */
  private static final double NEAR = 25;

  /** Metres around the end of a dash in which rounding to a pixel may go either way. */
  private static final double DASH_END = 0.05;

  /** Metres that the edge shuffle moves paint. */
  private static final double SPILL = 0.004;

  private final DoubleSummaryStatistics depthErrors = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics heightErrors = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics paintGrey = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics holeGrey = new DoubleSummaryStatistics();
  private int onDashes;
  private int inGaps;
  private int hidden;

  private int clear;
  private int clearButHidden;
  private final World world;

  private GroundTruthChecker(World world) {
    this.world = world;
  }

  static void check(Path dataset, int frames, WorldSpec spec) throws IOException {
    GroundTruthChecker checker =
        new GroundTruthChecker(new WorldBuilder().build(spec, Job.inline()));
    BuiltRoad roadway = checker.world.builtRoad();
    for (int index = 0; index < frames; index++) {
      StoredFrame frame = StoredFrame.read(dataset, index);
      assertThat(frame.info().index()).isEqualTo(index);
      MarkingLine center = roadway.markings().lines().get(1);
      assertThat(frame.info().lanes())
          .extracting(lane -> lane.label() + lane.pattern() + lane.color())
          .containsExactly(
              "253T2white",
              "254"
                  + center
                      .styleAt(
                          roadway.road().alignment().within(index * spec.drive().spacing() + STEP))
                      .pattern()
                      .name()
                  + "white",
              "255T2white");
      checker.checkPixels(frame);
      for (int i = 0; i < 3; i++) {
        checker.checkLane(
            frame,
            frame.info().lanes().get(i),
            roadway.markings().lines().get(i),
            index * spec.drive().spacing());
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%d pixels on dashes, %d in gaps, %d hidden; depth error %.5f mean and %.5f worst, relative; grey %.0f on paint and %.0f in holes%n",
        checker.onDashes,
        checker.inGaps,
        checker.hidden,
        checker.depthErrors.getAverage(),
        checker.depthErrors.getMax(),
        checker.paintGrey.getAverage(),
        checker.holeGrey.getAverage());
    assertThat(List.of(checker.onDashes, checker.inGaps, checker.hidden))
        .allMatch(count -> count > 10 * frames);
    System.out.println(
        checker.clearButHidden
            + " of "
            + checker.clear
            + " points in line of sight count as hidden");
    assertThat(checker.clearButHidden).isLessThan(checker.clear / 20);
    assertThat(checker.depthErrors.getAverage()).isLessThan(0.0005);
    System.out.println("metres off the road's surface: " + checker.heightErrors);
    assertThat(checker.heightErrors.getMax()).isLessThan(0.01);
    assertThat(checker.paintGrey.getAverage())
        .as("holes in the mask are holes in the picture")
        .isGreaterThan(checker.holeGrey.getAverage() + 30);
  }

  private void checkLane(
      StoredFrame frame, StoredFrame.StoredLane lane, MarkingLine line, double station) {
    double[][] points = lane.world();
    assertThat(List.of(lane.image().length, lane.visible().length)).containsOnly(points.length);
    double[] gaps =
        IntStream.range(1, points.length)
            .mapToDouble(i -> point(points[i]).minus(point(points[i - 1])).length())
            .toArray();
    assertThat(Arrays.stream(gaps).max().orElseThrow()).isLessThanOrEqualTo(1);
    assertThat(Arrays.stream(gaps).sum()).isGreaterThan(100);
    for (int i = 0; i < points.length; i++) {
      double[] seen = frame.info().camera().project(points[i]);
      boolean inside =
          seen[2] > 0
              && seen[0] >= 0
              && seen[1] >= 0
              && seen[0] < frame.depth().getWidth() - 1
              && seen[1] < frame.depth().getHeight() - 1;
      if (!inside) {
        assertThat(lane.visible()[i]).isFalse();
        continue;
      }
      assertThat(lane.image()[i]).containsExactly(new double[] {seen[0], seen[1]}, within(0.001));
      // The ray march tests the terrain alone, not what stands on it.
      if (i % 7 == 0
          && Arrays.stream(
                  frame.labels().getSamples((int) seen[0], (int) seen[1], 2, 2, 0, new int[4]))
              .allMatch(label -> label <= MARKING)) {
        checkLineOfSight(frame.info().camera(), point(points[i]), lane.visible()[i]);
      }
      if (lane.visible()[i]) {
        checkHeight(frame, (int) seen[0], (int) seen[1]);
        // The pixels around the center line straddle the crown, so they lie in no one plane.
        if (lane.label() != 254) {
          checkDepth(frame, seen);
        }
        if (i > 0 && lane.visible()[i - 1] && seen[2] < NEAR) {
          checkShape(
              frame, frame.info().camera().project(points[i - 1]), seen, line, station + i * STEP);
        }
      } else {
        hidden++;
      }
    }
  }

  /** Marches the ray over the world's own heights, which the renderer has no part in. */
  private void checkLineOfSight(StoredFrame.Camera camera, Vec3 target, boolean visible) {
    Vec3 eye = point(camera.unproject(0, 0, 0));
    Vec3 way = target.minus(eye);
    double pixelsOver = Double.NEGATIVE_INFINITY;
    for (double metres = 1; metres < way.length() - 0.5; metres++) {
      Vec3 at = eye.plus(way.unit().times(metres));
      pixelsOver =
          Math.max(
              pixelsOver, (world.heightAt(at.x(), at.z()) - at.y()) * camera.k()[0][0] / metres);
    }
    assertThat(visible && pixelsOver > 3)
        .as("%s is called visible behind the land", target)
        .isFalse();
    assertThat(!visible && pixelsOver < -3)
        .as("%s is called hidden in plain sight", target)
        .isFalse();
    // In between lie the level of detail, and road so edge-on that no pixel shows it.
    clear += pixelsOver < 0 ? 1 : 0;
    clearButHidden += pixelsOver < 0 && !visible ? 1 : 0;
  }

  /** A paved pixel, taken back into the world by its depth, lies on the road's true surface. */
  private void checkHeight(StoredFrame frame, int x, int y) {
    if (isPaved(frame.labels().getSample(x, y, 0))) {
      Vec3 point =
          point(frame.info().camera().unproject(x, y, frame.depth().getSampleFloat(x, y, 0)));
      heightErrors.accept(Math.abs(point.y() - world.heightAt(point.x(), point.z())));
    }
  }

  private void checkDepth(StoredFrame frame, double[] seen) {
    int x = (int) seen[0];
    int y = (int) seen[1];
    float[] around = frame.depth().getSamples(x, y, 2, 2, 0, new float[4]);
    boolean paved =
        Arrays.stream(frame.labels().getSamples(x, y, 2, 2, 0, new int[4]))
            .allMatch(GroundTruthChecker::isPaved);
    double spread = Math.abs(around[0] - around[2]) + Math.abs(around[0] - around[1]);
    if (!paved || spread > 0.05 * seen[2]) {
      return;
    }
    // On a plane, the inverse of depth is linear in the picture.
    double depth =
        1
            / ScalarMath.mix(
                ScalarMath.mix(1.0 / around[0], 1.0 / around[1], seen[0] - x),
                ScalarMath.mix(1.0 / around[2], 1.0 / around[3], seen[0] - x),
                seen[1] - y);
    depthErrors.accept(Math.abs(depth / seen[2] - 1));
    assertThat(depth).isCloseTo(seen[2], withinPercentage(0.5));
  }

  /** Follows the lane from a point to the next through each row of pixels between them. */
  private void checkShape(
      StoredFrame frame, double[] from, double[] to, MarkingLine line, double station) {
    boolean dash = isDashAt(line, station - DASH_END);
    if (dash != isDashAt(line, station + STEP + DASH_END)) {
      return;
    }
    for (int row = (int) to[1] + 1; row < from[1]; row++) {
      int column =
          (int) Math.round(ScalarMath.mix(from[0], to[0], (row - from[1]) / (to[1] - from[1])));
      assertThat(frame.shape().getSample(column, row, 0))
          .as("shape at %d,%d of frame %d", column, row, frame.info().index())
          .isEqualTo(dash ? line.label() : 0);
      onDashes += dash ? 1 : 0;
      inGaps += dash ? 0 : 1;
    }
  }

  private boolean isDashAt(MarkingLine line, double station) {
    Markings markings = world.builtRoad().markings();
    double at = world.builtRoad().road().alignment().within(station);
    return markings
        .quads(Math.min((int) (at / markings.segments().length()), markings.segments().count() - 1))
        .stream()
        .anyMatch(
            quad -> quad.paint().label() == line.label() && quad.from() <= at && at < quad.to());
  }

  private void checkPixels(StoredFrame frame) {
    for (int y = 0; y < frame.depth().getHeight(); y++) {
      for (int x = 0; x < frame.depth().getWidth(); x++) {
        int label = frame.labels().getSample(x, y, 0);
        int paint = frame.paint().getSample(x, y, 0);
        int shape = frame.shape().getSample(x, y, 0);
        float depth = frame.depth().getSampleFloat(x, y, 0);
        boolean legal =
            label <= LAST_CLASS
                && (label == SKY ? depth == 0 : depth > 0)
                && (label == MARKING) == (paint > 0)
                && (paint == 0 || paint == shape || (shape == 0 && paint >= 253))
                && (shape == 0 || (shape >= 253 && isPaved(label)));
        if (!legal) {
          throw new AssertionError(
              List.of(x, y)
                  + " has label, paint, shape and depth "
                  + List.of(label, paint, shape, depth));
        }
        if (shape > 0 && depth < NEAR / 2) {
          (paint > 0 ? paintGrey : holeGrey).accept(frame.image().getSample(x, y, 1));
          checkOnLane(frame, point(frame.info().camera().unproject(x, y, depth)), shape, 0);
        } else if (paint > 0 && depth < NEAR / 2) {
          checkOnLane(frame, point(frame.info().camera().unproject(x, y, depth)), paint, SPILL);
        }
      }
    }
  }

  /** A pixel of the shape mask, taken back into the world by its depth, lies on its own lane. */
  private static void checkOnLane(StoredFrame frame, Vec3 point, int label, double spill) {
    double[][] points = frame.info().lanes().get(label - 253).world();
    double least = Double.MAX_VALUE;
    for (int i = 1; i < 2 * NEAR / STEP; i++) {
      Vec3 away = point.minus(point(points[i - 1]));
      Vec3 along = point(points[i]).minus(point(points[i - 1]));
      least =
          Math.min(
              least,
              away.minus(along.times(ScalarMath.clamp(away.dot(along) / along.dot(along), 0, 1)))
                  .length());
    }
    assertThat(least).isLessThan((label == 254 ? 0.06 : 0.09) + 0.005 + spill);
  }

  private static boolean isPaved(int label) {
    return label == ROAD || label == MARKING;
  }

  private static Vec3 point(double[] xyz) {
    return new Vec3(xyz[0], xyz[1], xyz[2]);
  }
}
