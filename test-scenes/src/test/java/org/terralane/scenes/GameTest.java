package org.terralane.scenes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.collision.CollisionResults;
import com.jme3.material.Material;
import com.jme3.math.Quaternion;
import com.jme3.math.Ray;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.terrain.geomipmap.TerrainLodControl;
import com.jme3.util.BufferUtils;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.terralane.BuildListener;
import org.terralane.grid.HeightField;
import org.terralane.grid.Vec3;
import org.terralane.road.Road;
import org.terralane.world.FileSource;
import org.terralane.world.World;
import org.terralane.world.WorldSpec;

/** The life cycle of the state, and its answers. */
@DisabledOnOs(
    value = OS.MAC,
    disabledReason = "a window needs the first thread, which the test runner has")
class GameTest extends GameTestBase {
  @Test
  void oneLineGivesLitTexturedTerrainUnderASky() throws Exception {
    attach(WorldSpec.preset("alpine"));
    byte[] screenshot = game.screenshot();
    IntSummaryStatistics ground = AppDriver.channelStatistics(screenshot, 0, 0.4, 1);
    assertThat(ground.getAverage()).isBetween(70.0, 170.0);
    assertThat(ground.getMax() - ground.getMin()).isGreaterThan(60);
    assertThat(AppDriver.channelStatistics(screenshot, 0.95, 1, 2).getAverage())
        .isGreaterThan(AppDriver.channelStatistics(screenshot, 0.95, 1, 0).getAverage() + 15);
    assertThat(game.call(() -> state.getTerrain().getControl(TerrainLodControl.class))).isNotNull();
    assertThat(game.call(() -> state.getTerrain().getTriangleCount())).isLessThan(1024 * 1024);
    assertThat(state.getProgress().fraction()).isEqualTo(1);
  }

  @Test
  void leavesNothingBehindAndComesBack() throws Exception {
    game.until(() -> workerThreads() == 0);
    long before = game.call(GameTestBase::gpuObjects);
    attach(HILLS);
    game.frames(1);
    assertThat(game.call(GameTestBase::gpuObjects)).isGreaterThan(before + 20);

    game.run(() -> state.setEnabled(false));
    game.until(() -> workerThreads() == 0);
    assertThat(game.call(() -> app.getRootNode().getQuantity())).isZero();
    assertThat(AppDriver.channelStatistics(game.screenshot(), 0, 1, 1).getMax()).isZero();
    game.run(() -> state.setEnabled(true));
    assertThat(AppDriver.channelStatistics(game.screenshot(), 0, 1, 1).getMin()).isPositive();

    // What the old world held is kept alive, so that the garbage collector cannot do the freeing.
    List<Spatial> old =
        game.call(() -> List.copyOf(app.getRootNode().descendantMatches(Geometry.class)));
    state.setSpec(HILLS.toBuilder().seed(9).build());
    game.until(state::isReady);
    game.frames(1);
    old =
        Stream.concat(
                old.stream(),
                game.call(() -> app.getRootNode().descendantMatches(Geometry.class)).stream())
            .toList();
    Material ground = game.call(() -> state.getTerrain().getMaterial());
    game.run(
        () -> {
          state
              .getNode()
              .setMaterial(
                  new Material(app.getAssetManager(), "Common/MatDefs/Misc/Unshaded.j3md"));
          app.getStateManager().detach(state);
        });
    detach();
    game.until(() -> workerThreads() == 0 && gpuObjects() == before);
    Reference.reachabilityFence(ground);
    assertThat(game.call(() -> app.getRootNode().getQuantity())).isZero();
    Reference.reachabilityFence(old);

    game.run(() -> app.getStateManager().attach(state));
    game.until(state::isReady);
    assertThat(AppDriver.channelStatistics(game.screenshot(), 0, 1, 1).getMin()).isPositive();
  }

  @Test
  void aNewSpecCancelsTheBuildBeforeIt() throws Exception {
    attach(HILLS);
    CountDownLatch started = new CountDownLatch(1);
    CountDownLatch stopped = new CountDownLatch(1);
    state.setSpec(
        HILLS.toBuilder()
            .source(
                (domain, job) -> {
                  started.countDown();
                  try {
                    while (true) {
                      job.checkCancelled();
                    }
                  } finally {
                    stopped.countDown();
                  }
                })
            .build());
    game.until(() -> started.getCount() == 0);
    assertThat(state.isReady()).isFalse();
    assertThat(state.getProgress().stage()).isEqualTo("heights");
    assertThat(game.call(() -> state.getWorld().orElseThrow().spec())).isEqualTo(HILLS);
    state.setSpec(HILLS.toBuilder().heights(7, 7).road(null).build());
    game.until(() -> state.isReady() && stopped.getCount() == 0);
    assertThat(game.call(() -> state.getHeight(5, 5))).isEqualTo(7);
    state.setSpec(HILLS.toBuilder().heights(500, 600).build());
    game.until(state::isReady);
    assertThat(game.call(() -> app.getCamera().getLocation().y))
        .as("a camera that the game left alone")
        .isGreaterThan(500);
  }

