package org.terralane.dataset;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.terralane.check.internal.EnumWords;
import org.terralane.dataset.internal.DatasetFiles;
import org.terralane.format.internal.image.ImageEncoder;
import org.terralane.sensor.Frame;
import org.terralane.sensor.Reading;
import org.terralane.world.CameraSpec;

/** A folder of a dataset, with one file for each frame. They are written in this order. */
public enum Layer {
  /** The camera images. */
  IMAGES("png"),
  /** Semantic segmentation: class ids. */
  LABELS("png"),
  /** Paint that is really there. */
  PAINT("png"),
  /** The markings as first painted. */
  SHAPE("png"),
  /** Metres along the optical axis. */
  DEPTH("tif"),
  /** Instance segmentation: instance ids, on request. */
  INSTANCES("png"),
  /** Surface normals, on request. */
  NORMALS("png"),
  /** Optical flow, on request. */
  FLOW("flo"),
  /**
   * The intrinsics, extrinsics and lane lines. A reader who finds a frame's file here finds its
   * others too.
   */
  FRAMES("json");

  /** What a Middlebury flow file starts with, and what it holds where the flow is not known. */
  private static final float FLOW_TAG = 202_021.25f;

  private static final float UNKNOWN_FLOW = 1e10f;

  private final String extension;

  Layer(String extension) {
    this.extension = extension;
  }

  /** Returns the layers that a camera fills, with the extensions of their files. */
  static Map<Layer, String> of(CameraSpec camera) {
    Map<Layer, String> layers = new EnumMap<>(Layer.class);
    Stream.of(IMAGES, LABELS, PAINT, SHAPE, DEPTH, FRAMES)
        .forEach(layer -> layers.put(layer, layer.extension));
    camera.truth().stream()
        .map(truth -> valueOf(truth.name()))
        .forEach(layer -> layers.put(layer, layer.extension));
    if (camera.format() == CameraSpec.Format.JPEG) {
      layers.put(IMAGES, "jpg");
    }
    return layers;
  }

  Path file(Path root, int frame, String fileExtension) {
    return root.resolve(EnumWords.of(this)).resolve(DatasetFiles.stem(frame) + "." + fileExtension);
  }

  /** Returns the content of a reading's file. */
  byte[] encode(Reading reading, String fileExtension, String record) {
    Frame frame = reading.frame();
    int width = frame.lens().width();
    int height = frame.lens().height();
    return switch (this) {
      case IMAGES ->
          fileExtension.equals(extension)
              ? ImageEncoder.png(frame.picture())
              : ImageEncoder.jpeg(frame.picture());
      case LABELS -> ImageEncoder.png(frame.labels());
      case PAINT -> ImageEncoder.png(frame.paint());
      case SHAPE -> ImageEncoder.png(frame.shape());
      case DEPTH -> ImageEncoder.tiff(width, height, frame.depth());
      case INSTANCES ->
          ImageEncoder.png16(width, height, Objects.requireNonNull(frame.instances()).ids());
      case NORMALS ->
          ImageEncoder.png16(
              width, height, normals(Objects.requireNonNull(frame.normals()), frame.depth()));
      case FLOW -> flow(width, height, Objects.requireNonNull(reading.flow()));
      case FRAMES -> record.getBytes(UTF_8);
    };
  }

  private static char[] normals(float[] normals, float[] depth) {
    char[] samples = new char[normals.length];
    for (int i = 0; i < samples.length; i++) {
      samples[i] =
          depth[i / 3] == 0 ? 0 : (char) Math.round((normals[i] + 1) / 2 * Character.MAX_VALUE);
    }
    return samples;
  }

  private static byte[] flow(int width, int height, float[] flow) {
    ByteBuffer out =
        ByteBuffer.allocate(Float.BYTES * (3 + flow.length)).order(ByteOrder.LITTLE_ENDIAN);
    out.putFloat(FLOW_TAG).putInt(width).putInt(height);
    for (float pixels : flow) {
      out.putFloat(Math.abs(pixels) < UNKNOWN_FLOW ? pixels : UNKNOWN_FLOW);
    }
    return out.array();
  }
}
