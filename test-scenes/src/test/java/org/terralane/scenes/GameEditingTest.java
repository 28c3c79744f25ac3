package org.terralane.scenes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.jme3.bullet.PhysicsSpace;
import com.jme3.bullet.collision.shapes.SphereCollisionShape;
import com.jme3.bullet.objects.PhysicsRigidBody;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.ViewPort;
import com.jme3.terrain.geomipmap.TerrainQuad;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.terralane.check.BadInputException;
import org.terralane.edit.Area;
import org.terralane.edit.Edit;
import org.terralane.grid.Vec3;
import org.terralane.physics.internal.collision.BulletLibrary;
import org.terralane.render.internal.InstanceBatch;
import org.terralane.render.internal.WorldView;
import org.terralane.work.Job;
import org.terralane.world.World;
import org.terralane.world.WorldBuilder;
import org.terralane.world.WorldSpec;

@DisabledOnOs(
    value = OS.MAC,
    disabledReason = "a window needs the first thread, which the test runner has")
class GameEditingTest extends GameTestBase {
  private static final WorldSpec GRID =
      WorldSpec.DEFAULT.with(
          "terrain={size: 257, extent: 512, heights: [0, 30]}",
          "vegetation=[{model: rock, density: 20, materials: snow}]",
          "camera.quality=fast");

  private PhysicsSpace space;

  private void attachWithCollision(WorldSpec spec) throws Exception {
    game.run(() -> app.getCamera().setLocation(new Vector3f(20, 60, 50)));
    attach(spec);
    space = game.call(BulletLibrary::newSpace);
    game.run(
        () -> {
          PhysicsRigidBody ball = new PhysicsRigidBody(new SphereCollisionShape(1), 1);
          ball.setPhysicsLocation(new Vector3f(5, 200, 5));
          space.addCollisionObject(ball);
          state.setPhysicsSpace(space);
        });
    settle();
  }

  private void settle() throws Exception {
    game.frames(1);
    game.until(() -> state.isReady() && view().showsEditedLand() && view().showsEditedPlants());
    game.frames(1);
  }

  private WorldView view() {
    return WorldView.in(state.getNode()).get(0);
  }

