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
  private static final Pattern DRAFT = Pattern.compile("\\.(.+)\\.[0-9a-f-]{36}\\.part");

  private AtomicFile() {}

  /** Writes a file's content somewhere else first. */
  @FunctionalInterface
  public interface Content {
    /** Makes the draft, and closes it. */
    void writeTo(Path draft) throws IOException;
  }

  /**
   * Writes a hidden draft beside the file and renames it. Several processes may write one file.
   *
   * @throws UncheckedIOException with a one-line message that names the file and the cause
   */
  public static void write(Path file, byte[] content) {
    write(file, draft -> Files.write(draft, content, StandardOpenOption.CREATE_NEW));
  }

  /** Writes a file that is too large to hold in memory. */
  public static void write(Path file, Content content) {
    Path draft = file.resolveSibling("." + file.getFileName() + "." + UUID.randomUUID() + ".part");
    try {
      try {
        content.writeTo(draft);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(file + ": cannot write: " + InputFile.reason(e), e);
    }
  }

  /** Returns the name of the file that a draft was to become, if this is a draft. */
  public static Optional<String> targetOf(Path draft) {
    Matcher matcher = DRAFT.matcher(String.valueOf(draft.getFileName()));
    return matcher.matches() ? Optional.of(matcher.group(1)) : Optional.empty();
  }
}
