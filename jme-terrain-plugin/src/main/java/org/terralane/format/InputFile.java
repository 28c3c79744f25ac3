package org.terralane.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import org.terralane.check.BadInputException;

/** Reads the files that users supply. Every reader starts here, so all decode and fail alike. */
public final class InputFile {
  private static final int MEGABYTE = 1 << 20;
  private static final int MAX_BINARY = 1024 * MEGABYTE;
  private static final int MAX_TEXT = 64 * MEGABYTE;
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private InputFile() {}

  /** Returns a file's bytes. */
  public static byte[] bytes(Path file) {
    return read(file, MAX_BINARY);
  }

  /**
   * Returns a file's text with {@code \n} line ends. It may be UTF-8 or UTF-16, with or without a
   * byte-order mark, or Windows-1252.
   */
  public static String text(Path file) {
    return text(file, MAX_TEXT);
  }

  /** Returns the text of a grid, which may be as large as a binary file. */
  static String longText(Path file) {
    return text(file, MAX_BINARY);
  }

  /** Returns what follows the last dot of a file's name, in lower case. */
  public static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.contains(".")
        ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)
        : "";
  }

  private static String text(Path file, int limit) {
    String text = decode(read(file, limit));
    if (text.indexOf(0) >= 0) {
      throw new BadInputException(file, "this is not a text file");
    }
    return text.replace(String.valueOf(BYTE_ORDER_MARK), "")
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  /** Says in plain words why the system refused a file. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    }
    String reason = failure instanceof FileSystemException e ? e.getReason() : failure.getMessage();
    return reason == null ? "input or output failed" : reason.toLowerCase(Locale.ROOT);
  }

  private static byte[] read(Path file, int limit) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file, "this is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      // A pipe has no size, so the read is bounded too.
      byte[] bytes = Files.size(file) > limit ? null : in.readNBytes(limit + 1);
      if (bytes == null || bytes.length > limit) {
        throw new BadInputException(
            file, "the file is over the limit of " + limit / MEGABYTE + " MB");
      }
      return bytes;
    } catch (IOException e) {
      throw new BadInputException(file, reason(e));
    }
  }

  private static String decode(byte[] bytes) {
    if (bytes.length >= 2) {
      if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE)
          || (bytes[0] != 0 && bytes[1] == 0)) {
        return new String(bytes, StandardCharsets.UTF_16LE);
      }
      if ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF)
          || (bytes[0] == 0 && bytes[1] != 0)) {
        return new String(bytes, StandardCharsets.UTF_16BE);
      }
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }
}
