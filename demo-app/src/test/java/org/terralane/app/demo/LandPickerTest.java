package org.terralane.app.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.math.Vector2f;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.terralane.edit.Area;
import org.terralane.edit.Edit;
import org.terralane.grid.Vec3;
import org.terralane.world.CameraSpec;
import org.terralane.world.Distortion;
import org.terralane.world.Pose;
import org.terralane.world.World;

class LandPickerTest {
  @Property(seed = "1", tries = 25)
  void findsWhatSmallStepsFindAnywhere(
      @ForAll @IntRange(min = -50_000, max = 50_000) int x,
      @ForAll @IntRange(min = -50_000, max = 50_000) int z,
      @ForAll @IntRange(min = 2, max = 1500) int altitude,
      @ForAll @IntRange(max = 359) int azimuth) {
    World world = DemoWorlds.HILLS.withEdits(List.of(Edit.lower(Area.circle(x, z, 900), 60)));
    Vec3 eye = new Vec3(x, world.heightAt(x, z) + altitude, z);
    Vec3 direction = new Vec3(Math.sin(azimuth), -1, Math.cos(azimuth)).unit();
    Vec3 naive = eye;
    while (naive.y() > world.heightAt(naive.x(), naive.z())) {
      naive = naive.plus(direction.times(0.1));
    }
    assertThat(new LandPicker(world).pick(eye, direction).orElseThrow().minus(naive).length())
        .isLessThan(0.11);
  }

  @Test
  void aMoundHidesWhatIsBehindIt() {
    World world = DemoWorlds.plainWith(Edit.raise(Area.circle(0, 0, 10), 8));
    Vec3 hit =
        new LandPicker(world).pick(new Vec3(-100, 8, 0), new Vec3(200, -8, 0).unit()).orElseThrow();
    assertThat(hit.x()).isBetween(-10.0, 0.0);
  }

  @Test
  void missesTheSkyAndWhatIsBeyondAnEdge() {
    LandPicker picker = new LandPicker(DemoWorlds.PLAIN);
    Vec3 eye = new Vec3(-300, 50, 0);
    assertThat(picker.pick(eye, new Vec3(1, 0.1, 0).unit())).isEmpty();
    assertThat(picker.pick(eye, new Vec3(1, -1, 0).unit())).isEmpty();
    assertThat(picker.pick(eye, new Vec3(6, -1, 0).unit()).orElseThrow().x())
        .isCloseTo(0, within(0.01));
  }

  @Property(seed = "1", tries = 50)
  void aPixelsRayIsShownAtThatPixelThroughADistortingLens(
      @ForAll @IntRange(max = 1280) int x, @ForAll @IntRange(max = 720) int y) {
    Pose pose = Pose.looking(new Vec3(50_000, 900, -50_000), new Vec3(1, -1, 2), Vec3.UP);
    CameraSpec camera =
        new CameraSpec(640, 360, 60, CameraSpec.Quality.FAST)
            .withDistortion(new Distortion(-0.1, 0, 0, 0, 0));
    WindowView view = new WindowView(pose, camera.lens(), 1280, 720);
    Vector2f pixel = new Vector2f(x, y);
    Vec3 point = pose.position().plus(view.direction(pixel).times(3));
    assertThat(view.project(point).orElseThrow().distance(pixel)).isLessThan(0.01f);
  }
}
