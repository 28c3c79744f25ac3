package org.terralane.road.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.terralane.grid.HeightField;
import org.terralane.grid.Land;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.Surface;
import org.terralane.height.Domain;
import org.terralane.height.NoiseSource;
import org.terralane.road.Carriageway;
import org.terralane.road.Road;
import org.terralane.road.Slopes;
import org.terralane.road.internal.geometry.CrossSection;
import org.terralane.road.internal.geometry.HorizontalAlignment;
import org.terralane.road.internal.geometry.SelfCrossing;
import org.terralane.work.Job;
import org.terralane.world.WorldBuilder;
import org.terralane.world.WorldSpec;

class EarthworksTest {
  /** From south to north through the origin, so that a station is {@code 300 - z}. */
  private static final HorizontalAlignment STRAIGHT = Roads.straight(600).centered();

  private static final HorizontalAlignment EIGHT =
      HorizontalAlignment.interpolating(
          IntStream.range(0, 80)
              .mapToDouble(i -> 2 * Math.PI * i / 80)
              .mapToObj(t -> new Vec3(Math.sin(t), 0, 0.5 * Math.sin(2 * t)).times(150))
              .toList(),
          true);

  private static Land land(int size, double extent, DoubleBinaryOperator height) {
    double spacing = extent / (size - 1);
    return new Land(
        HeightField.of(
            size,
            size,
            Job.inline(),
            (x, z) -> height.applyAsDouble(x * spacing - extent / 2, z * spacing - extent / 2)),
        extent);
  }

  private static Land mountains(int size, double relief, long seed) {
    return new Land(
        NoiseSource.DEFAULT
            .withWavelength(400)
            .generate(new Domain(size, 700, seed), Job.inline())
            .mappedTo(0, relief),
        700);
  }

  private static Earthworks grade(HorizontalAlignment alignment, Land land, boolean surveyed) {
    CrossSection section = CrossSections.of(alignment, Carriageway.DEFAULT);
    Road road =
        surveyed
            ? new Road(
                section,
                ProfileDesign.onGround(
                    Surface.of(land),
                    section,
                    SelfCrossing.find(section),
                    Slopes.DEFAULT,
                    Double.NEGATIVE_INFINITY))
            : Roads.laid(alignment, Carriageway.DEFAULT, land);
    return Earthworks.grade(
        land, road, surveyed ? Earthworks.Mode.SURVEYED : Earthworks.Mode.GENERATED, Job.inline());
  }

  private static double distance(HorizontalAlignment alignment, double x, double z) {
    return Math.sqrt(
        IntStream.range(0, alignment.count())
            .mapToDouble(i -> Math.pow(alignment.x()[i] - x, 2) + Math.pow(alignment.z()[i] - z, 2))
            .min()
            .orElseThrow());
  }

  @Test
  void aRoadOnARidgeLeavesDistantLandAlone() {
    Land ridge = land(129, 4000, (x, z) -> 2000 - 0.58 * Math.abs(x));
    Land graded = grade(Roads.straight(3000).centered(), ridge, false).land();
    for (int i = 0; i < 129 * 129; i++) {
      if (Math.abs(ridge.toMetres(i % 129)) > 135) {
        assertThat(graded.heights().get(i % 129, i / 129))
            .isEqualTo(ridge.heights().get(i % 129, i / 129));
      }
    }
  }

