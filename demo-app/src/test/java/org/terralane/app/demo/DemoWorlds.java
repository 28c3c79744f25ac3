package org.terralane.app.demo;

import java.util.List;
import org.terralane.edit.Edit;
import org.terralane.work.Job;
import org.terralane.world.World;
import org.terralane.world.WorldBuilder;
import org.terralane.world.WorldSpec;

/** Worlds that the demo's tests share. */
final class DemoWorlds {
  /** 16 km of hills in tiles of 2 m, with a horizon. */
  static final World HILLS =
      build("terrain={size: 65, extent: 16384, resolution: 2, heights: [0, 400]}");

  /** A level square of 256 m at height 0, with no horizon and water 2 m below it. */
  static final World PLAIN =
      build("terrain={size: 257, extent: 256, heights: [0, 0], horizon: false}", "water=-2");

  private DemoWorlds() {}

  static World plainWith(Edit... edits) {
    return PLAIN.withEdits(List.of(edits));
  }

  static World build(String... keys) {
    return new WorldBuilder()
        .build(WorldSpec.DEFAULT.with("version=2", "vegetation=none").with(keys), Job.inline());
  }
}
