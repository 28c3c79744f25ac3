package org.terralane.app;

import java.nio.file.Path;
import java.util.List;
import org.terralane.format.Elevation;
import org.terralane.format.HeightFiles;
import org.terralane.format.RawLayout;
import org.terralane.format.internal.elevation.SampleDepth;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code convert} command. */
@Command(
    name = "convert",
    description =
        "Converts one height file to another of the same size, and fills its voids. To .tif, .asc and .r32 the stored values are kept.",
    footer = "%nExample: terralane convert N45E006.hgt alps.r16")
final class ConvertCommand implements Runnable {
  @Parameters(
      index = "0",
      paramLabel = "IN",
      description = "A .png, .jpg, .tif, .asc, .hgt, .raw, .r16 or .r32 file.")
  private Path in = Path.of("");

  @Parameters(index = "1", paramLabel = "OUT", description = "Any of those but .hgt.")
  private Path out = Path.of("");

  @Option(
      names = "--bits",
      paramLabel = "N",
      description = "8 for a .png or .raw of 8 bits rather than 16.")
  private int bits;

  @Option(
      names = "--in-width",
      paramLabel = "N",
      description = "Samples in a row of a RAW input that is not square.")
  private int width;

  @Option(
      names = "--in-bits",
      paramLabel = "N",
      description = "8, 16 or 32 (float), for a RAW input.")
  private int inBits;

  @Option(
      names = "--in-order",
      paramLabel = "ORDER",
      description = "little or big, for a RAW input; by default, what gives smoother land.")
  private RawLayout.Order order = RawLayout.Order.AUTO;

  @Option(names = "--flip", description = "Swaps north and south, as Unity's RAW files need.")
  private boolean flip;

  @Override
  public void run() {
    SampleDepth.of(out, bits);
    Elevation elevation = HeightFiles.read(in, new RawLayout(width, inBits, order, flip));
    OutputFile.write(
        out,
        List.of(in),
        () -> OutputFile.heights(out, elevation, bits, elevation.heights().range()));
  }
}
