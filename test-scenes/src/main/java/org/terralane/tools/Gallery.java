package org.terralane.tools;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.LogManager;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.terralane.check.internal.EnumWords;
import org.terralane.contour.Growth;
import org.terralane.cover.Layout;
import org.terralane.format.internal.io.AtomicFile;
import org.terralane.grid.Land;
import org.terralane.grid.Pixels;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.Resampler;
import org.terralane.grid.internal.TerrainMaps;
import org.terralane.headless.HeadlessRenderer;
import org.terralane.render.internal.WorldView;
import org.terralane.road.Road;
import org.terralane.sensor.Frame;
import org.terralane.sensor.internal.GroundTruthColors;
import org.terralane.sensor.internal.WorldCamera;
import org.terralane.traffic.internal.Traffic;
import org.terralane.work.Workers;
import org.terralane.world.Mount;
import org.terralane.world.Pose;
import org.terralane.world.World;
import org.terralane.world.WorldBuilder;
import org.terralane.world.WorldSpec;
import org.terralane.world.internal.drive.EgoPath;
import org.terralane.world.internal.drive.WorldTraffic;

/**
 * Draws the pictures of the docs: each preset from the air beside its map, the six ways to place
 * tiles, the four contour methods, and the road.
 */
public final class Gallery {
  private static final int HEIGHT = 320;
  private static final int WIDTH = 640;
  private static final double OVERVIEW_STATION = 560;

  private final Path folder;
  private final Workers workers;
  private final HeadlessRenderer renderer;

  private Gallery(Path folder, Workers workers, HeadlessRenderer renderer) {
    this.folder = folder;
    this.workers = workers;
    this.renderer = renderer;
  }

  /** Writes the pictures into the folder that the one argument names. */
  public static void main(String[] args) throws IOException {
    System.setProperty("java.awt.headless", "true");
    LogManager.getLogManager().reset();
    try (Workers workers = new Workers();
        HeadlessRenderer renderer = HeadlessRenderer.open()) {
      new Gallery(Files.createDirectories(Path.of(args[0])), workers, renderer).drawAll();
    }
  }

  private void drawAll() throws IOException {
    for (String name : WorldSpec.presets()) {
      World world = build(name);
      if (world.road().isEmpty()) {
        save(name, List.of(render(world, 0).picture(), shadedRelief(world.land())));
      }
    }
    List<Pixels> methods = new ArrayList<>();
    for (Growth.Method method : Growth.Method.values()) {
      methods.add(
          shadedRelief(
              build("massif", "terrain.erosion.hydraulic=false", "terrain.source.method=" + method)
                  .land()));
    }
    save("contour-methods", methods);
    save(
        "placement-meadow",
        placements(
            "meadow",
            420,
            "cover.clumping=0",
            "cover.edges=hard",
            "cover.cellSize=8",
            "cover.automaton.generations=25",
            "vegetation=none"));
    save("placement-village", placements("village", 560));
    drawHighlands();
    drawEdits();
    drawRoads();
    drawConditions();
    drawOverview();
  }

  private void drawHighlands() throws IOException {
    World world = build("highlands");
    save(
        "highlands",
        List.of(
            render(
                    world,
                    Pose.looking(
                        new Vec3(-900, 520, 1300), new Vec3(0.5, -0.08, -0.86).unit(), Vec3.UP))
                .picture(),
            render(world, 1500).picture()));
  }

  /** Draws one place before and after some edits. */
  private void drawEdits() throws IOException {
    String edits =
        """
        edits=[{type: raise, at: [120, -40], radius: 25, by: -12},
          {type: flatten, polygon: [[180, 0], [220, 0], [220, 30], [180, 30]], radius: 15},
          {type: paint, path: [[135, -25], [160, -18], [172, 8], [195, 15]], radius: 1.5, material: soil},
          {type: clear, at: [200, 15], radius: 45, models: [broadleaf, conifer]},
          {type: place, model: cottage, at: [200, 15], rotation: 30}]""";
    List<Pixels> pictures = new ArrayList<>();
    for (String change : List.of("edits=none", edits)) {
      World world =
          build(
              "satory",
              "road=none",
              "terrain.resolution=1",
              "cover={farmland: 0, automaton: {density: 0.46}}",
              change);
      Vec3 target = new Vec3(152, world.heightAt(160, -20), -15);
      Vec3 back = new Vec3(-45, 55, 90);
      pictures.add(
          render(world, Pose.looking(target.plus(back), back.times(-1), Vec3.UP)).picture());
    }
    save("edits", pictures);
  }