  /** Returns the heights that the state, the terrain, a pick and a physics ray give. */
  private List<Double> heightsAt(float x, float z) throws Exception {
    return game.call(
        () ->
            List.of(
                (double) state.getHeight(x, z),
                (double) state.getTerrain().getHeight(new Vector2f(x, z)),
                SavedWorldTest.heightOf(state.getNode(), new Vec3(x, 0, z)),
                100
                    - 200.0
                        * space
                            .rayTest(new Vector3f(x, 100, z), new Vector3f(x, -100, z))
                            .get(0)
                            .getHitFraction()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "1"})
  void allFollowsAnEditAndAdjustedHeightsWithNoBuild(String resolution) throws Exception {
    attachWithCollision(GRID.with("terrain.resolution=" + resolution));
    List<World> builds = new ArrayList<>();
    game.run(() -> state.addListener(builds::add));
    double before = heightsAt(12, 20).get(0);
    double elsewhere = heightsAt(30, 30).get(0);

    float atOnce =
        game.call(
            () -> {
              state.edit(Edit.lower(Area.circle(12, 20, 15), 6));
              return state.getHeight(12, 20);
            });
    settle();
    assertThat((double) atOnce).isCloseTo(before - 6, within(1e-4));
    assertThat(heightsAt(12, 20))
        .allSatisfy(height -> assertThat(height).isCloseTo(before - 6, within(2e-3)));

    game.run(
        () -> {
          float slope = state.getNormal(13, 20).x;
          state.getTerrain().adjustHeight(new Vector2f(12, 20), 2);
          state.getTerrain().adjustHeight(List.of(new Vector2f(12.3f, 19.8f)), List.of(1.5f));
          assertThat((double) state.getHeight(12, 20)).isCloseTo(before - 2.5, within(1e-4));
          assertThat(state.getNormal(13, 20).x).isGreaterThan(slope + 0.2f);
        });
    settle();
    assertThat(heightsAt(12, 20))
        .allSatisfy(height -> assertThat(height).isCloseTo(before - 2.5, within(2e-3)));
    assertThat(heightsAt(30, 30).get(0)).isEqualTo(elsewhere);
    assertThat(builds).isEmpty();
    assertThat(new WorldBuilder().build(state.getSpec().with(), Job.inline()).heightAt(12, 20))
        .isEqualTo(game.call(() -> state.getWorld().orElseThrow().heightAt(12, 20)));
  }

  @Test
  void editsOutliveBuildsAndABadOneChangesNothing() throws Exception {
    attachWithCollision(GRID);
    float before = game.call(() -> state.getHeight(12, 20));
    TerrainQuad terrain = game.call(state::getTerrain);
    game.run(
        () -> {
          state.edit(Edit.paint(Area.circle(0, 0, 10), "sandstone"));
          assertThat(state.isReady()).as("a new material is built").isFalse();
        });
    game.frames(1);
    game.run(
        () -> {
          state.edit(Edit.raise(Area.circle(12, 20, 15), 3));
          state.edit(Edit.place("cottage", -10, 0, 1, 0));
          assertThatThrownBy(() -> state.edit(Edit.place("Models/Gone.j3o", 0, 0, 1, 0)))
              .isInstanceOf(BadInputException.class);
          assertThatThrownBy(
                  () -> state.edit(Edit.stamp(Area.circle(0, 0, 9), Path.of("gone.png"), 1, 0)))
              .hasMessageContaining("gone.png");
          assertThatThrownBy(() -> state.edit(Edit.paint(Area.circle(0, 0, 9), "gras")))
              .hasMessageContaining("'grass'");
        });
    settle();

    assertThat(state.getSpec().edits()).hasSize(3);
    assertThat(game.call(state::getTerrain)).isSameAs(terrain);
    assertThat(heightsAt(12, 20))
        .allSatisfy(height -> assertThat(height).isCloseTo(before + 3, within(2e-3)));
    assertThat(heightsAt(-10, 0).get(3))
        .as("the cottage is solid")
        .isGreaterThan(heightsAt(-10, 0).get(0) + 3);
    assertThat(game.call(() -> state.getNode().descendantMatches(InstanceBatch.class, "cottage")))
        .hasSize(1);
  }

  @Test
  @Tag("slow")
  void tilesFollowTheCameraStayFewAndLeaveNothingBehind() throws Exception {
    attach(GRID);
    game.frames(2);
    detach();
    long objects = game.call(GameTestBase::gpuObjects);
    attach(GRID.with("terrain.extent=32768", "terrain.resolution=4", "terrain.horizon=true"));
    List<Integer> counts = new ArrayList<>();
    for (int x = 0; x <= 9000; x += 3000) {
      Vector3f eye = new Vector3f(x + 20, 40, 20);
      game.run(() -> app.getCamera().setLocation(eye));
      game.frames(1);
      game.until(() -> view().tileLag() < 1);
      game.frames(1);
      counts.add(game.call(() -> view().tileCount()));
      assertThat(
              game.call(
                  () ->
                      state.getTerrain().getHeight(new Vector2f(eye.x + 8, 12))
                          - state.getHeight(eye.x + 8, 12)))
          .isCloseTo(0, within(1e-3f));
    }
    ViewPort second =
        game.call(
            () -> app.getRenderManager().createMainView("second player", app.getCamera().clone()));
    game.run(
        () -> {
          second.getCamera().setLocation(new Vector3f(-7000, 40, 300));
          second.attachScene(app.getRootNode());
        });
    game.frames(1);
    game.until(() -> view().tileLag() < 1);
    assertThat(
            game.call(
                () ->
                    SavedWorldTest.heightOf(state.getNode(), new Vec3(-7003, 0, 301))
                        - state.getHeight(-7003, 301)))
        .isCloseTo(0, within(2e-3));
    game.run(() -> app.getRenderManager().removeMainView(second));
    detach();

    assertThat(counts.get(3)).isLessThan(counts.get(1) + 20);
    assertThat(game.call(GameTestBase::gpuObjects)).isEqualTo(objects);
  }
}
