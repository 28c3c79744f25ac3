package org.terralane.headless;

/** An OpenGL 3.3 core context that is current on the thread that opened it. */
interface GlContext extends AutoCloseable {
  @Override
  void close();
}
