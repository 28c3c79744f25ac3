package org.terralane.dataset;

import java.awt.image.Raster;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.BadSettingException;
import org.terralane.check.internal.EnumWords;
import org.terralane.dataset.internal.DatasetFiles;
import org.terralane.format.HeightFiles;
import org.terralane.format.RawLayout;
import org.terralane.format.internal.elevation.VoidPolicy;
import org.terralane.format.internal.image.ImageDecoder;
import org.terralane.format.internal.io.InputFile;
import org.terralane.format.internal.text.JsonReader;
import org.terralane.grid.HeightField;
import org.terralane.grid.Pixels;
import org.terralane.render.Label;
import org.terralane.spec.internal.Specs;

/**
 * A dataset on disk, for reading. Any thread may use it. A file that is missing or damaged throws
 * {@link BadInputException}.
 */
public final class Dataset {
  private static final Pattern RECORD = Pattern.compile("(\\d{6,9})\\.json");

  private final Path root;
  private final Map<Layer, String> layers = new EnumMap<>(Layer.class);
  private final List<Label> classes;
  private final int width;
  private final int height;

  private Dataset(Path root, JsonReader manifest) {
    this.root = root;
    JsonReader version = manifest.get("version");
    if (version.intValue() != Manifest.VERSION) {
      throw version.error("must be " + Manifest.VERSION + "; this dataset needs another Terralane");
    }
    for (Layer layer : Layer.values()) {
      manifest
          .get("layers")
          .find(EnumWords.of(layer))
          .ifPresent(
              extension -> {
                if (!extension.text().matches("[a-z]{3,4}")) {
                  throw extension.error("must be the extension of its files");
                }
                layers.put(layer, extension.text());
              });
    }
    classes = manifest.get("classes").items().stream().map(Dataset::label).toList();
    JsonReader camera = manifest.find("scene").orElse(manifest).get("camera");
    width = camera.get("width").intValue();
    height = camera.get("height").intValue();
  }

  private static Label label(JsonReader entry) {
    int rgb =
        entry.get("color").items(3).stream()
            .mapToInt(JsonReader::intValue)
            .reduce(0, (sum, part) -> (sum << 8) | part);
    try {
      return new Label(entry.get("id").intValue(), entry.get("name").text(), rgb);
    } catch (BadSettingException e) {
      throw entry.error("has a wrong entry: " + e.getMessage());
    }
  }

  /** Tells whether a folder holds a dataset. */
  public static boolean isIn(Path folder) {
    return Files.isRegularFile(folder.resolve(Manifest.NAME));
  }

  /** Opens the dataset in a folder. */
  public static Dataset open(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new BadInputException(folder, "no such folder");
    }
    if (!isIn(folder)) {
      throw new BadInputException(
          folder,
          "this folder has no "
              + Manifest.NAME
              + ", so it is no dataset"
              + within(folder).findFirst().map(inside -> "; " + inside + " is one").orElse(""));
    }
    return new Dataset(folder, JsonReader.read(folder.resolve(Manifest.NAME)));
  }

  /** Opens the dataset in a folder or, if there is none, those in its subfolders. */
  public static List<Dataset> openAll(Path folder) {
    List<Dataset> inside =
        isIn(folder) || !Files.isDirectory(folder)
            ? List.of()
            : within(folder).map(Dataset::open).toList();
    return inside.isEmpty() ? List.of(open(folder)) : inside;
  }

  private static Stream<Path> within(Path folder) {
    return DatasetFolder.list(folder).stream().filter(Dataset::isIn);
  }

  /** Returns its folder. */
  public Path root() {
    return root;
  }

  /** Returns the pixels across each frame. */
  public int width() {
    return width;
  }

  /** Returns the pixels down each frame. */
  public int height() {
    return height;
  }

  /** Returns the semantic classes of its label images. */
  public List<Label> classes() {
    return classes;
  }

  /** Tells whether it has a layer. */
  public boolean has(Layer layer) {
    return layers.containsKey(layer);
  }

  /** Tells whether all of a frame's files are there. */
  public boolean has(int frame) {
    return DatasetFolder.has(root, layers, frame);
  }

  /** Returns the numbers of the frames that were finished, in order. */
  public List<Integer> frames() {
    Path folder = root.resolve(EnumWords.of(Layer.FRAMES));
    return (Files.isDirectory(folder) ? DatasetFolder.list(folder) : List.<Path>of())
        .stream()
            .filter(file -> file.toFile().length() > 0)
            .map(file -> RECORD.matcher(String.valueOf(file.getFileName())))
            .filter(Matcher::matches)
            .map(name -> Integer.valueOf(name.group(1)))
            .sorted()
            .toList();
  }

  /** Returns the file of a frame in a layer that it has. */
  public Path file(Layer layer, int frame) {
    String extension = layers.get(layer);
    if (extension == null) {
      throw new BadInputException(root, "the dataset has no " + EnumWords.of(layer));
    }
    return layer.file(root, frame, extension);
  }

  /** Returns a frame's camera, lane lines and instances. */
  public FrameInfo info(int frame) {
    FrameInfo info = FrameInfo.read(file(Layer.FRAMES, frame));
    requireSize(file(Layer.FRAMES, frame), info.lens().width(), info.lens().height());
    return info;
  }

  /** Returns a frame's image. */
  public Pixels picture(int frame) {
    Pixels picture = ImageDecoder.read(file(Layer.IMAGES, frame));
    requireSize(file(Layer.IMAGES, frame), picture.width(), picture.height());
    return picture;
  }

  /** Returns a frame's labels, paint, shape or instances, from the top row. */
  public int[] mask(Layer layer, int frame) {
    Raster mask = ImageDecoder.decode(file(layer, frame)).getRaster();
    requireSize(file(layer, frame), mask.getWidth(), mask.getHeight());
    return mask.getSamples(0, 0, width, height, 0, new int[width * height]);
  }

  /** Returns a frame's depth. */
  public HeightField depth(int frame) {
    // A lone near or far pixel is no spike.
    RawLayout asStored = Specs.with(RawLayout.DEFAULT, "voids", VoidPolicy.DECLARED);
    HeightField depth = HeightFiles.read(file(Layer.DEPTH, frame), asStored).heights();
    requireSize(file(Layer.DEPTH, frame), depth.width(), depth.height());
    return depth;
  }

  /** Reads all of a frame's files, to find one that is damaged. */
  public void verify(int frame) {
    for (Layer layer : layers.keySet()) {
      switch (layer) {
        case FRAMES -> info(frame);
        case DEPTH -> depth(frame);
        case FLOW -> {
          if (InputFile.bytes(file(layer, frame)).length
              != Float.BYTES * (3 + 2L * width * height)) {
            throw new BadInputException(
                file(layer, frame), "the file is not as long as a frame's flow");
          }
        }
        default -> mask(layer, frame);
      }
    }
  }

  private void requireSize(Path file, int fileWidth, int fileHeight) {
    DatasetFiles.requireSize(file, fileWidth, fileHeight, width, height);
  }
}
