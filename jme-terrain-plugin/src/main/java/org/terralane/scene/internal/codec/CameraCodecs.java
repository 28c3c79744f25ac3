package org.terralane.scene.internal.codec;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.terralane.check.internal.BadSettingException;
import org.terralane.spec.internal.DeclaredKey;
import org.terralane.world.Distortion;
import org.terralane.world.Intrinsics;

/** The codecs of a camera's calibration, as OpenCV prints it. */
final class CameraCodecs {
  static final ValueCodec INTRINSICS =
      new SimpleCodec<>(
          Intrinsics.class,
          (section, key) -> Intrinsics.of(section.matrix(key.name()).orElseThrow()),
          (value, key) -> value.rows(),
          key -> matrix());

  static final ValueCodec DISTORTION =
      new SimpleCodec<>(
          Distortion.class,
          CameraCodecs::distortion,
          (value, key) -> value.numbers(),
          key -> matrix());

  private CameraCodecs() {}

  /** OpenCV gives four numbers or five, as a row or a column, and more for its larger models. */
  private static Distortion distortion(Section section, DeclaredKey key) {
    List<Double> numbers = new ArrayList<>(section.matrix(key.name()).orElseThrow());
    if (numbers.size() < 4 || numbers.stream().skip(5).anyMatch(value -> value != 0)) {
      throw new BadSettingException(
          key.name(), "must be a list of 4 or 5 numbers: k1, k2, p1, p2 and k3");
    }
    numbers.add(0.0);
    return Distortion.of(numbers);
  }

  private static Map<String, Object> matrix() {
    return Schemas.list(Schemas.anyOf(List.of(Schemas.number(), Schemas.list(Schemas.number()))));
  }
}
