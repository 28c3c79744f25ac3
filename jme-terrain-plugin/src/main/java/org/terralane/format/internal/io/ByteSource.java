package org.terralane.format.internal.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;

/**
 * A file of any size, of which parts are read by position. It is open only while a {@link Reader}
 * or a stream is. A pipe can be read only once, so its bytes are held.
 */
public final class ByteSource {
  private final Path file;
  private final long size;
  private final byte @Nullable [] piped;

  /** Finds a file and its size. */
  public ByteSource(Path file) {
    this.file = file;
    piped = Files.isRegularFile(file) ? null : InputFile.bytes(file);
    try {
      size = piped == null ? Files.size(file) : piped.length;
    } catch (IOException e) {
      throw failed(e);
    }
  }

  public Path file() {
    return file;
  }

  public long size() {
    return size;
  }

  /** Returns its first bytes, or all if there are fewer. */
  public ByteBuffer head(int length) {
    try (Reader reader = open()) {
      return reader.read(0, (int) Math.min(size, length));
    }
  }

  /** Returns all its bytes, as {@link InputFile#buffer} does. */
  public ByteBuffer whole() {
    return piped == null ? InputFile.buffer(file) : ByteBuffer.wrap(piped);
  }

  /** Opens it to be read from its start, if it is within the limit for that. */
  public InputStream stream() {
    return piped == null
        ? InputFile.open(file, InputLimits.FILE_BYTES)
        : new ByteArrayInputStream(piped);
  }

  /** Opens it for positional reads. */
  public Reader open() {
    try {
      return new Reader(piped == null ? Files.newByteChannel(file) : null);
    } catch (IOException e) {
      throw failed(e);
    }
  }

  private BadInputException failed(IOException cause) {
    return new BadInputException(file, InputFile.reason(cause));
  }

  /** The open file, for one thread. */
  public final class Reader implements AutoCloseable {
    private final @Nullable SeekableByteChannel channel;

    private Reader(@Nullable SeekableByteChannel channel) {
      this.channel = channel;
    }

    /** Returns some bytes in an array of their own. */
    public ByteBuffer read(long position, int length) {
      if (position < 0 || position > size - length) {
        throw cutShort();
      }
      ByteBuffer bytes = ByteBuffer.allocate(length);
      if (channel == null) {
        return bytes.put(Objects.requireNonNull(piped), (int) position, length).flip();
      }
      try {
        channel.position(position);
        while (bytes.hasRemaining()) {
          if (channel.read(bytes) < 0) {
            throw cutShort();
          }
        }
      } catch (IOException e) {
        throw failed(e);
      }
      return bytes.flip();
    }

    private BadInputException cutShort() {
      return new BadInputException(file, "the file is cut short at byte " + size);
    }

    @Override
    public void close() {
      try {
        if (channel != null) {
          channel.close();
        }
      } catch (IOException e) {
        throw failed(e);
      }
    }
  }
}
