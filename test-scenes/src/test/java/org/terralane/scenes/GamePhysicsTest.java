package org.terralane.scenes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.app.SimpleApplication;
import com.jme3.bullet.PhysicsSpace;
import com.jme3.math.Vector3f;
import com.jme3.system.AppSettings;
import com.jme3.system.JmeContext;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.terralane.TerralaneState;
import org.terralane.app.Main;
import org.terralane.physics.internal.collision.BulletLibrary;
import org.terralane.world.WorldSpec;

@DisabledOnOs(
    value = OS.MAC,
    disabledReason = "a window needs the first thread, which the test runner has")
class GamePhysicsTest extends GameTestBase {
  @Test
  void collisionKeepsStepWithTheWorld() throws Exception {
    attach(HILLS.with("vegetation=none", "terrain.size=65"));
    PhysicsSpace space = game.call(BulletLibrary::newSpace);
    Callable<Float> miss =
        () ->
            500
                - 1000
                    * space
                        .rayTest(new Vector3f(70, 500, 41), new Vector3f(70, -500, 41))
                        .get(0)
                        .getHitFraction()
                - state.getHeight(70, 41);
    game.run(() -> state.setPhysicsSpace(space));
    for (Runnable change :
        List.<Runnable>of(
            () -> {},
            () -> state.getNode().move(13, 5, 0),
            () -> state.setSpec(state.getSpec().with("seed=9")),
            () -> state.setSpec(state.getSpec().with("sky.time=7")))) {
      game.run(change);
      game.until(state::isReady);
      game.frames(1);
      assertThat(game.call(miss)).isCloseTo(0, within(0.01f));
      assertThat(game.call(space::countRigidBodies)).isEqualTo(2);
    }
    game.run(
        () -> {
          state.addListener(world -> state.setEnabled(false));
          state.setSpec(state.getSpec().with("sky.time=8"));
        });
    game.until(() -> !state.isEnabled());
    assertThat(game.call(space::isEmpty)).as("disabled by a listener").isTrue();
    detach();
    assertThat(game.call(space::isEmpty)).isTrue();
  }

  static final class GameWithoutMinie extends SimpleApplication {
    private final TerralaneState land =
        new TerralaneState(
            WorldSpec.preset(
                "satory",
                "terrain.size=65",
                "terrain.horizon=false",
                "vegetation=none",
                "cover.cellSize=40"));

    public static void main(String[] args) {
      AppSettings settings = new AppSettings(true);
      settings.setAudioRenderer(null);
      GameWithoutMinie game = new GameWithoutMinie();
      game.setSettings(settings);
      game.start(JmeContext.Type.Headless);
    }

    @Override
    public void simpleInitApp() {
      stateManager.attach(land);
    }

    @Override
    public void simpleUpdate(float tpf) {
      if (land.isReady() || land.getFailure().isPresent()) {
        System.out.println("height " + land.getHeight(0, 0));
        stop();
      }
    }
  }

  @Test
  void withoutMinieTheRestWorks(@TempDir Path folder) throws Exception {
    ProcessBuilder command =
        Cli.command(folder, "capture", Cli.HILLS, "--out", "out", "--set", "drive.car=true");
    List<String> words = command.command();
    words.set(
        2,
        Stream.of(
                System.getProperty("surefire.test.class.path", words.get(2))
                    .split(File.pathSeparator))
            .filter(jar -> !jar.contains("stephengold") && !jar.contains("Minie"))
            // The jar's manifest would bring Minie back.
            .map(jar -> jar.replaceFirst("terralane\\.jar$", "classes"))
            .collect(Collectors.joining(File.pathSeparator)));
    Cli.of(command).assertRefused("drive.car needs Minie");
    words.subList(words.indexOf(Main.class.getName()), words.size()).clear();
    words.add(GameWithoutMinie.class.getName());
    assertThat(Cli.of(command).assertSucceeded().out()).contains("height ");
  }
}
