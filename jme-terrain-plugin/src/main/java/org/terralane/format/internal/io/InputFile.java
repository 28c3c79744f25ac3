package org.terralane.format.internal.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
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
  static final char BYTE_ORDER_MARK = 0xFEFF;
  static final String NOT_TEXT = "this is not a text file";

  /**
   * The bytes from which a file is memory-mapped and not read. Windows locks a file while it is
   * mapped.
   */
  private static final int LARGE = 64 << 20;

  private InputFile() {}

  /** Returns a file's bytes. */
  public static byte[] bytes(Path file) {
    return read(file, InputLimits.FILE_BYTES);
  }

  /** Returns a file's bytes. A large file's take no heap, so its header can be checked first. */
  public static ByteBuffer buffer(Path file) {
    try {
      if (!Files.isRegularFile(file) || Files.size(file) < LARGE) {
        return ByteBuffer.wrap(bytes(file));
      }
      try (FileChannel channel = FileChannel.open(file)) {
        checkSize(file, channel.size(), InputLimits.FILE_BYTES);
        return channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
      }
    } catch (IOException e) {
      throw new BadInputException(file, reason(e));
    }
  }

  /**
   * Returns a file's text with {@code \n} line ends. It may be UTF-8 or UTF-16, with or without a
   * byte-order mark, or Windows-1252.
   */
  public static String text(Path file) {
    byte[] bytes = read(file, InputLimits.TEXT_BYTES);
    String text = new String(bytes, charsetOf(bytes));
    if (text.indexOf(0) >= 0) {
      throw new BadInputException(file, NOT_TEXT);
    }
    return text.replace(String.valueOf(BYTE_ORDER_MARK), "")
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  /** Returns what follows the last dot of a file's name, in lower case. */
  public static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.contains(".")
        ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)
        : "";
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

  /** Opens a file of at most so many bytes. */
  static InputStream open(Path file, int limit) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file, "this is a folder, not a file");
    }
    try {
      checkSize(file, Files.size(file), limit);
      return Files.newInputStream(file);
    } catch (IOException e) {
      throw new BadInputException(file, reason(e));
    }
  }

  /** Closes what could not be used, and returns why it could not. */
  static IOException closeAfter(IOException failure, Closeable opened) {
    try {
      opened.close();
    } catch (IOException alsoFailed) {
      failure.addSuppressed(alsoFailed);
    }
    return failure;
  }

  private static byte[] read(Path file, int limit) {
    try (InputStream in = open(file, limit)) {
      // A pipe has no size, so the read is bounded too.
      byte[] bytes = in.readNBytes(limit + 1);
      checkSize(file, bytes.length, limit);
      return bytes;
    } catch (IOException e) {
      throw new BadInputException(file, reason(e));
    }
  }

  private static void checkSize(Path file, long bytes, int limit) {
    if (bytes > limit) {
      throw new BadInputException(file, InputLimits.exceeded(limit >> 20, "MB"));
    }
  }

  /** Detects a text's encoding from its bytes, which may end within a character. */
  static Charset charsetOf(byte[] bytes) {
    if (bytes.length >= 2) {
      if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE)
          || (bytes[0] != 0 && bytes[1] == 0)) {
        return StandardCharsets.UTF_16LE;
      }
      if ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF)
          || (bytes[0] == 0 && bytes[1] != 0)) {
        return StandardCharsets.UTF_16BE;
      }
    }
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer scratch = CharBuffer.allocate(1 << 12);
    CoderResult result = CoderResult.OVERFLOW;
    while (result.isOverflow()) {
      result = decoder.decode(in, scratch.clear(), false);
    }
    return result.isError() ? Charset.forName("windows-1252") : StandardCharsets.UTF_8;
  }
}
