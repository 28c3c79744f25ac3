package org.terralane.format.internal.texture;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.terralane.format.internal.image.ImageEncoder;
import org.terralane.format.internal.io.AtomicFile;
import org.terralane.format.internal.io.OutputFolder;
import org.terralane.format.internal.text.Json;
import org.terralane.grid.Pixels;
import org.terralane.marking.internal.MarkingTexture;
import org.terralane.road.internal.RoadSegments;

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
  public static List<String> write(
      Path folder, MarkingTexture marking, Map<String, Object> settings) {
    Map<String, Pixels> pictures = new LinkedHashMap<>();
    pictures.put("marking.png", marking.texture());
    pictures.put("paint.png", marking.paint());
    pictures.put("shape.png", marking.shape());
    pictures.put("bitumen.png", marking.bitumen());
    pictures.put("preview.png", marking.preview());
    Map<String, Object> manifest =
        Json.object(
            "version",
            VERSION,
            "texel",
            RoadSegments.TEXEL,
            "width",
            metres(marking.shape().width()),
            "length",
            metres(marking.shape().height()));
    manifest.putAll(settings);
    OutputFolder.prepare(folder, MANIFEST, "");
    AtomicFile.write(folder.resolve(MANIFEST), Json.document(manifest).getBytes(UTF_8));
    pictures.forEach(
        (name, pixels) -> AtomicFile.write(folder.resolve(name), ImageEncoder.png(pixels)));
    return List.copyOf(pictures.keySet());
  }

  private static double metres(int texels) {
    return Math.rint(texels * RoadSegments.TEXEL * 1000) / 1000;
  }
}
