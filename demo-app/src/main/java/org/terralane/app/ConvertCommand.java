package org.terralane.app;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.terralane.format.Elevation;
import org.terralane.format.HeightFiles;
import org.terralane.format.RawLayout;
import org.terralane.format.internal.elevation.HeightEncoding;
import org.terralane.format.internal.elevation.SampleDepth;
import org.terralane.format.internal.elevation.SampleFormat;
import org.terralane.format.internal.elevation.VerticalUnit;
import org.terralane.format.internal.elevation.VoidPolicy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code convert} command. */
@Command(
    name = "convert",
    description =
        "Converts one height file to another of the same size, and fills its voids. To .tif, .asc and .r32 the stored values are kept, but feet become metres.",
    footer = "%nExample: terralane convert N45E006.hgt alps.r16")
final class ConvertCommand implements Runnable {
  @Parameters(
      index = "0",
      paramLabel = "IN",
      description =
          "A .png, .jpg, .tif, .asc, .xyz, .hgt, .hgt.zip, .bil, .flt, .raw, .r16, .r32 or .bin file.")
  private Path in = Path.of("");

  @Parameters(index = "1", paramLabel = "OUT", description = "A " + SampleDepth.WRITABLE + " file.")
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
      description = "8, 16, or 32 or 64 (float), for a RAW input.")
  private int inBits;

  @Option(
      names = "--in-order",
      paramLabel = "ORDER",
      description = "little or big, for a RAW input; by default, what gives smoother land.")
  private RawLayout.Order order = RawLayout.Order.AUTO;

  @Option(
      names = "--in-sample-format",
      paramLabel = "KIND",
      description = "unsigned, signed or float, for a RAW input; by default, what looks like land.")
  private SampleFormat sampleFormat = SampleFormat.AUTO;

  @Option(
      names = "--in-encoding",
      paramLabel = "NAME",
      description =
          "grey, terrarium or mapbox (Terrain-RGB), for an input in color; by default, detected.")
  private HeightEncoding encoding = HeightEncoding.AUTO;

  @Option(
      names = "--in-unit",
      paramLabel = "UNIT",
      description = "metres or feet; by default, what the input declares.")
  private VerticalUnit unit = VerticalUnit.AUTO;

  @Option(
      names = "--in-no-data",
      paramLabel = "VALUE",
      description = "The value that marks a void; by default, what the input declares.")
  private @Nullable Double noData;

  @Option(
      names = "--voids",
      paramLabel = "WHICH",
      description =
          "declared keeps spikes and undeclared values such as -9999; none keeps the declared value too.")
  private VoidPolicy voids = VoidPolicy.AUTO;

  @Option(
      names = "--scaled",
      description = "Applies the input's scale and offset, as a scene does.")
  private boolean scaled;

  @Option(names = "--flip", description = "Swaps north and south, as Unity's RAW files need.")
  private boolean flip;

  @Override
  public void run() {
    SampleDepth.of(out, bits);
    RawLayout layout =
        new RawLayout(
            width,
            inBits,
            order,
            flip,
            sampleFormat,
            encoding,
            unit,
            noData == null ? OptionalDouble.empty() : OptionalDouble.of(noData),
            voids);
    Elevation elevation =
        scaled ? HeightFiles.readScaled(in, layout) : HeightFiles.read(in, layout);
    OutputFile.write(
        out,
        List.of(in),
        () -> OutputFile.heights(out, elevation, bits, elevation.heights().range()));
  }
}