  @Property(seed = "1", tries = 4, shrinking = ShrinkingMode.OFF)
  void landBeyondTheReachIsNeitherChangedNorRead(
      @ForAll long seed,
      @ForAll @IntRange(min = 40, max = 400) int relief,
      @ForAll boolean surveyed) {
    Land natural = mountains(65, relief, seed);
    Earthworks works = grade(EIGHT, natural, surveyed);
    Road road = works.surface().road();
    double reach = Earthworks.reach(natural, road);
    float[] other = natural.heights().toArray();
    float[] expected = works.land().heights().toArray();
    for (int i = 0; i < other.length; i++) {
      double away = distance(EIGHT, natural.toMetres(i % 65), natural.toMetres(i / 65));
      if (away > reach) {
        assertThat(expected[i]).isEqualTo(other[i]);
        other[i] += 500;
        expected[i] += 500;
      }
    }
    assertThat(
            Earthworks.grade(
                    new Land(new HeightField(65, 65, other), 700),
                    road,
                    surveyed ? Earthworks.Mode.SURVEYED : Earthworks.Mode.GENERATED,
                    Job.inline())
                .land()
                .heights()
                .toArray())
        .isEqualTo(expected);
  }

  @Property(seed = "2", tries = 6, shrinking = ShrinkingMode.OFF)
  void theRoadIsClearAndNoGapShows(
      @ForAll long seed,
      @ForAll @IntRange(min = 5, max = 7) int power,
      @ForAll @IntRange(min = 60, max = 350) int relief,
      @ForAll boolean surveyed) {
    Earthworks works = grade(EIGHT, mountains((1 << power) + 1, relief, seed), surveyed);
    Road road = works.surface().road();
    DrawnSurfaces drawn = new DrawnSurfaces(works);
    Random random = new Random(seed);
    for (double station = 0; station < road.length(); station += 1.3) {
      Vec3 paved = road.point(station, random.nextDouble(-3.7, 3.7));
      DrawnSurfaces.Hit below =
          drawn.cast(paved.plus(Vec3.UP.times(4.2)), Vec3.UP.times(-1)).orElseThrow();
      assertThat(below.name()).as("under a lorry's roof at %.0f m", station).isEqualTo("pavement");
      assertThat(below.point().y()).isCloseTo(paved.y(), within(0.02));

      Vec3 eye = road.point(station + random.nextDouble(-20, 20), 1).plus(Vec3.UP.times(1.5));
      Vec3 way =
          road.point(station, random.nextDouble(-12, 12))
              .plus(Vec3.UP.times(random.nextDouble(-5, 7)))
              .minus(eye)
              .unit();
      Optional<DrawnSurfaces.Hit> hit = drawn.cast(eye, way);
      // Pieces overlap by centimetres, so a back is no gap if a front lies just behind it.
      if (hit.isPresent() && hit.get().back()) {
        assertThat(drawn.cast(hit.get().point().plus(way.times(0.001)), way))
            .as("behind %s", hit.get())
            .hasValueSatisfying(next -> assertThat(next.back()).isFalse());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {33, 129})
  void aMountainIsTunnelledAndAGorgeIsSpanned(int size) {
    Land natural =
        land(
            size,
            800,
            (x, z) ->
                100 + Math.max(0, 60 - Math.abs(z - 150)) - Math.max(0, 60 - Math.abs(z + 150)));
    Earthworks works = grade(STRAIGHT, natural, false);
    RoadSurface surface = works.surface();
    assertThat(surface.structures(Structure.Kind.TUNNEL))
        .singleElement()
        .satisfies(tunnel -> assertThat(tunnel.span().middle()).isCloseTo(150, within(10.0)));
    assertThat(surface.structures(Structure.Kind.BRIDGE))
        .singleElement()
        .satisfies(bridge -> assertThat(bridge.span().middle()).isCloseTo(450, within(10.0)));
    assertThat(surface.topAt(0, 150)).as("the summit stays").isCloseTo(160, within(0.1));
    assertThat(works.land().heightAt(0, -150)).as("the gorge stays").isCloseTo(40, within(0.1));
    assertThat(surface.topAt(0, -150)).isCloseTo(surface.road().height(450, 0), within(1e-3));
    assertThat(surface.depthInTunnel(surface.road().point(150, 2))).isGreaterThan(15);
    assertThat(surface.depthInTunnel(new Vec3(0, 160, 150))).isZero();
    assertThat(List.of(surface.isCleared(0, 150), surface.isCleared(0, -150)))
        .containsExactly(false, true);
  }

  @ParameterizedTest
  @ValueSource(ints = {33, 129})
  void aSteepHillsideIsHeldByWallsAndAGentleOneIsNot(int size) {
    Land steep = land(size, 800, (x, z) -> 0.9 * x);
    Earthworks works = grade(STRAIGHT, steep, true);
    assertThat(works.surface().structures())
        .hasSize(2)
        .allMatch(wall -> wall.kind() == Structure.Kind.RETAINING_WALL && wall.span().span() > 590);
    assertThat(works.land().heights().toArray()).isEqualTo(steep.heights().toArray());
    assertThat(works.surface().topAt(3, 0))
        .isCloseTo(works.surface().road().height(300, 3), within(1e-3));

    Earthworks gentle = grade(STRAIGHT, land(size, 800, (x, z) -> 0.25 * x), true);
    assertThat(gentle.surface().structures()).isEmpty();
    DrawnSurfaces drawn = new DrawnSurfaces(gentle);
    for (double x = -40.1; x < 40; x += 0.7) {
      assertThat(gentle.surface().topAt(x, 3))
          .isCloseTo(
              drawn.cast(new Vec3(x, 99, 3), Vec3.UP.times(-1)).orElseThrow().point().y(),
              within(0.05))
          .isCloseTo(0.25 * x, within(Math.abs(x) > 35 ? 0.01 : 3.9));
    }
  }

  @Test
  void aSurveyedRoadKeepsToASteepGroundButNotToItsNoise() {
    DoubleBinaryOperator hill = (x, z) -> 0.15 * z + 8 * Math.sin(z / 150);
    RoadSurface clean = grade(STRAIGHT, land(33, 800, hill), true).surface();
    Random random = new Random(1);
    double[] noise = random.doubles(33, -2, 2).toArray();
    Road noisy =
        grade(STRAIGHT, land(33, 800, (x, z) -> noise[(int) Math.round(z / 25 + 16)]), true)
            .surface()
            .road();
    assertThat(clean.structures()).isEmpty();
    for (double station = 0; station < 600; station += 5) {
      assertThat(clean.road().height(station, 0))
          .isCloseTo(hill.applyAsDouble(0, 300 - station), within(0.6));
      if (station > 100 && station < 500) {
        assertThat(Math.abs(noisy.stance(station, 0).forward().y())).isLessThan(0.02);
      }
    }
  }

  @Test
  void aSurveyedRoadCrossesAGorgeOnTheLevel() {
    RoadSurface surface =
        grade(STRAIGHT, land(129, 800, (x, z) -> Math.min(0, 1.5 * Math.abs(z) - 80)), true)
            .surface();
    assertThat(surface.structures(Structure.Kind.BRIDGE)).hasSize(1);
    assertThat(surface.structures(Structure.Kind.TUNNEL)).isEmpty();
    assertThat(surface.road().height(300, 0)).isCloseTo(0, within(3.0));
  }

  /** The checksum is that of the heights which the first release wrote, as little-endian floats. */
  @Test
  void version1KeepsWideEarthworksThatMeetTheLand() {
    WorldSpec spec = WorldSpec.preset("satory", "terrain.size=257", "terrain.heights=[0, 170]");
    float[] heights = new WorldBuilder().landform(spec, Job.inline()).land().heights().toArray();
    ByteBuffer bytes =
        ByteBuffer.allocate(Float.BYTES * heights.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asFloatBuffer().put(heights);
    CRC32 sum = new CRC32();
    sum.update(bytes);
    assertThat(sum.getValue()).isEqualTo(2961595541L);
    assertThat(
            new WorldBuilder()
                .landform(spec.with("version=2"), Job.inline())
                .land()
                .heights()
                .toArray())
        .isNotEqualTo(heights);
  }
}