  @Test
  void reportsAFailedBuildAndKeepsTheOldWorld() throws Exception {
    attach(HILLS);
    WorldSpec broken = HILLS.toBuilder().source(new FileSource(Path.of("gone.png"))).build();
    state.setSpec(broken);
    game.until(() -> state.getFailure().isPresent());
    assertThat(WARNINGS.remove(0).getMessage())
        .as("with no listener it is logged")
        .endsWith("gone.png: no such file");

    List<Object> events = new CopyOnWriteArrayList<>();
    state.addListener(
        new BuildListener() {
          @Override
          public void built(World world) {
            events.add(world.spec());
          }

          @Override
          public void failed(Throwable cause) {
            events.add(cause.getMessage());
          }
        });
    state.setSpec(broken);
    game.until(() -> events.size() == 1);
    assertThat(game.call(() -> state.getTerrain().hasAncestor(app.getRootNode()))).isTrue();
    state.setSpec(HILLS);
    game.until(state::isReady);
    assertThat(events).containsExactly("gone.png: no such file", HILLS);
    assertThat(state.getFailure()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(floats = {0, 0.2f})
  void answersHeightAndNormalWhenMovedTurnedAndScaled(float tilt) throws Exception {
    attach(
        HILLS.toBuilder()
            .road(null)
            .source((domain, job) -> new HeightField(2, 2, new float[] {0, 2, 1, 3}))
            .size(17)
            .build());
    game.run(
        () -> {
          Node node = state.getNode();
          node.setLocalTransform(
              new Transform(
                  new Vector3f(900, -40, 300),
                  new Quaternion().fromAngles(tilt, 0.7f, 0),
                  new Vector3f(2, 3, 0.5f)));
          // Every vertex of the drawn mesh, edges and corners included.
          for (Geometry patch : node.descendantMatches(Geometry.class)) {
            for (Vector3f vertex :
                BufferUtils.getVector3Array(
                    patch.getMesh().getFloatBuffer(VertexBuffer.Type.Position))) {
              Vector3f point = patch.localToWorld(vertex, null);
              assertThat(state.getHeight(point.x, point.z)).isCloseTo(point.y, within(0.01f));
              assertThat(state.getNormal(point.x, point.z).length()).isCloseTo(1, within(1e-4f));
            }
          }
          Vector3f slope =
              new Vector3f(
                  state.getHeight(895, 300) - state.getHeight(905, 300),
                  10,
                  state.getHeight(900, 295) - state.getHeight(900, 305));
          assertThat(state.getNormal(900, 300).angleBetween(slope.normalize())).isLessThan(0.01f);
          assertThat(state.getHeight(1e6f, -1e6f)).isFinite();
        });
  }

  @Test
  void aPoseOnTheRoadAndItsInverseFollowTheNode() throws Exception {
    attach(HILLS);
    game.run(
        () -> {
          state.getNode().move(40, 7, -90).rotate(0, 0.7f, 0).scale(2);
          Transform pose = state.getRoadPose(200, 1.5);
          Vector3f at = pose.getTranslation();
          assertThat(at.y).isCloseTo(state.getHeight(at.x, at.z), within(0.005f));
          assertThat(pose.getRotation().mult(Vector3f.UNIT_Y).distance(state.getNormal(at.x, at.z)))
              .isLessThan(0.002f);
          // A jME model's left is +X.
          Road.Place place =
              state.locateOnRoad(pose.transformVector(new Vector3f(1, 0, 1), null)).orElseThrow();
          assertThat(new double[] {place.station(), place.offset()})
              .containsExactly(new double[] {200.5, 1}, within(0.03));
          assertThat(state.locateOnRoad(at.add(0, 0, 5000))).isEmpty();
        });
  }

  @Test
  void aRayFindsTheHeightThatTheStateGives() throws Exception {
    attach(HILLS);
    game.frames(1);
    game.run(
        () -> {
          Vec3 onRoad = state.getWorld().orElseThrow().builtRoad().road().point(200, 1);
          for (Vec3 point : List.of(onRoad, new Vec3(301.3, 0, -250.9))) {
            CollisionResults hits = new CollisionResults();
            app.getRootNode()
                .collideWith(
                    new Ray(
                        new Vector3f((float) point.x(), 500, (float) point.z()),
                        new Vector3f(0, -1, 0)),
                    hits);
            assertThat(hits.getClosestCollision().getContactPoint().y)
                .isCloseTo(state.getHeight((float) point.x(), (float) point.z()), within(0.005f));
          }
        });
  }
}
