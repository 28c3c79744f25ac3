package org.terralane.render.internal;

import com.jme3.material.Material;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Geometry;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.Box;
import org.terralane.grid.internal.Raster;
import org.terralane.grid.internal.Window;
import org.terralane.road.internal.RoadSegments;
import org.terralane.road.internal.RoadSurface;
import org.terralane.road.internal.TerrainCutout;
import org.terralane.road.internal.TiledEarthworks;
import org.terralane.road.internal.TriangleMesh;
import org.terralane.road.internal.geometry.CrossSection;
import org.terralane.work.internal.LruCache;

/**
 * The ground that a road adds to the tiles of a tiled world: its verges, and what it leaves of the
 * cells that it cuts.
 */
final class TileVerges {
  /** Metres between samples beyond which a verge is too far away to see. */
  private static final double MAX_SPACING = 5;

  private static final int SEGMENTS = 1024;

  private final RoadSurface surface;
  private final Vec3[] middles;
  private final LruCache<Integer, TriangleMesh> verges = new LruCache<>(SEGMENTS);

  TileVerges(RoadSurface surface) {
    this.surface = surface;
    RoadSegments segments = surface.segments();
    middles =
        IntStream.range(0, segments.count())
            .mapToObj(i -> surface.road().point((i + 0.5) * segments.length(), 0))
            .toArray(Vec3[]::new);
  }

  /**
   * Returns the geometries of one quadrant. A segment's verges go with the quadrant that holds its
   * middle.
   *
   * @param tile the box that the material's maps count from
   * @param pinned receives the quadrant's cells under the road, and {@code holes} those that it
   *     cuts
   */
  List<Geometry> on(
      Raster page, Window part, Box tile, Material ground, BitSet pinned, BitSet holes) {
    List<Geometry> geometries = new ArrayList<>();
    Box box = part.box();
    if (!surface
        .chords()
        .isNear(box, CrossSection.VERGE + CrossSection.CLEARING + part.spacing())) {
      return geometries;
    }
    pinned.or(surface.chords().cellsUnder(part));
    Material land = ground.clone();
    land.setFloat("MeshUnit", 1);
    land.clearParam("Geomorph");
    Material verge = land.clone();
    verge.setBoolean("Verge", true);
    for (int i = 0; i < middles.length && part.spacing() <= MAX_SPACING; i++) {
      if (box.contains(middles[i].x(), middles[i].z())) {
        add(
            "verges " + i,
            List.of(verges.get(i, surface::verges)),
            tile,
            verge,
            RenderQueue.ShadowMode.Receive,
            geometries);
      }
    }
    if (part.spacing() <= TiledEarthworks.WIDEST_CUTOUT) {
      TerrainCutout cutout = surface.cutout(page, part);
      holes.or(cutout.holes());
      pinned.or(holes);
      add(
          "cut land",
          cutout.remains(),
          tile,
          land,
          RenderQueue.ShadowMode.CastAndReceive,
          geometries);
      add(
          "cut faces",
          cutout.faces(),
          tile,
          verge,
          RenderQueue.ShadowMode.CastAndReceive,
          geometries);
    }
    return geometries;
  }

  private static void add(
      String name,
      List<TriangleMesh> meshes,
      Box tile,
      Material material,
      RenderQueue.ShadowMode shadows,
      List<Geometry> into) {
    for (TriangleMesh mesh : meshes) {
      if (mesh.indices().length > 0) {
        Geometry geometry = RoadView.geometry(name, mesh, tile, material);
        geometry.setShadowMode(shadows);
        into.add(geometry);
      }
    }
  }
}
