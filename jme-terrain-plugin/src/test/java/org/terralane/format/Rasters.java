package org.terralane.format;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.terralane.check.internal.Notes;
import org.terralane.grid.HeightField;
import org.terralane.spec.internal.Specs;
import org.terralane.work.Job;

/** Makes height files by their specifications, and reads them with their notes. */
final class Rasters {
  static final int SIDE = 65;

  /** A hill of about 780 to 1500 m. */
  static final HeightField HILL =
      HeightField.of(
          SIDE,
          SIDE,
          Job.inline(),
          (x, y) ->
              800
                  + 690 * Math.exp(-(Math.pow(x - 30, 2) + Math.pow(y - 36, 2)) / 400)
                  + 18 * Math.sin(x / 3.0) * Math.cos(y / 4.0));

  static final HeightField WHOLE_HILL = map(HILL, Math::rint);
  static final Elevation.Place UTM = new Elevation.Place(600_000, 5_200_000, 30, 30, false, 32_632);

  record Reading(Elevation elevation, List<String> notes) {
    float[] heights() {
      return elevation.heights().toArray();
    }
  }

  private Rasters() {}

  static RawLayout layout(Object... keys) {
    return Specs.with(RawLayout.DEFAULT, keys);
  }

  static Reading read(Path file, Object... keys) {
    List<String> notes = new ArrayList<>();
    return new Reading(
        Notes.collect(notes::add, () -> HeightFiles.readScaled(file, layout(keys))), notes);
  }

  static HeightField map(HeightField field, DoubleUnaryOperator change) {
    return HeightField.of(
        field.width(),
        field.height(),
        Job.inline(),
        (x, y) -> change.applyAsDouble(field.get(x, y)));
  }

  static Path write(Path file, HeightField heights) {
    HeightFiles.write(file, new Elevation(heights, 0, UTM), 0);
    return file;
  }

  /** Returns samples as one of the types i16, i32, f32 and f64. */
  static byte[] bytes(HeightField heights, String type, ByteOrder order) {
    float[] samples = heights.toArray();
    ByteBuffer out =
        ByteBuffer.allocate(samples.length * Integer.parseInt(type.substring(1)) / 8).order(order);
    for (float sample : samples) {
      switch (type) {
        case "i16" -> out.putShort((short) Math.round(sample));
        case "i32" -> out.putInt(Math.round(sample));
        case "f32" -> out.putFloat(sample);
        default -> out.putDouble(sample);
      }
    }
    return out.array();
  }

  /**
   * Writes the header of a big-endian BigTIFF, and leaves the file after its first megabyte to the
   * caller.
   *
   * @param tags each a {@code long[]}, a {@code double[]} or a text
   */
  static void bigTiff(RandomAccessFile file, Map<Integer, Object> tags) throws IOException {
    ByteBuffer out =
        ByteBuffer.allocate(1 << 20).putLong(0x4D4D002B00080000L).putLong(16).putLong(tags.size());
    int free = 32 + 20 * tags.size();
    for (Map.Entry<Integer, Object> tag : new TreeMap<>(tags).entrySet()) {
      ByteBuffer values = out.slice(free, out.limit() - free);
      int type = 2;
      if (tag.getValue() instanceof long[] numbers) {
        type = 16;
        Arrays.stream(numbers).forEach(values::putLong);
      } else if (tag.getValue() instanceof double[] numbers) {
        type = 12;
        Arrays.stream(numbers).forEach(values::putDouble);
      } else {
        values.put((tag.getValue() + "\0").getBytes(StandardCharsets.US_ASCII));
      }
      int length = values.position();
      out.putShort(tag.getKey().shortValue())
          .putShort((short) type)
          .putLong(type == 2 ? length : length / 8);
      out.putLong(length <= 8 ? values.getLong(0) : free);
      free += length;
    }
    file.seek(0);
    file.write(out.array(), 0, free);
  }

  /** Writes floats in one strip, with further tags. */
  static Path tiff(Path path, HeightField heights, Map<Integer, Object> more) throws IOException {
    byte[] samples = bytes(heights, "f32", ByteOrder.BIG_ENDIAN);
    Map<Integer, Object> tags = new HashMap<>(more);
    Map.of(
            256,
            heights.width(),
            257,
            heights.height(),
            258,
            32,
            339,
            3,
            273,
            1 << 20,
            279,
            samples.length)
        .forEach((tag, value) -> tags.put(tag, new long[] {value}));
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
      bigTiff(file, tags);
      file.seek(1 << 20);
      file.write(samples);
    }
    return path;
  }
}
