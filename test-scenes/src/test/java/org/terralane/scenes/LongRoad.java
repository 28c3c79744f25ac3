package org.terralane.scenes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.terralane.world.WorldSpec;

/** A winding road from south-west to north-east, whose ends lie 50 km from the origin. */
public final class LongRoad {
  private LongRoad() {}

  /** Writes its files into a folder, and loads them. */
  public static WorldSpec in(Path folder, String... overrides) throws IOException {
    Files.write(
        folder.resolve("line.csv"),
        IntStream.rangeClosed(-980, 980)
            .mapToObj(i -> 36 * i + "," + (36 * i + 150 * Math.sin(i / 8.0)))
            .toList());
    Path scene =
        Files.write(
            folder.resolve("long.yaml"),
            Stream.of(
                    "version: 2",
                    "terrain: {size: 257, extent: 100000, heights: [0, 0]}",
                    "vegetation: none",
                    "road: {centerline: line.csv, closed: false, sight: 0}",
                    "camera: {width: 480, height: 270, quality: fast, truth: [flow]}")
                .toList());
    return WorldSpec.load(scene, overrides);
  }
}
