package org.terralane.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.terralane.grid.Pixels;
import org.terralane.internal.marking.Sample;
import org.terralane.internal.road.Pieces;

/** Writes one marking for other engines. */
public final class MarkingFiles {
  private static final int VERSION = 1;
  private static final String MANIFEST = "marking.json";

  private MarkingFiles() {}

  /**
   * Writes the files into a folder that is new, empty or holds an earlier set.
   *
   * @param settings what the marking was made with, for the manifest
   * @return the names of the pictures
   */
  public static List<String> write(Path folder, Sample sample, Map<String, Object> settings) {
    Map<String, Pixels> pictures = new LinkedHashMap<>();
    pictures.put("marking.png", sample.texture());
    pictures.put("paint.png", sample.paint());
    pictures.put("shape.png", sample.shape());
    pictures.put("bitumen.png", sample.bitumen());
    pictures.put("preview.png", sample.preview());
    Map<String, Object> manifest =
        Json.object(
            "version",
            VERSION,
            "texel",
            Pieces.TEXEL,
            "width",
            metres(sample.shape().width()),
            "length",
            metres(sample.shape().height()));
    manifest.putAll(settings);
    OwnFolder.prepare(folder, MANIFEST, "");
    AtomicFile.write(folder.resolve(MANIFEST), Json.document(manifest).getBytes(UTF_8));
    pictures.forEach((name, pixels) -> AtomicFile.write(folder.resolve(name), Images.png(pixels)));
    return List.copyOf(pictures.keySet());
  }

  private static double metres(int texels) {
    return Math.rint(texels * Pieces.TEXEL * 1000) / 1000;
  }
}
