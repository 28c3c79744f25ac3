package org.terralane.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.jme3.math.Vector3f;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.terralane.TerralaneState;
import org.terralane.check.BadInputException;
import org.terralane.road.Road;
import org.terralane.scenes.Running;
import org.terralane.world.WorldSpec;

@DisabledOnOs(
    value = OS.MAC,
    disabledReason = "a window needs the first thread, which the test runner has")
@Tag("window")
class DemoWindowTest {
  @Test
  void theCameraFollowsTheRoadUntilTheWindowCloses() throws Exception {
    DemoWindow window =
        new DemoWindow(WorldSpec.preset("satory", "terrain.size=257", "drive.speed=200"));
    CompletableFuture<Boolean> closed = CompletableFuture.supplyAsync(window::runUntilClosed);
    Running demo = new Running(window);
    demo.until(() -> window.getStateManager().getState(TerralaneState.class).isReady());
    Road road =
        demo.call(
            () ->
                window
                    .getStateManager()
                    .getState(TerralaneState.class)
                    .getWorld()
                    .orElseThrow()
                    .roadway()
                    .road());
    demo.screenshot();
    demo.until(
        () -> {
          Vector3f eye = window.getCamera().getLocation();
          Road.Place place = road.locate(eye.x, eye.z).orElseThrow();
          // The camera leans with the road, by up to 5 %.
          assertThat(place.offset()).isCloseTo(1.75, within(0.075));
          assertThat(eye.y - road.height(place.station(), place.offset()))
              .isCloseTo(1.4, within(0.02));
          return place.station() > 500;
        });
    byte[] shot = demo.screenshot();
    assertThat(Running.band(shot, 0.1, 0.3, 0).getAverage()).as("grey road").isBetween(70.0, 150.0);
    assertThat(Running.band(shot, 0.1, 0.55, 2).getMax()).as("white paint").isGreaterThan(190);
    window.stop();
    assertThat(closed).succeedsWithin(Duration.ofMinutes(2)).isEqualTo(true);
  }

  @Test
  void aFailedBuildClosesTheWindowWithItsCause() {
    DemoWindow window = new DemoWindow(WorldSpec.preset("satory", "terrain.extent=500"));
    assertThatThrownBy(window::runUntilClosed)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("larger than the terrain");
  }
}