  /** Draws the ego vehicle from behind, in traffic, beside its semantic segmentation. */
  private void drawOverview() throws IOException {
    World world = build("satory", "drive.traffic=60", "sky.time=11.5");
    WorldView view = new WorldView(world, renderer.assets(), workers.newJob());
    Pose car = new EgoPath(world).egoPoseAt(OVERVIEW_STATION, 0);
    Traffic traffic = WorldTraffic.of(world);
    view.garage().add("car:own", 0).place(car);
    view.garage().show(traffic, other -> traffic.clockAt(OVERVIEW_STATION));
    try (WorldCamera camera =
        new WorldCamera(view, renderer.renderManager(), renderer.assets(), workers)) {
      Frame frame = camera.capture(new Mount(2.3, -2.2, -10, -4, 6, 0).on(car));
      save("overview", List.of(frame.picture(), colorizeLabels(frame)));
    }
  }

  /** Draws each wear from close up and from the driver's seat, and two other kinds of road. */
  private void drawRoads() throws IOException {
    for (String wear : List.of("new", "slight", "heavy")) {
      World world = build("satory", "road.wear=" + wear, "camera.shadows=false");
      Road road = world.road().orElseThrow();
      Vec3 eye = road.point(420, 0.45).plus(Vec3.UP.times(0.75));
      Pose close = Pose.looking(eye, road.point(420.8, 0).minus(eye), Vec3.UP);
      save("wear-" + wear, List.of(render(world, close).picture(), render(world, 405).picture()));
    }
    save(
        "roads",
        List.of(
            render(build("satory"), 3283).picture(),
            render(
                    build(
                        "satory",
                        "road.standard=us",
                        "road.lanes=3",
                        "road.wear.cracking=0.6",
                        "road.wear.tireMarks=1"),
                    1010)
                .picture()));
  }

  /** Draws one place in six kinds of light and weather. */
  private void drawConditions() throws IOException {
    save(
        "conditions",
        Stream.of(
                "sky.time=14.5",
                "sky.time=18.25",
                "sky.time=23",
                "sky={wet: 0.9, clouds: 0.6}",
                "sky.visibility=150",
                "camera={fov: 80, distortion: [-0.3, 0.1, 0, 0], vignetting: 0.5, blur: 0.6, shotNoise: 0.06}")
            .map(change -> render(build("satory", change), 1500).picture())
            .toList(),
        3);
  }

  /** Returns the middle of a preset from above, laid by each method in turn. */
  private List<Pixels> placements(String preset, double altitude, String... overrides) {
    List<Pixels> pictures = new ArrayList<>();
    for (Layout.Method method : Layout.Method.values()) {
      World world =
          build(
              preset,
              Stream.concat(Stream.of(overrides), Stream.of("cover.method=" + EnumWords.of(method)))
                  .toArray(String[]::new));
      pictures.add(
          render(
                  world,
                  Pose.looking(
                      new Vec3(-100, altitude, 250), Vec3.UP.times(-1), new Vec3(0, 0, -1)))
              .picture()
              .cropped(HEIGHT, HEIGHT));
    }
    return pictures;
  }

  private World build(String preset, String... overrides) {
    WorldSpec spec =
        WorldSpec.preset(
            preset,
            Stream.concat(
                    Stream.of(overrides),
                    Stream.of("camera.width=" + WIDTH, "camera.height=" + HEIGHT))
                .toArray(String[]::new));
    return new WorldBuilder().build(spec, workers.newJob());
  }

  private Frame render(World world, double metres) {
    return render(world, new EgoPath(world).poseAt(metres));
  }

  private Frame render(World world, Pose pose) {
    WorldView view = new WorldView(world, renderer.assets(), workers.newJob());
    try (WorldCamera camera =
        new WorldCamera(view, renderer.renderManager(), renderer.assets(), workers)) {
      return camera.capture(pose);
    }
  }

  private Pixels shadedRelief(Land land) {
    return TerrainMaps.shaded(
        new Land(
            Resampler.resize(land.heights(), HEIGHT, HEIGHT, workers.newJob()), land.extent()));
  }

  private static Pixels colorizeLabels(Frame frame) {
    int[] colors = GroundTruthColors.ofClasses(frame.classes());
    return GroundTruthColors.picture(WIDTH, HEIGHT, i -> colors[frame.labels().data()[i] & 0xFF]);
  }

  /** Saves pictures side by side. */
  private void save(String name, List<Pixels> pictures) throws IOException {
    save(name, pictures, pictures.size());
  }

  /** Saves pictures in rows of equal width. */
  private void save(String name, List<Pixels> pictures, int perRow) throws IOException {
    int rows = pictures.size() / perRow;
    BufferedImage montage =
        new BufferedImage(
            pictures.stream().mapToInt(Pixels::width).sum() / rows,
            rows * HEIGHT,
            BufferedImage.TYPE_3BYTE_BGR);
    int offset = 0;
    for (Pixels picture : pictures) {
      montage
          .getRaster()
          .setDataElements(
              offset % montage.getWidth(),
              offset / montage.getWidth() * HEIGHT,
              picture.width(),
              HEIGHT,
              picture.data());
      offset += picture.width();
    }
    ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
    ImageIO.write(montage, "jpeg", jpeg);
    Path file = folder.resolve(name + ".jpg");
    AtomicFile.write(file, jpeg.toByteArray());
    System.out.println("Wrote " + file);
  }
}
