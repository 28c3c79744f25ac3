package org.terralane.bench;

import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.List;
import org.terralane.TerralaneState;
import org.terralane.edit.Area;
import org.terralane.edit.Edit;
import org.terralane.noise.internal.Hash;
import org.terralane.render.internal.WorldView;
import org.terralane.world.WorldSpec;

/**
 * Times an edit of 20 m radius in a game at 60 frames a second, from the call to the end of the
 * update that has put it into the scene. The edits overlap, 30 m from the camera. The game has no
 * renderer, so nothing is uploaded.
 */
final class EditBenchmark implements HeadlessGame.Script {
  private static final int WARM_UP = 100;
  private static final int TIMED = 41;
  private static final int EARLIER = 1000;

  /** The untimed edits that are made in one frame. */
  private static final int AT_ONCE = 20;

  private final TerralaneState state;
  private final List<List<Double>> land = List.of(new ArrayList<>(), new ArrayList<>());
  private final List<List<Double>> plants = List.of(new ArrayList<>(), new ArrayList<>());
  private final HeadlessGame.UpdateTimes updates = new HeadlessGame.UpdateTimes();
  private int made;
  private long start;
  private boolean awaitsLand;
  private boolean awaitsPlants;

  private EditBenchmark(WorldSpec spec) {
    state = new TerralaneState(spec);
  }

  static void run() {
    time("satory", WorldSpec.preset("satory"));
    time("satory at 4097", WorldSpec.preset("satory", "terrain.size=4097"));
    time("highlands", WorldSpec.preset("highlands"));
  }

  private static void time(String name, WorldSpec spec) {
    EditBenchmark benchmark = new EditBenchmark(spec);
    HeadlessGame.run(benchmark.state, benchmark);
    for (int late = 0; late < 2; late++) {
      double[] times =
          benchmark.land.get(late).stream().mapToDouble(time -> time).sorted().toArray();
      Report.compare(
          "An edit of " + name + (late == 0 ? "" : ", 1000 later"),
          Report.median(times),
          "the aim",
          50,
          1);
      Report.line(
          "  9 in 10 within %.0f ms; its plants follow after %.0f ms",
          times[times.length * 9 / 10],
          Report.median(benchmark.plants.get(late).stream().mapToDouble(time -> time).toArray()));
    }
    benchmark.updates.print("  Longest update meanwhile");
  }

  @Override
  public boolean step(HeadlessGame game) {
    if (!state.isReady()) {
      return true;
    }
    WorldView view = WorldView.in(state.getNode()).get(0);
    int phase =
        made <= WARM_UP
            ? -1
            : made <= WARM_UP + TIMED ? 0 : made <= WARM_UP + TIMED + EARLIER ? -1 : 1;
    game.record(phase < 0 ? null : updates);
    if (awaitsLand && view.showsEditedLand()) {
      awaitsLand = false;
      keep(land, phase, game.lastUpdateEnd());
    }
    if (awaitsPlants && view.showsEditedPlants()) {
      awaitsPlants = false;
      keep(plants, phase, game.lastUpdateEnd());
    }
    if (awaitsLand || awaitsPlants) {
      return true;
    }
    start = System.nanoTime();
    boolean filling = made >= WARM_UP + TIMED && made < WARM_UP + TIMED + EARLIER;
    for (int i = 0; i < (filling ? AT_ONCE : 1); i++) {
      state.edit(next(game.camera().getLocation()));
    }
    awaitsLand = true;
    awaitsPlants = true;
    return made <= WARM_UP + 2 * TIMED + EARLIER;
  }

  private void keep(List<List<Double>> times, int phase, long end) {
    if (phase >= 0) {
      times.get(phase).add((end - start) / 1e6);
    }
  }

  private Edit next(Vector3f eye) {
    int index = made++;
    Area area =
        Area.circle(
            eye.x + 30 + 20 * Hash.unit(1, index, 0), eye.z + 30 + 20 * Hash.unit(1, index, 1), 20);
    return List.of(
            Edit.lower(area, 1),
            Edit.raise(area, 1),
            Edit.smooth(area, 1),
            Edit.flatten(area),
            Edit.paint(area, index % 2 == 0 ? "soil" : "grass"))
        .get(index % 5);
  }
}
