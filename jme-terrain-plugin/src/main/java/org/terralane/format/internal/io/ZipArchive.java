package org.terralane.format.internal.io;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Spelling;

/** Zip files of named entries. */
public final class ZipArchive {
  /**
   * The signature of the end-of-central-directory record, its length, and where it counts the
   * entries.
   */
  private static final int END = 0x06054B50;

  private static final int END_LENGTH = 22;
  private static final int END_COUNT = 10;

  /** Entries get one date, so that equal content gives equal bytes. */
  private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

  private static final Set<Path> UNPACKED = ConcurrentHashMap.newKeySet();

  private ZipArchive() {}

  /** Tells whether a file came out of a zip, and will be gone when the program ends. */
  public static boolean isUnpacked(Path file) {
    return UNPACKED.stream().anyMatch(file::startsWith);
  }

  /** Tells whether a path that is written in a folder of a zip leads out of that zip. */
  public static boolean escapes(Path folder, Path file) {
    return UNPACKED.stream()
        .anyMatch(root -> folder.startsWith(root) && !file.normalize().startsWith(root));
  }

  /** Writes a zip, with its entries in the map's order. */
  public static void write(Path file, Map<String, byte[]> entries) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        ZipEntry header = new ZipEntry(entry.getKey());
        header.setTimeLocal(DATE);
        zip.putNextEntry(header);
        zip.write(entry.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(file + ": cannot write: " + InputFile.reason(e), e);
    }
    AtomicFile.write(file, bytes.toByteArray());
  }

  /** Unpacks a zip into a new temporary folder, which is deleted when the program ends. */
  public static Path unpack(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(file, "no such file");
    }
    try (ZipFile zip = open(file)) {
      if (zip.size() > InputLimits.ZIP_ENTRIES) {
        throw tooMany(file);
      }
      if (zip.stream().mapToDouble(entry -> Math.abs((double) entry.getSize())).sum()
          > InputLimits.ZIP_BYTES) {
        throw new BadInputException(
            file, InputLimits.exceeded((int) (InputLimits.ZIP_BYTES >> 30), "GB when unpacked"));
      }
      Path folder = Files.createTempDirectory("terralane-" + label(file) + "-");
      UNPACKED.add(folder);
      folder.toFile().deleteOnExit();
      for (ZipEntry entry : zip.stream().filter(each -> !each.isDirectory()).toList()) {
        Path target = folder.resolve(entry.getName().replace('\\', '/')).normalize();
        if (!target.startsWith(folder) || target.equals(folder)) {
          throw new BadInputException(
              file, "the entry " + Spelling.quote(entry.getName()) + " leads out of the zip");
        }
        if (target.getNameCount() - folder.getNameCount() > InputLimits.NESTING) {
          throw new BadInputException(file, InputLimits.tooDeep("folders"));
        }
        makeFolder(Objects.requireNonNull(target.getParent()));
        target.toFile().deleteOnExit();
        copy(zip, entry, target);
      }
      return folder;
    } catch (ZipException | EOFException | InvalidPathException e) {
      throw new BadInputException(file, "this is no zip, or a damaged one: " + e.getMessage());
    } catch (IOException e) {
      throw new BadInputException(file, "cannot unpack: " + InputFile.reason(e));
    }
  }

  /** Returns enough of a zip's name to tell in a message where an unpacked file came from. */
  private static String label(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.substring(
        name.offsetByCodePoints(0, Math.max(0, name.codePointCount(0, name.length()) - 40)));
  }

  /** The JDK reads the whole directory at once, so the entries are counted first. */
  static ZipFile open(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      ByteBuffer end = ByteBuffer.allocate(END_LENGTH).order(ByteOrder.LITTLE_ENDIAN);
      if (channel.read(end, Math.max(0, channel.size() - END_LENGTH)) == END_LENGTH
          && end.getInt(0) == END
          && Short.toUnsignedInt(end.getShort(END_COUNT)) > InputLimits.ZIP_ENTRIES) {
        throw tooMany(file);
      }
    }
    try {
      return new ZipFile(file.toFile());
    } catch (ZipException notUtf8) {
      // Windows writes names in the code page of DOS.
      return new ZipFile(file.toFile(), Charset.forName("IBM437"));
    }
  }

  private static BadInputException tooMany(Path file) {
    return new BadInputException(file, InputLimits.exceeded(InputLimits.ZIP_ENTRIES, "entries"));
  }

  private static void makeFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      makeFolder(Objects.requireNonNull(folder.getParent()));
      Files.createDirectory(folder).toFile().deleteOnExit();
    }
  }

  /** The JDK checks neither an entry's size nor its checksum. */
  private static void copy(ZipFile zip, ZipEntry entry, Path target) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32());
        OutputStream out = Files.newOutputStream(target)) {
      byte[] buffer = new byte[1 << 16];
      long left = entry.getSize();
      for (int count = in.read(buffer); count >= 0 && left >= 0; count = in.read(buffer)) {
        out.write(buffer, 0, count);
        left -= count;
      }
      if (left != 0 || in.getChecksum().getValue() != entry.getCrc()) {
        throw new ZipException("wrong checksum for " + Spelling.quote(entry.getName()));
      }
    }
  }
}
