package org.terralane.scenes;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.light.DirectionalLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.post.FilterPostProcessor;
import com.jme3.post.SceneProcessor;
import com.jme3.post.ssao.SSAOFilter;
import com.jme3.scene.Spatial;
import com.jme3.shadow.DirectionalLightShadowFilter;
import com.jme3.shadow.DirectionalLightShadowRenderer;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.terralane.vegetation.Stand;
import org.terralane.world.SkySpec;

/** The world with a game's own lights, shadows and models. */
@DisabledOnOs(
    value = OS.MAC,
    disabledReason = "a window needs the first thread, which the test runner has")
class GameRenderingTest extends GameTestBase {
  @Test
  void followsTheGamesOwnSun() throws Exception {
    attach(HILLS);
    double day = AppDriver.channelStatistics(game.screenshot(), 0, 0.4, 1).getAverage();
    DirectionalLight dusk =
        new DirectionalLight(new Vector3f(0, -1, 1), ColorRGBA.White.mult(0.1f));
    game.run(() -> app.getRootNode().addLight(dusk));
    game.frames(1);
    double dim = AppDriver.channelStatistics(game.screenshot(), 0, 0.4, 1).getAverage();
    game.run(() -> app.getRootNode().removeLight(dusk));
    assertThat(dim).isBetween(0.1 * day, 0.5 * day);
  }

  @Test
  void castsAndReceivesTheEnginesShadowsAndWorksWithItsFilters() throws Exception {
    attach(
        HILLS.toBuilder().sky(SkySpec.DEFAULT.withSun(200, 14).withWeather(0, 40_000, 0)).build());
    game.run(
        () ->
            app.getCamera()
                .setFrame(
                    new Vector3f(0, 260, 150), new Quaternion().fromAngles(1.1f, FastMath.PI, 0)));
    game.until(() -> !app.getRootNode().descendantMatches("broadleaf").isEmpty());
    double plain = AppDriver.channelStatistics(game.screenshot(), 0, 1, 1).getAverage();
    DirectionalLightShadowRenderer renderer =
        new DirectionalLightShadowRenderer(app.getAssetManager(), 512, 2);
    renderer.setLight(state.getSun());
    DirectionalLightShadowFilter filter =
        new DirectionalLightShadowFilter(app.getAssetManager(), 512, 2);
    filter.setLight(state.getSun());
    FilterPostProcessor filters = new FilterPostProcessor(app.getAssetManager());
    filters.addFilter(filter);
    for (SceneProcessor shadows : List.of(renderer, filters)) {
      game.run(() -> app.getViewPort().addProcessor(shadows));
      game.frames(1);
      double shaded = AppDriver.channelStatistics(game.screenshot(), 0, 1, 1).getAverage();
      game.run(() -> app.getViewPort().removeProcessor(shadows));
      assertThat(shaded).isBetween(0.6 * plain, 0.97 * plain);
    }
  }

  @Test
  void ambientOcclusionDarkensLittleAndPlantsMoveWithTheNodeAtOnce() throws Exception {
    attach(HILLS);
    game.until(() -> !app.getRootNode().descendantMatches("broadleaf").isEmpty());
    byte[] plain = game.screenshot();
    game.run(
        () -> {
          state.getNode().move(0, -64, 0);
          app.getCamera().setLocation(app.getCamera().getLocation().add(0, -64, 0));
        });
    byte[] moved = game.screenshot();
    assertThat(
            IntStream.range(0, plain.length)
                .filter(i -> Math.abs((plain[i] & 0xFF) - (moved[i] & 0xFF)) > 40)
                .count())
        .isLessThan(plain.length / 500);
    FilterPostProcessor filters = new FilterPostProcessor(app.getAssetManager());
    filters.addFilter(new SSAOFilter(3, 10, 0.3f, 0.2f));
    game.run(() -> app.getViewPort().addProcessor(filters));
    game.frames(1);
    double occluded = AppDriver.channelStatistics(game.screenshot(), 0, 0.5, 1).getAverage();
    game.run(() -> app.getViewPort().removeProcessor(filters));
    assertThat(occluded / AppDriver.channelStatistics(plain, 0, 0.5, 1).getAverage())
        .isBetween(0.85, 1.02);
  }

  @Test
  void scattersTheGamesOwnModelAndMovesItWithTheNode() throws Exception {
    attach(
        HILLS.toBuilder()
            .vegetation(List.of(new Stand("Models/pillar.obj", 400)))
            .sky(SkySpec.DEFAULT.withVisible(false))
            .build());
    game.run(
        () -> {
          state.getNode().move(5000, 0, 0);
          app.getCamera()
              .setFrame(new Vector3f(5000, 130, 0), new Quaternion().fromAngles(0.8f, 0, 0));
          app.getRootNode().addLight(state.getSun());
          state.getTerrain().setCullHint(Spatial.CullHint.Always);
          app.getRootNode().getChild("Terralane road").setCullHint(Spatial.CullHint.Always);
        });
    // With the ground hidden, the model is all that can show.
    for (int frame = 0;
        frame < 500 && AppDriver.channelStatistics(game.screenshot(), 0, 1, 1).getAverage() < 10;
        frame++) {
      Thread.sleep(10);
    }
    double brightness = AppDriver.channelStatistics(game.screenshot(), 0, 1, 1).getAverage();
    game.run(() -> app.getRootNode().removeLight(state.getSun()));
    assertThat(brightness).isGreaterThan(10);
  }
}
