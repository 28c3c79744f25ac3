package org.terralane.format.internal.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes a file so that a reader, or a crash, finds either all of it or none. */
public final class AtomicFile {
  private static final Pattern TEMP_NAME = Pattern.compile("\\.(.+)\\.[0-9a-f-]{36}\\.part");

  private AtomicFile() {}

  /** Writes a file's content to a temporary file. */
  @FunctionalInterface
  public interface Content {
    /** Creates the temporary file, and closes it. */
    void writeTo(Path temp) throws IOException;
  }

  /**
   * Writes a hidden temporary file beside the target and renames it. Several processes may write
   * one file.
   *
   * @throws UncheckedIOException with a one-line message that names the file and the cause
   */
  public static void write(Path file, byte[] content) {
    write(file, temp -> Files.write(temp, content, StandardOpenOption.CREATE_NEW));
  }

  /** Writes a file that is too large to hold in memory. */
  public static void write(Path file, Content content) {
    Path temp = file.resolveSibling("." + file.getFileName() + "." + UUID.randomUUID() + ".part");
    try {
      try {
        content.writeTo(temp);
        Files.move(temp, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(temp);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(file + ": cannot write: " + InputFile.reason(e), e);
    }
  }

  /** Returns the name of the file that a temporary file was to become, if this is one. */
  public static Optional<String> targetOf(Path temp) {
    Matcher matcher = TEMP_NAME.matcher(String.valueOf(temp.getFileName()));
    return matcher.matches() ? Optional.of(matcher.group(1)) : Optional.empty();
  }
}
