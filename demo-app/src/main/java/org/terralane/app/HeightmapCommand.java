package org.terralane.app;

import java.nio.file.Path;
import java.util.List;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.EnumWords;
import org.terralane.check.internal.Notes;
import org.terralane.contour.internal.Contour;
import org.terralane.format.Elevation;
import org.terralane.format.internal.elevation.SampleDepth;
import org.terralane.format.internal.image.ImageEncoder;
import org.terralane.format.internal.io.AtomicFile;
import org.terralane.format.internal.io.InputFile;
import org.terralane.format.internal.outline.ContourFiles;
import org.terralane.grid.Land;
import org.terralane.grid.Pixels;
import org.terralane.grid.Range;
import org.terralane.grid.internal.TerrainMaps;
import org.terralane.height.NoiseSource;
import org.terralane.work.Job;
import org.terralane.work.Workers;
import org.terralane.world.Project;
import org.terralane.world.TerrainSpec;
import org.terralane.world.WorldBuilder;
import org.terralane.world.WorldSpec;
import org.terralane.world.internal.build.Landform;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code heightmap} command. */
@Command(
    name = "heightmap",
    description =
        "Writes a scene's terrain in the format that the extension names: heights (.tif and .asc and .r32 in metres, .png, .raw, .r16), generated contours (.svg, .geojson), or a project with its inputs (.zip).",
    footer = "%nExample: terralane heightmap alpine --out alpine.png --as preview")
final class HeightmapCommand implements Runnable {
  /** What a file shows. */
  enum Kind {
    HEIGHTS,
    RGBA,
    NORMALS,
    PREVIEW,
    FLOW
  }

  @Parameters(paramLabel = "SCENE", description = SceneOptions.SCENE_HELP)
  private String scene = "";

  @Option(names = "--out", required = true, paramLabel = "FILE", description = "The file to write.")
  private Path file = Path.of("");

  @Option(
      names = "--as",
      paramLabel = "KIND",
      description =
          "heights (the default); flow, the water of hydraulic erosion; or, for a .png, rgba, normals or preview.")
  private Kind kind = Kind.HEIGHTS;

  @Option(
      names = "--bits",
      paramLabel = "N",
      description = "8 for a .png or .raw of 8 bits rather than 16.")
  private int bits;

  @Mixin private SceneOptions options = new SceneOptions();

  @Override
  public void run() {
    WorldSpec spec = options.resolve(scene);
    String extension = InputFile.extension(file);
    boolean picture = kind != Kind.HEIGHTS && kind != Kind.FLOW;
    if (picture && !extension.equals("png")) {
      throw new BadInputException(file, "--as " + EnumWords.of(kind) + " is written as .png");
    }
    boolean grid =
        kind != Kind.HEIGHTS || !(extension.equals("zip") || ContourFiles.isWritable(file));
    if (grid) {
      SampleDepth.of(file, bits);
    }
    try (Workers workers = new Workers()) {
      OutputFile.write(
          file,
          spec.files(),
          () ->
              grid
                  ? writeGrid(spec.terrain(), new WorldBuilder().landform(spec, workers.newJob()))
                  : extension.equals("zip")
                      ? writeProject(spec)
                      : writeContours(spec, workers.newJob()));
    }
  }

  private String writeProject(WorldSpec spec) {
    Project.save(spec, file);
    return "the scene and its inputs";
  }

  private String writeContours(WorldSpec spec, Job job) {
    WorldBuilder builder = new WorldBuilder();
    List<Contour> contours = builder.contours(spec, job);
    ContourFiles.write(file, contours, builder.place(spec).extent());
    return contours.size() + " contours";
  }

  private String writeGrid(TerrainSpec terrain, Landform landform) {
    Land land = landform.land();
    landform.notes().forEach(Notes::add);
    NoiseSource.Tile tile = terrain.source() instanceof NoiseSource noise ? noise.tile() : null;
    Elevation heights =
        tile == null
            ? landform.placement().elevationOf(land)
            : Elevation.of(land, tile.x(), tile.z());
    return switch (kind) {
      case HEIGHTS ->
          OutputFile.heights(
              file,
              heights,
              bits,
              terrain.mapping(landform.placement()).orElse(land.heights().range()));
      case FLOW -> {
        if (landform.flow() == null) {
          throw new BadInputException(
              "the scene has no flow; set terrain.erosion.hydraulic to true");
        }
        yield OutputFile.heights(
            file,
            landform.placement().elevationOf(new Land(landform.flow(), land.extent())),
            bits,
            Range.UNIT);
      }
      case RGBA -> writePicture(TerrainMaps.rgba(land));
      case NORMALS -> writePicture(TerrainMaps.normals(land));
      case PREVIEW -> writePicture(TerrainMaps.shaded(land));
    };
  }

  private String writePicture(Pixels picture) {
    AtomicFile.write(file, ImageEncoder.png(picture));
    return picture.width() + "x" + picture.height();
  }
}
