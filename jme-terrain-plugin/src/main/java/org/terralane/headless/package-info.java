/**
 * An OpenGL context and a jME renderer with no window. It needs {@code jme3-lwjgl3} and {@code
 * lwjgl-egl}.
 */
@NullMarked
package org.terralane.headless;

import org.jspecify.annotations.NullMarked;
