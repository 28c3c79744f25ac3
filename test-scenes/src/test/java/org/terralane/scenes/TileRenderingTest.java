package org.terralane.scenes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.asset.plugins.FileLocator;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.terralane.edit.Area;
import org.terralane.edit.Edit;
import org.terralane.grid.Vec3;
import org.terralane.render.SurfaceClass;
import org.terralane.render.internal.TilePatch;
import org.terralane.sensor.Frame;
import org.terralane.world.Pose;
import org.terralane.world.World;
import org.terralane.world.WorldSpec;
import org.terralane.world.internal.drive.EgoPath;

class TileRenderingTest {
  private static final String CAMERA = "camera={width: 320, height: 180, quality: fast}";

  /** Rough hills in tiles of a metre, with a lake and the circuit. */
  private static final WorldSpec TILED =
      WorldSpec.preset(
          "satory",
          "terrain.size=129",
          "terrain.extent=65536",
          "terrain.resolution=1",
          "terrain.heights=[0, 110]",
          "terrain.source.persistence=0.5",
          "water=30",
          "vegetation=none",
          CAMERA);

  private static Pose above(World world, double x, double z, double metres, Vec3 direction) {
    return Pose.looking(
        new Vec3(x, Math.max(30, world.heightAt(x, z)) + metres, z),
        direction.unit(),
        new Vec3(0.001, 1, 0.002).unit());
  }

  @Test
  void noPixelFallsThroughACrackAndDepthFindsTheLandNearAndFarOut() {
    try (RenderFixture fixture = new RenderFixture(TILED)) {
      for (Pose pose :
          List.of(
              above(fixture.world, 0, 0, 25, new Vec3(1, -0.4, 0.3)),
              above(fixture.world, 128, 128, 140, new Vec3(0, -1, -0.01)),
              above(fixture.world, 32_700, -49_000, 2, new Vec3(1, -0.4, 0)))) {
        Frame frame = fixture.capture(pose);
        assertThat(IntStream.range(0, frame.depth().length).filter(i -> frame.depth()[i] == 0))
            .isEmpty();
        assertThat(worstErrorInPixels(fixture.world, frame, 100)).isLessThan(1.5);
      }
    }
  }

  /**
   * Returns how far the land that is seen within some metres lies from the true height, as pixels.
   */
  private static double worstErrorInPixels(World world, Frame frame, double range) {
    double worst = 0;
    for (int i = 0; i < frame.depth().length; i += 7) {
      Vec3 point = RenderFixture.unproject(frame, i % 320, i / 320);
      double distance = point.minus(frame.pose().position()).length();
      if (frame.labels().data()[i] == SurfaceClass.TERRAIN.id()
          && distance < range
          && !world.builtRoad().surface().isCleared(point.x(), point.z())) {
        worst =
            Math.max(
                worst,
                Math.abs(point.y() - world.heightAt(point.x(), point.z()))
                    / distance
                    * frame.lens().k().fx());
      }
    }
    return worst;
  }

  @Test
  void theHorizonMeetsTheGridFromWithinAndFromOutside() {
    try (RenderFixture fixture =
        new RenderFixture(
            WorldSpec.preset(
                "alpine",
                "terrain.size=257",
                "terrain.erosion.hydraulic=false",
                "vegetation=none",
                CAMERA))) {
      for (Pose pose :
          List.of(
              above(fixture.world, 1900, 1900, 300, new Vec3(1, -0.6, 1)),
              above(fixture.world, 2500, 0, 200, new Vec3(-1, -0.4, 0.2)),
              above(fixture.world, 0, 6000, 4000, new Vec3(0, -0.7, -1)))) {
        float[] depth = fixture.capture(pose).depth();
        assertThat(IntStream.range(0, depth.length).filter(i -> depth[i] == 0)).isEmpty();
      }
    }
  }

  /**
   * A step of 1 mm changes next to nothing, unless it brings other tiles; so the search is for such
   * steps.
   */
  @Test
  @Tag("slow")
  void nothingPopsWhenOneTileGivesWayToAnother() {
    try (RenderFixture fixture = new RenderFixture(TILED)) {
      DoubleFunction<Pose> flight =
          x -> Pose.looking(new Vec3(x, 125, 3000), new Vec3(1, -0.35, 0.1).unit(), Vec3.UP);
      DoubleFunction<List<String>> tiles =
          x -> {
            fixture.capture(flight.apply(x));
            return fixture.view.ground().descendantMatches(TilePatch.class).stream()
                .filter(
                    patch ->
                        patch.getCullHint() != Spatial.CullHint.Always
                            && patch.getWorldBound().getCenter().x > x + 60)
                .map(patch -> patch.getParent().getParent().getName() + patch.getName())
                .toList();
          };
      for (double start = 0; start < 120; start += 40) {
        double low = start;
        double high = start + 40;
        List<String> first = tiles.apply(low);
        assertThat(tiles.apply(high)).isNotEqualTo(first);
        while (high - low > 1e-3) {
          boolean same = tiles.apply((low + high) / 2).equals(first);
          low = same ? (low + high) / 2 : low;
          high = same ? high : (low + high) / 2;
        }
        Frame before = fixture.capture(flight.apply(low));
        Frame after = fixture.capture(flight.apply(high));
        double shift = 0;
        int changed = 0;
        for (int i = 0; i < before.depth().length; i++) {
          if (before.depth()[i] > 1500) {
            continue;
          }
          Vec3 was = RenderFixture.unproject(before, i % 320, i / 320);
          Vec3 is = RenderFixture.unproject(after, i % 320, i / 320);
          // The two points lie on two meshes of one land.
          double apart =
              (was.y() - fixture.world.heightAt(was.x(), was.z()))
                  - (is.y() - fixture.world.heightAt(is.x(), is.z()));
          shift = Math.max(shift, Math.abs(apart) / before.depth()[i] * before.lens().k().fx());
          changed +=
              Math.abs(
                          before.picture().get(i % 320, i / 320, 1)
                              - after.picture().get(i % 320, i / 320, 1))
                      > 16
                  ? 1
                  : 0;
        }
        System.out.printf(
            Locale.ROOT,
            "A tile moves the land by %.2f px; %d pixels change by over 16 levels%n",
            shift,
            changed);
        assertThat(shift).isLessThan(0.5);
        assertThat(changed).isLessThan(before.depth().length / 2000);
      }
    }
  }

