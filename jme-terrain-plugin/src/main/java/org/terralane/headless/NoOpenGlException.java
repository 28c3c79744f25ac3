package org.terralane.headless;

import org.jspecify.annotations.Nullable;

/** This machine gives no OpenGL context. The message is one line that says what to do. */
public final class NoOpenGlException extends RuntimeException {
  NoOpenGlException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
