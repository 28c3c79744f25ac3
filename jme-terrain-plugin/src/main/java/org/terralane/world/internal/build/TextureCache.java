package org.terralane.world.internal.build;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.terralane.cover.TileEdges;
import org.terralane.cover.internal.GroundTextures;
import org.terralane.cover.internal.Tile;
import org.terralane.cover.internal.TileSet;
import org.terralane.format.internal.io.AtomicFile;
import org.terralane.grid.Pixels;

/**
 * A disk cache of built-in textures between runs, in the folder that the system property {@code
 * terralane.cache} names; without it nothing is kept. A file counts only if it is whole and was
 * written by this very code. One that is not, or cannot be written, costs time and nothing else.
 */
public final class TextureCache {
  private static final String PROPERTY = "terralane.cache";

  private TextureCache() {}

  /** Deserializes a value. */
  private interface Reader<T> {
    T read(DataInputStream in) throws IOException;
  }

  /** Serializes a value. */
  private interface Writer<T> {
    void write(T value, DataOutputStream out) throws IOException;
  }

  /** A checksum of the plugin's code, which is found once and only if it is needed. */
  private static final class Code {
    static final OptionalLong CHECKSUM = checksum();

    private Code() {}

    private static OptionalLong checksum() {
      CodeSource source = TextureCache.class.getProtectionDomain().getCodeSource();
      if (source == null || !source.getLocation().getProtocol().equals("file")) {
        return OptionalLong.empty();
      }
      try (Stream<Path> files = Files.walk(Path.of(source.getLocation().toURI()))) {
        CRC32C sum = new CRC32C();
        for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
          sum.update(Files.readAllBytes(file));
        }
        return OptionalLong.of(sum.getValue());
      } catch (IOException | URISyntaxException e) {
        return OptionalLong.empty();
      }
    }
  }

  public static TileSet tiles(String name, Supplier<TileSet> make) {
    return cached(
        "material-" + name,
        make,
        in -> {
          List<Tile> tiles = new ArrayList<>();
          for (int left = in.readInt(); left > 0; left--) {
            tiles.add(
                new Tile(
                    new TileEdges(in.readUTF(), in.readUTF(), in.readUTF(), in.readUTF()),
                    in.readDouble(),
                    pixels(in)));
          }
          return new TileSet(name, List.copyOf(tiles), in.readBoolean());
        },
        (set, out) -> {
          out.writeInt(set.tiles().size());
          for (Tile tile : set.tiles()) {
            for (String edge : tile.edges().clockwise()) {
              out.writeUTF(edge);
            }
            out.writeDouble(tile.weight());
            write(tile.image(), out);
          }
          out.writeBoolean(set.blends());
        });
  }

  public static GroundTextures textures(Supplier<GroundTextures> make) {
    return cached(
        "textures",
        make,
        in -> new GroundTextures(pixels(in), pixels(in), pixels(in)),
        (textures, out) -> {
          for (Pixels each : List.of(textures.detail(), textures.variation(), textures.rock())) {
            write(each, out);
          }
        });
  }

  private static Pixels pixels(DataInputStream in) throws IOException {
    Pixels pixels = new Pixels(in.readInt(), in.readInt(), in.readInt());
    in.readFully(pixels.data());
    return pixels;
  }

  private static void write(Pixels pixels, DataOutputStream out) throws IOException {
    out.writeInt(pixels.width());
    out.writeInt(pixels.height());
    out.writeInt(pixels.channels());
    out.write(pixels.data());
  }

  private static <T> T cached(String name, Supplier<T> make, Reader<T> reader, Writer<T> writer) {
    String folder = System.getProperty(PROPERTY, "");
    if (folder.isEmpty() || Code.CHECKSUM.isEmpty()) {
      return make.get();
    }
    Path file = Path.of(folder, name + ".bin");
    return load(file, reader)
        .orElseGet(
            () -> {
              T value = make.get();
              store(file, value, writer);
              return value;
            });
  }

  /** A file ends with a checksum of its content and the code. */
  private static long trailerChecksum(byte[] content, int length) {
    CRC32C sum = new CRC32C();
    sum.update(content, 0, length);
    return (Code.CHECKSUM.orElseThrow() << Integer.SIZE) | sum.getValue();
  }

  private static <T> Optional<T> load(Path file, Reader<T> reader) {
    try {
      byte[] bytes = Files.readAllBytes(file);
      int length = bytes.length - Long.BYTES;
      return length > 0 && ByteBuffer.wrap(bytes).getLong(length) == trailerChecksum(bytes, length)
          ? Optional.of(reader.read(new DataInputStream(new ByteArrayInputStream(bytes))))
          : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static <T> void store(Path file, T value, Writer<T> writer) {
    try {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      DataOutputStream out = new DataOutputStream(bytes);
      writer.write(value, out);
      out.writeLong(trailerChecksum(bytes.toByteArray(), bytes.size()));
      Files.createDirectories(Objects.requireNonNull(file.getParent()));
      AtomicFile.write(file, bytes.toByteArray());
    } catch (IOException | UncheckedIOException e) {
      Logger.getLogger(TextureCache.class.getName()).log(Level.FINE, "cannot keep " + file, e);
    }
  }
}