  @Test
  void aFrameIsTheSameWhateverWasDrawnOrEditedBefore() {
    WorldSpec plain = TILED.with("vegetation=[{model: bush, density: 60}]", "camera.shadows=true");
    WorldSpec edited =
        plain
            .withEdit(Edit.lower(Area.circle(3040, 3000, 25), 12))
            .withEdit(Edit.paint(Area.circle(3050, 3010, 15), "sandstone"));
    Frame alone;
    try (RenderFixture fixture = new RenderFixture(edited)) {
      alone = fixture.capture(above(fixture.world, 3000, 3000, 12, new Vec3(1, -0.2, 0)));
    }
    try (RenderFixture fixture = new RenderFixture(plain)) {
      assertThat(fixture.capture(alone.pose()).depth()).isNotEqualTo(alone.depth());
      fixture.capture(above(fixture.world, 3300, 2900, 60, new Vec3(-1, -0.2, 0.5)));
      fixture.relight(edited);
      Frame later = fixture.capture(alone.pose());

      assertThat(later.picture().data()).isEqualTo(alone.picture().data());
      assertThat(later.depth()).isEqualTo(alone.depth());
    }
  }

  @Test
  void anEditOfTheOneGridShowsWhereItIsAndUndoingItGivesTheSameBytes() {
    WorldSpec spec = WorldSpec.load(Cli.HILLS, "road=none", "vegetation=none", "water=0", CAMERA);
    try (RenderFixture fixture = new RenderFixture(spec)) {
      Pose pose = above(fixture.world, 0, 0, 200, new Vec3(0, -1, -0.01));
      Frame before = fixture.capture(pose);
      fixture.relight(
          spec.withEdit(Edit.flatten(Area.circle(-40, 0, 30), -4))
              .withEdit(Edit.paint(Area.path(3, 30, -30, 60, 30), "sandstone")));
      Frame after = fixture.capture(pose);
      fixture.relight(spec);
      int[] changed = new int[3];
      for (int i = 0; i < before.depth().length; i++) {
        Vec3 point = RenderFixture.unproject(before, i % 320, i / 320);
        int region =
            Math.hypot(point.x() + 40, point.z()) < 45
                ? 0
                : Math.abs(point.x() - 45 - point.z() / 2) < 8 && Math.abs(point.z()) < 40 ? 1 : 2;
        changed[region] +=
            Math.abs(
                        before.picture().get(i % 320, i / 320, 1)
                            - after.picture().get(i % 320, i / 320, 1))
                    > 6
                ? 1
                : 0;
      }

      assertThat(
              IntStream.range(0, before.depth().length)
                  .filter(i -> after.labels().data()[i] == SurfaceClass.WATER.id())
                  .count())
          .isGreaterThan(500);
      assertThat(changed[0]).isGreaterThan(1000);
      assertThat(changed[1]).isGreaterThan(200);
      assertThat(changed[2]).isLessThan(10);
      assertThat(fixture.capture(pose).picture().data()).isEqualTo(before.picture().data());
    }
  }

  @Test
  void tilesComeBackFromAJ3oAndFromAClone(@TempDir Path folder) throws IOException {
    try (RenderFixture fixture =
        new RenderFixture(TILED.with("terrain.extent=1536", "terrain.horizon=false"))) {
      Pose pose = new EgoPath(fixture.world).poseAt(40);
      fixture.capture(pose);
      Node scene = fixture.view.ground().getParent();
      byte[] before = SavedWorldTest.draw(fixture.renderer, scene, pose);
      BinaryExporter.getInstance().save(scene, folder.resolve("world.j3o").toFile());
      fixture.renderer.assets().registerLocator(folder.toString(), FileLocator.class);
      Vec3 spot = fixture.road().point(70, 25);

      for (Spatial copy :
          List.of(fixture.renderer.assets().loadModel("world.j3o"), scene.clone())) {
        byte[] after = SavedWorldTest.draw(fixture.renderer, copy, pose);
        assertThat(SavedWorldTest.meanDifference(before, after)).isLessThan(0.2);
        assertThat(SavedWorldTest.heightOf(copy, spot))
            .isCloseTo(fixture.world.heightAt(spot.x(), spot.z()), within(0.005));
      }
    }
  }
}
