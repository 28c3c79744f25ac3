package org.terralane.world;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleBinaryOperator;
import org.terralane.format.Elevation;
import org.terralane.format.HeightFiles;
import org.terralane.grid.HeightField;
import org.terralane.grid.internal.HeightPyramid;
import org.terralane.grid.internal.Raster;
import org.terralane.grid.internal.Window;
import org.terralane.noise.internal.Fbm;
import org.terralane.work.Job;

/** Builds the unedited land of small scenes, and writes elevation models for them. */
final class Lands {
  /** The middle of every model, in UTM zone 32. */
  static final double EAST = 400_000;

  static final double NORTH = 5_000_000;

  private static final Fbm HILLS = new Fbm(7, 7, 0.55, 2);

  private Lands() {}

  /** Returns the land of a version 2 scene, whose files lie in a folder. */
  static HeightPyramid of(Path folder, String scene) {
    return of(folder, scene, new WorldBuilder());
  }

  /** Returns it from a builder that may have some of its stages. */
  static HeightPyramid of(Path folder, String scene, WorldBuilder builder) {
    try {
      Path file = Files.writeString(folder.resolve("scene.yaml"), "version: 2\n" + scene);
      return of(WorldSpec.load(file), builder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static HeightPyramid of(WorldSpec spec) {
    return of(spec, new WorldBuilder());
  }

  private static HeightPyramid of(WorldSpec spec, WorldBuilder builder) {
    return builder.landform(spec, Job.inline()).heights().unedited();
  }

  static Raster read(HeightPyramid land, int level, int left, int top, int samples) {
    return Raster.of(land.sampler(), land.lattice().window(level, left, top, samples));
  }

  /** Returns the greatest difference between two windows' samples. */
  static double mostApart(float[] these, float[] those) {
    double most = these.length == those.length ? 0 : Double.NaN;
    for (int i = 0; i < these.length; i++) {
      most = Math.max(most, Math.abs(these[i] - those[i]));
    }
    return most;
  }

  /** Returns rough hills around 500 m. */
  static double hills(double x, double z) {
    return 500 + 120 * HILLS.at(x / 300, z / 300);
  }

  /** Writes a model with a sample at each of a window's, as a function of x and z gives them. */
  static Path write(Path file, Window at, DoubleBinaryOperator heights) {
    HeightField field =
        HeightField.of(
            at.width(),
            at.height(),
            Job.inline(),
            (x, y) -> heights.applyAsDouble(at.x(x), at.z(y)));
    double cell = at.spacing();
    Elevation.Place place =
        new Elevation.Place(
            EAST + at.x(0) - cell / 2, NORTH - at.z(0) + cell / 2, cell, cell, false, 32_632);
    HeightFiles.write(file, new Elevation(field, 0, place), 0);
    return file;
  }

  /** Returns the samples of a square around the origin. */
  static Window square(int side, int cell) {
    return new Window(-side / 2.0, cell, 0, 0, side / cell + 1, side / cell + 1);
  }
}
