package org.terralane.scenes;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.annotations.SerializedName;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** A frame read back from disk as a user's program would, with none of the product's code. */
record StoredFrame(
    Info info, Raster image, Raster labels, Raster paint, Raster shape, Raster depth) {
  record Info(int index, double time, Camera camera, List<StoredLane> lanes) {}

  record StoredLane(
      int label,
      String pattern,
      String color,
      double[][] world,
      double[][] image,
      boolean[] visible) {}

  record Camera(
      int width,
      int height,
      @SerializedName("K") double[][] k,
      double[] distortion,
      double[][] worldToCamera) {
    /** Returns the pixel and the depth of a point. */
    double[] project(double[] point) {
      double[] seen =
          times(k, times(worldToCamera, new double[] {point[0], point[1], point[2], 1}));
      return new double[] {seen[0] / seen[2], seen[1] / seen[2], seen[2]};
    }

    /** Returns the point that a pixel sees at a depth. */
    double[] unproject(int x, int y, double depth) {
      double[] seen = {(x - k[0][2]) / k[0][0] * depth, (y - k[1][2]) / k[1][1] * depth, depth};
      double[] point = new double[3];
      Arrays.setAll(
          point,
          axis ->
              IntStream.range(0, 3)
                  .mapToDouble(i -> worldToCamera[i][axis] * (seen[i] - worldToCamera[i][3]))
                  .sum());
      return point;
    }

    private static double[] times(double[][] matrix, double[] vector) {
      return Stream.of(matrix)
          .mapToDouble(
              row -> IntStream.range(0, row.length).mapToDouble(i -> row[i] * vector[i]).sum())
          .toArray();
    }
  }

  static StoredFrame read(Path dataset, int index) throws IOException {
    String name = String.format(Locale.ROOT, "%06d", index);
    return new StoredFrame(
        new Gson()
            .fromJson(Files.readString(dataset.resolve("frames/" + name + ".json")), Info.class),
        raster(dataset.resolve("images/" + name + ".png")),
        raster(dataset.resolve("labels/" + name + ".png")),
        raster(dataset.resolve("paint/" + name + ".png")),
        raster(dataset.resolve("shape/" + name + ".png")),
        raster(dataset.resolve("depth/" + name + ".tif")));
  }

  /** Checks that two folders hold the same files with the same bytes. */
  static void assertSameBytes(Path expected, Path actual) throws IOException {
    assertThat(files(actual)).isNotEmpty().isEqualTo(files(expected));
    assertPartOf(expected, actual);
  }

  /** Checks that each file of a folder has the bytes that it has in another. */
  static void assertPartOf(Path expected, Path actual) throws IOException {
    assertThat(files(actual)).hasSizeGreaterThan(6);
    for (Path file : files(actual)) {
      assertThat(Files.mismatch(expected.resolve(file), actual.resolve(file)))
          .as("first difference in " + file)
          .isEqualTo(-1);
    }
  }

  static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).map(folder::relativize).sorted().toList();
    }
  }

  static Raster raster(Path file) throws IOException {
    return ImageIO.read(file.toFile()).getRaster();
  }
}
