package org.terralane.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.terralane.check.BadInputException;
import org.terralane.format.Elevation;
import org.terralane.format.HeightFiles;
import org.terralane.format.internal.elevation.SampleDepth;
import org.terralane.format.internal.io.InputFile;
import org.terralane.grid.Range;

/** The steps that every command which writes one file shares. */
final class OutputFile {
  private OutputFile() {}

  /** Makes the file's folder and writes it, unless it is one of the command's inputs. */
  static void write(Path file, List<Path> inputs, Supplier<String> writer) {
    try {
      for (Path input : inputs) {
        if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
          throw new BadInputException(file, "this is an input, and writing it would lose it");
        }
      }
      if (Files.isDirectory(file)) {
        throw new BadInputException(file, "this is a folder; name a file");
      }
      Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw new BadInputException(file, "cannot write here: " + InputFile.reason(e));
    }
    System.out.println("Wrote " + file + ": " + writer.get());
  }

  /** Refuses to write a set of files into a folder that holds one of the command's inputs. */
  static void refuseInputsIn(Path folder, List<Path> inputs) {
    Path target = folder.toAbsolutePath().normalize();
    if (inputs.stream()
        .anyMatch(input -> target.equals(input.toAbsolutePath().normalize().getParent()))) {
      throw new BadInputException(
          folder, "the scene's inputs are in this folder, and could be lost; use another");
    }
  }

  /** Writes heights, and returns what a reader of the file needs to know. */
  static String heights(Path file, Elevation elevation, int bits, Range span) {
    String size = elevation.heights().width() + "x" + elevation.heights().height();
    return HeightFiles.write(file, elevation, bits, span)
        .map(
            range ->
                size
                    + ", in which 0.."
                    + ((1 << SampleDepth.of(file, bits)) - 1)
                    + " stands for "
                    + format(range))
        .orElse(
            size
                + (SampleDepth.of(file, bits) == 0
                    ? ", from " + format(elevation.heights().range())
                    : ""));
  }

  private static String format(Range range) {
    return (float) range.low() + ".." + (float) range.high();
  }
}
