package org.terralane.app.demo;

import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.terralane.grid.Pixels;
import org.terralane.grid.Vec3;
import org.terralane.world.Pose;
import org.terralane.world.World;

/**
 * The head-up display's map, with markers for the player and the cars. Workers draw it, one picture
 * at a time, and the markers keep to the picture that is shown.
 */
final class Minimap {
  static final double SIZE = 132;

  /** The map's width at least, in heights of the camera over the land. */
  private static final double ALTITUDES = 3;

  /** The marker's distance from the dot that shows the heading. */
  private static final double HEADING_OFFSET = 8;

  private final Theme theme;
  private final DynamicTexture texture = new DynamicTexture();
  private final Node markers = new Node("markers");
  private final Node cars = new Node("cars");
  private final Node player;
  private final Node heading;
  private @Nullable WorldMap home;
  private @Nullable WorldMap shown;
  private @Nullable WorldMap requested;
  private @Nullable CompletableFuture<Pixels> pending;

  Minimap(Theme theme) {
    this.theme = theme;
    player = theme.dot(Theme.ACCENT, 10);
    heading = theme.dot(Theme.ACCENT, 5);
    List.of(cars, player, heading).forEach(markers::attachChild);
  }

  DynamicTexture texture() {
    return texture;
  }

  /** Returns the markers, whose origin is the map's upper left. */
  Node markers() {
    return markers;
  }

  /**
   * Takes the player's pose, the camera's metres over the land, and the poses of the other cars.
   */
  void update(World world, Pose pose, double altitude, List<Pose> others, boolean mayRedraw) {
    if (pending != null && pending.isDone()) {
      texture.upload(pending.join());
      shown = requested;
      pending = null;
    }
    if (pending == null && mayRedraw) {
      home =
          home != null && home.world().tiles().equals(world.tiles())
              ? home.of(world)
              : WorldMap.aroundRoad(world);
      WorldMap wanted = home.following(pose.position(), ALTITUDES * altitude, shown);
      if (shown == null || !wanted.looksLike(shown)) {
        requested = wanted;
        pending = CompletableFuture.supplyAsync(() -> wanted.draw(theme.px(SIZE)));
      }
    }
    if (shown != null) {
      placeMarkers(shown, pose, others);
    }
  }

  private void placeMarkers(WorldMap map, Pose pose, List<Pose> others) {
    if (cars.getQuantity() != others.size()) {
      cars.detachAllChildren();
      others.forEach(car -> cars.attachChild(theme.dot(0x5AB4FF, 5)));
    }
    for (int i = 0; i < others.size(); i++) {
      place(cars.getChild(i), map, others.get(i).position(), 0);
    }
    place(player, map, pose.position(), 1);
    Vec3 ahead = Vec3.UP.cross(pose.right()).times(map.side() * HEADING_OFFSET / SIZE);
    place(heading, map, pose.position().plus(ahead), 1);
  }

  private void place(Spatial marker, WorldMap map, Vec3 at, float depth) {
    marker.setCullHint(map.holds(at, 1) ? Spatial.CullHint.Inherit : Spatial.CullHint.Always);
    marker.setLocalTranslation(
        theme.px(SIZE) * (float) (0.5 + (at.x() - map.x()) / map.side()),
        -theme.px(SIZE) * (float) (0.5 + (at.z() - map.z()) / map.side()),
        depth);
  }
}
