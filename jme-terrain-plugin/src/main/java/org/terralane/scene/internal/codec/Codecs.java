package org.terralane.scene.internal.codec;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.terralane.automaton.Rule;
import org.terralane.cover.TileEdges;
import org.terralane.edit.Area;
import org.terralane.edit.Edit;
import org.terralane.edit.Point;
import org.terralane.edit.Samples;
import org.terralane.geo.internal.Crop;
import org.terralane.grid.Range;
import org.terralane.height.HeightSource;
import org.terralane.height.NoiseSource;
import org.terralane.height.Spline;
import org.terralane.marking.LinePattern;
import org.terralane.marking.Wear;
import org.terralane.spec.internal.DeclaredKey;
import org.terralane.spec.internal.SpecType;
import org.terralane.vegetation.Stand;
import org.terralane.world.CenterLine;
import org.terralane.world.CoverSpec;
import org.terralane.world.Distortion;
import org.terralane.world.FileSource;
import org.terralane.world.Heights;
import org.terralane.world.Intrinsics;
import org.terralane.world.Seeds;
import org.terralane.world.SkySpec;
import org.terralane.world.Variation;

/**
 * Finds the codec of a type. A spec record, an enum, and a list or a set of them need no entry
 * here.
 */
public final class Codecs {
  private static final Map<Class<?>, ValueCodec> VALUES =
      Map.ofEntries(
          Map.entry(double.class, ScalarCodecs.DOUBLE),
          Map.entry(Double.class, ScalarCodecs.DOUBLE),
          Map.entry(OptionalDouble.class, ScalarCodecs.OPTIONAL_DOUBLE),
          Map.entry(int.class, ScalarCodecs.INT),
          Map.entry(long.class, ScalarCodecs.LONG),
          Map.entry(boolean.class, ScalarCodecs.BOOLEAN),
          Map.entry(Boolean.class, ScalarCodecs.BOOLEAN),
          Map.entry(String.class, ScalarCodecs.TEXT),
          Map.entry(Set.class, ScalarCodecs.ENUM_SET),
          Map.entry(Path.class, new PathCodec()),
          Map.entry(Range.class, new RangeCodec()),
          Map.entry(Heights.class, TerrainCodecs.HEIGHTS),
          Map.entry(NoiseSource.Tile.class, TerrainCodecs.TILE),
          Map.entry(Crop.class, TerrainCodecs.CROP),
          Map.entry(Spline.class, TerrainCodecs.SPLINE),
          Map.entry(Point.class, EditCodecs.POINT),
          Map.entry(Rule.class, TerrainCodecs.RULE),
          Map.entry(TileEdges.class, CoverCodecs.TILE_EDGES),
          Map.entry(CenterLine.Closure.class, RoadCodecs.CLOSURE),
          Map.entry(LinePattern.class, RoadCodecs.PATTERN),
          Map.entry(Intrinsics.class, CameraCodecs.INTRINSICS),
          Map.entry(Distortion.class, CameraCodecs.DISTORTION));

  /** The keys whose Java type alone does not say what they hold. */
  private static final Map<DeclaredKey, ValueCodec> SINGULAR =
      Map.of(
          SpecType.of(CoverSpec.class).key("families"),
          new NestedCodec(new FamiliesCodec()),
          SpecType.of(CoverSpec.class).key("materials"),
          new NestedCodec(new MaterialsCodec()),
          SpecType.of(Stand.class).key("state"),
          CoverCodecs.STATE,
          SpecType.of(Area.class).key("polygon"),
          EditCodecs.POINTS,
          SpecType.of(Area.class).key("path"),
          EditCodecs.POINTS,
          SpecType.of(Samples.class).key("points"),
          EditCodecs.SAMPLES);

  private static final Map<Class<?>, SectionCodec> SECTIONS =
      Map.of(
          HeightSource.class,
          new SourceCodec(),
          FileSource.class,
          new FileSourceCodec(),
          Seeds.class,
          new SeedsCodec(),
          CenterLine.class,
          new CenterLineCodec(),
          Wear.class,
          new WearCodec(),
          Edit.class,
          EditCodecs.EDIT,
          SkySpec.class,
          new SkyCodec(),
          Variation.class,
          new VariationCodec());

  private Codecs() {}

  /** Returns the codec of a type that is written as a section. */
  public static SectionCodec section(Class<?> type) {
    if (!SECTIONS.containsKey(type) && !SpecType.isSpec(type)) {
      throw new IllegalArgumentException(type + " has no codec, and declares no keys");
    }
    return SECTIONS.getOrDefault(type, new RecordCodec(type));
  }

  static ValueCodec of(DeclaredKey key) {
    ValueCodec codec = SINGULAR.getOrDefault(key, VALUES.get(key.type()));
    if (codec != null) {
      return codec;
    }
    if (key.type() == List.class) {
      return key.itemType() == String.class
          ? ScalarCodecs.TEXT_LIST
          : new ListCodec(key.itemType());
    }
    return key.type().isEnum() ? ScalarCodecs.ENUM : new NestedCodec(section(key.type()));
  }
}
