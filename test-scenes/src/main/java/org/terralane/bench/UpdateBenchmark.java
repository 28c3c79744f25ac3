package org.terralane.bench;

import com.jme3.math.Transform;
import java.util.ArrayList;
import java.util.List;
import org.terralane.TerralaneState;
import org.terralane.render.internal.engine.Vectors;
import org.terralane.world.WorldSpec;
import org.terralane.world.internal.drive.EgoPath;

/**
 * Times the render thread from the start of a game's update to the start of its drawing, while a
 * camera drives at 60 frames a second. The game has no renderer, so nothing is uploaded.
 */
final class UpdateBenchmark implements HeadlessGame.Script {
  private static final double SPEED = 30;
  private static final int DRIVE_FRAMES = 30 * HeadlessGame.RATE;

  /** The changes of the scene. The first rounds of them warm up. */
  private static final List<String> CHANGES =
      List.of("seed=", "road.wear=0.", "sky.sunElevation=2");

  private static final int ROUNDS = 5;
  private static final int WARM_ROUNDS = 2;

  private final TerralaneState state = new TerralaneState(WorldSpec.preset("satory"));
  private final HeadlessGame.UpdateTimes rebuilding = new HeadlessGame.UpdateTimes();
  private final HeadlessGame.UpdateTimes driving = new HeadlessGame.UpdateTimes();
  private final List<String> overrides = new ArrayList<>();
  private int frame;
  private int drivenFrames;

  static void run() {
    UpdateBenchmark benchmark = new UpdateBenchmark();
    HeadlessGame.run(benchmark.state, benchmark);
    benchmark.rebuilding.print("Longest update while satory is rebuilt");
    benchmark.driving.print("Longest update while driving");
  }

  @Override
  public boolean step(HeadlessGame game) {
    state
        .getWorld()
        .ifPresent(
            world ->
                Vectors.place(
                    game.camera(),
                    new EgoPath(world).poseAt(SPEED * frame++ / HeadlessGame.RATE),
                    Transform.IDENTITY));
    if (state.isReady() && overrides.size() < ROUNDS * CHANGES.size()) {
      overrides.add(
          CHANGES.get(overrides.size() % CHANGES.size()) + (1 + overrides.size() / CHANGES.size()));
      state.setSpec(WorldSpec.preset("satory", overrides.toArray(String[]::new)));
    } else if (state.isReady()) {
      drivenFrames++;
    }
    game.record(
        overrides.size() <= WARM_ROUNDS * CHANGES.size()
            ? null
            : drivenFrames > 1 ? driving : rebuilding);
    return drivenFrames < DRIVE_FRAMES;
  }
}
