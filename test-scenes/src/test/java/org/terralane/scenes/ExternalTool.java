package org.terralane.scenes;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A reference implementation that results are compared with. */
record ExternalTool(String program) {
  static final ExternalTool GDAL = new ExternalTool("gdal_translate");
  static final ExternalTool GOLLY = new ExternalTool("bgolly");

  boolean isInstalled() {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
  }

  void run(Object... arguments) throws IOException, InterruptedException {
    Cli.of(
            new ProcessBuilder(
                Stream.concat(Stream.of(program), Stream.of(arguments).map(Object::toString))
                    .toList()))
        .assertSucceeded();
  }

  /** Returns a file's samples as GDAL reads them, by way of a bare file of floats. */
  static float[] gdalSamples(Path file, Path scratch) throws IOException, InterruptedException {
    Path raw = scratch.resolve("gdal.bin");
    GDAL.run("-q", "-of", "ENVI", "-ot", "Float32", "-b", 1, file, raw);
    FloatBuffer floats =
        ByteBuffer.wrap(Files.readAllBytes(raw)).order(ByteOrder.nativeOrder()).asFloatBuffer();
    float[] samples = new float[floats.remaining()];
    floats.get(samples);
    return samples;
  }
}
