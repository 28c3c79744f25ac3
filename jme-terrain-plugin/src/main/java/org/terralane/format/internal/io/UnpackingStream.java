package org.terralane.format.internal.io;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;

/**
 * The content of a gzip file, or of one entry of a zip, unpacked as it is read. It is held to the
 * limit of a file, and its checksum is verified at its end.
 */
public final class UnpackingStream extends InputStream {
  private final Path file;
  private final InputStream in;
  private final Closeable archive;
  private final @Nullable ZipEntry entry;
  private final CRC32 checksum = new CRC32();
  private long count;

  private UnpackingStream(Path file, InputStream in, Closeable archive, @Nullable ZipEntry entry) {
    this.file = file;
    this.in = in;
    this.archive = archive;
    this.entry = entry;
  }

  /** Opens a gzip file. */
  public static InputStream gzip(ByteSource bytes) {
    InputStream packed = bytes.stream();
    try {
      InputStream in = new GZIPInputStream(packed, 1 << 16);
      return new UnpackingStream(bytes.file(), in, in, null);
    } catch (IOException e) {
      throw damaged(bytes.file(), InputFile.closeAfter(e, packed));
    }
  }

  /** Returns the files in a zip. */
  public static List<ZipEntry> entries(Path file) {
    try (ZipFile zip = ZipArchive.open(file)) {
      return zip.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::new).toList();
    } catch (IOException e) {
      throw damaged(file, e);
    }
  }

  /** Opens one of them. */
  public static InputStream zip(Path file, ZipEntry entry) {
    try {
      ZipFile zip = ZipArchive.open(file);
      try {
        InputStream in = zip.getInputStream(entry);
        if (in == null) {
          throw new ZipException("it changed while it was read");
        }
        return new UnpackingStream(file, in, zip, entry);
      } catch (IOException e) {
        throw InputFile.closeAfter(e, zip);
      }
    } catch (IOException e) {
      throw damaged(file, e);
    }
  }

  @Override
  public int read() {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] into, int offset, int length) {
    try {
      int read = in.read(into, offset, length);
      count += Math.max(0, read);
      if (count > InputLimits.FILE_BYTES) {
        throw new BadInputException(
            file, InputLimits.exceeded(InputLimits.FILE_BYTES >> 20, "MB when unpacked"));
      }
      // The JDK verifies a gzip file, but not a zip.
      if (entry != null) {
        checksum.update(into, offset, Math.max(0, read));
        if (read < 0 && checksum.getValue() != entry.getCrc()) {
          throw new ZipException("wrong checksum");
        }
      }
      return read;
    } catch (IOException e) {
      throw damaged(file, e);
    }
  }

  @Override
  public void close() throws IOException {
    archive.close();
  }

  private static BadInputException damaged(Path file, IOException cause) {
    return new BadInputException(
        file,
        "cannot unpack: "
            + (cause instanceof EOFException ? "it is cut short" : InputFile.reason(cause)));
  }
}
