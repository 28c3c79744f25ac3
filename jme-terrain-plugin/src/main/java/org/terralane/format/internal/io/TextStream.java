package org.terralane.format.internal.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;

/**
 * Reads a text file that may be too large to hold, in the encodings of {@link InputFile#text}.
 * Lines end with {@code \n}.
 */
public final class TextStream implements AutoCloseable {
  private static final int BUFFER = 1 << 16;

  private final Path file;
  private final Reader reader;
  private final char[] buffer = new char[BUFFER];
  private int at;
  private int filled;
  private int last;
  private boolean afterReturn;
  private int line = 1;

  /** Opens a file, and detects its encoding from its start. */
  public TextStream(Path file) {
    this(file, InputFile.open(file, InputLimits.FILE_BYTES));
  }

  /** Takes over a stream of a file's content. */
  public TextStream(Path file, InputStream content) {
    this(file, content, InputFile::charsetOf);
  }

  private TextStream(Path file, InputStream content, Function<byte[], Charset> detection) {
    this.file = file;
    InputStream in = new BufferedInputStream(content);
    try {
      in.mark(BUFFER);
      byte[] start = in.readNBytes(BUFFER);
      in.reset();
      reader = new InputStreamReader(in, detection.apply(start));
    } catch (IOException e) {
      throw new BadInputException(file, InputFile.reason(InputFile.closeAfter(e, in)));
    } catch (BadInputException e) {
      InputFile.closeAfter(new IOException(e), in);
      throw e;
    }
  }

  /** Opens a file of at most so many bytes, and detects its encoding from all of it. */
  public static TextStream checked(Path file, int limit) {
    return new TextStream(
        file,
        InputFile.open(file, limit),
        start -> {
          Charset charset = InputFile.charsetOf(start);
          return charset.equals(StandardCharsets.UTF_8) && start.length == BUFFER && !isUtf8(file)
              ? Charset.forName("windows-1252")
              : charset;
        });
  }

  private static boolean isUtf8(Path file) {
    try (Reader strict = Files.newBufferedReader(file)) {
      strict.transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException e) {
      return false;
    } catch (IOException e) {
      throw new BadInputException(file, InputFile.reason(e));
    }
  }

  /** Returns the next character, or -1 at the end. */
  public int read() {
    int next = raw();
    while (next == InputFile.BYTE_ORDER_MARK || (next == '\n' && afterReturn)) {
      afterReturn = false;
      next = raw();
    }
    if (next == 0) {
      throw new BadInputException(file, InputFile.NOT_TEXT);
    }
    if (next >= 0) {
      line += last == '\n' ? 1 : 0;
      afterReturn = next == '\r';
      next = afterReturn ? '\n' : next;
      last = next;
    }
    return next;
  }

  /** Returns the rest of the line, or its next {@code longest} characters; null at the end. */
  public @Nullable String readLine(int longest) {
    StringBuilder text = new StringBuilder();
    int next = read();
    for (; next >= 0 && next != '\n'; next = read()) {
      if (text.append((char) next).length() == longest) {
        break;
      }
    }
    return next < 0 && text.isEmpty() ? null : text.toString();
  }

  /** Passes over what is left of the line. */
  public void skipLine() {
    int next = last;
    while (next >= 0 && next != '\n') {
      next = read();
    }
  }

  /** Tells whether the last character ended a line. */
  public boolean hasEndedLine() {
    return last == '\n';
  }

  /** Returns an exception about the line of the last character. */
  public BadInputException error(String cause) {
    return new BadInputException(file + ":" + line, cause);
  }

  private int raw() {
    try {
      if (at == filled) {
        at = 0;
        filled = Math.max(0, reader.read(buffer));
      }
      return at < filled ? buffer[at++] : -1;
    } catch (IOException e) {
      throw new BadInputException(file, InputFile.reason(e));
    }
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw new BadInputException(file, InputFile.reason(e));
    }
  }
}
