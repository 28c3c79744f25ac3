package org.terralane.app.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.terralane.grid.Vec3;
import org.terralane.road.Road;
import org.terralane.scenes.LongRoad;

@Tag("window")
@Tag("slow")
class FarDemoTest {
  @Test
  void theOriginFollowsTheCarAmongTraffic(@TempDir Path folder) throws Exception {
    try (DemoDriver driver =
        new DemoDriver(
            LongRoad.in(folder, "drive={speed: 30, traffic: 20}", "road.roadside=false"), folder)) {
      DrivingSimulation simulation = driver.context().simulation();
      Road road = driver.awaitWorld().road().orElseThrow();
      Set<Vec3> origins = new HashSet<>();
      for (int i = 0; i < 800 && origins.size() < 2; i++) {
        driver.demo.run(
            () -> {
              simulation.update(new DriverInput.Axes(0, 0, 0), 0.25f);
              driver.context().editor().state().update(0);
              origins.add(simulation.car().origin());
            });
      }
      driver.demo.frames(4);
      Vec3 car = driver.demo.call(() -> simulation.car().pose().position());
      Road.Place place = road.locate(car).orElseThrow();
      assertThat(origins).hasSize(2);
      assertThat(car.x()).isBetween(-34_500.0, -33_000.0);
      assertThat(car.y() - road.height(place.station(), place.offset())).isBetween(-0.01, 0.01);
      assertThat(driver.demo.call(() -> driver.window.getCamera().getLocation().length()))
          .isLessThan(1500);
    }
  }
}
