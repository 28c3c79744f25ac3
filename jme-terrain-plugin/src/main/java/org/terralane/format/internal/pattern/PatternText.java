package org.terralane.format.internal.pattern;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.format.internal.io.InputFile;
import org.terralane.format.internal.io.InputLimits;
import org.terralane.format.internal.io.TextStream;

/** The lines of a pattern file, which may be compressed with gzip. */
final class PatternText implements AutoCloseable {
  /** The characters that a compressed file may unpack to: the largest grid, with separators. */
  private static final int UNPACKED_LIMIT = 1024 << 20;

  private static final int BYTE_ORDER_MARK = 0xFEFF;

  private final Path file;
  private final @Nullable TextStream plain;
  private final Reader packed;
  private final char[] buffer = new char[1 << 13];
  private int at;
  private int filled;
  private long unpacked;
  private boolean afterReturn;
  private int previous;
  private int line = 1;

  PatternText(Path file) {
    this.file = file;
    plain = isCompressed(file) ? null : new TextStream(file);
    packed = plain == null ? gunzip(file) : Reader.nullReader();
  }

  /** Returns a file's extension, or the one before {@code .gz}. */
  static String extension(Path file) {
    return String.valueOf(file.getFileName())
        .toLowerCase(Locale.ROOT)
        .replaceFirst("\\.gz$", "")
        .replaceFirst("^.*\\.|^.*", "");
  }

  /** A browser may unpack a download and keep its name, so the first bytes decide. */
  private static boolean isCompressed(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return (in.read() | in.read() << 8) == GZIPInputStream.GZIP_MAGIC;
    } catch (IOException e) {
      throw new BadInputException(file, InputFile.reason(e));
    }
  }

  private static Reader gunzip(Path file) {
    ByteBuffer bytes = InputFile.buffer(file);
    InputStream source =
        new InputStream() {
          @Override
          public int read() {
            return bytes.hasRemaining() ? bytes.get() & 0xFF : -1;
          }

          @Override
          public int read(byte[] into, int offset, int length) {
            int count = Math.min(length, bytes.remaining());
            bytes.get(into, offset, count);
            return count == 0 && length > 0 ? -1 : count;
          }

          @Override
          public int available() {
            return bytes.remaining();
          }
        };
    try {
      return new InputStreamReader(new GZIPInputStream(source), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw damaged(file);
    }
  }

  /** Returns the next character, or -1 at the end. Lines end with {@code \n}. */
  int read() {
    int next = plain != null ? plain.read() : unpack();
    if (next >= 0) {
      line += previous == '\n' ? 1 : 0;
      previous = next;
    }
    return next;
  }

  private int unpack() {
    while (at < filled || fill()) {
      char next = buffer[at++];
      boolean skipped = next == BYTE_ORDER_MARK || (afterReturn && next == '\n');
      afterReturn = next == '\r';
      if (next == 0) {
        throw new BadInputException(file, "what it unpacks to is not a text file");
      } else if (!skipped) {
        return afterReturn ? '\n' : next;
      }
    }
    return -1;
  }

  private boolean fill() {
    try {
      at = 0;
      filled = Math.max(0, packed.read(buffer));
    } catch (IOException e) {
      throw damaged(file);
    }
    unpacked += filled;
    if (unpacked > UNPACKED_LIMIT) {
      throw new BadInputException(file, InputLimits.exceeded(UNPACKED_LIMIT >> 20, "MB unpacked"));
    }
    return filled > 0;
  }

  /** Reads a compressed file to its end, where its checksum is. */
  void verify() {
    boolean more = plain == null;
    while (more) {
      more = fill();
    }
  }

  private static BadInputException damaged(Path file) {
    return new BadInputException(file, "the gzip data is damaged or cut short");
  }

  /** Returns the rest of the line, or its next {@code longest} characters; null at the end. */
  @Nullable String readLine(int longest) {
    int next = read();
    if (next < 0) {
      return null;
    }
    StringBuilder text = new StringBuilder();
    while (next >= 0 && next != '\n' && text.append((char) next).length() < longest) {
      next = read();
    }
    return text.toString();
  }

  /** Passes over what is left of the line. */
  void skipLine() {
    boolean more = true;
    while (more && !hasEndedLine()) {
      more = read() >= 0;
    }
  }

  boolean hasEndedLine() {
    return previous == '\n';
  }

  /** Returns an exception about the line of the last character. */
  BadInputException error(String cause) {
    return new BadInputException(file + ":" + line, cause);
  }

  @Override
  public void close() {
    try (plain) {
      packed.close();
    } catch (IOException e) {
      throw new BadInputException(file, InputFile.reason(e));
    }
  }
}
