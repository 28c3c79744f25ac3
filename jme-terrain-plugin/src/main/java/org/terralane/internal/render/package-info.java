/**
 * The names by which version 1 of {@code .j3o} files knows the savable classes of {@code
 * org.terralane.render.internal}. The engine loads a class by its name, and has no way to register
 * another for it.
 */
@NullMarked
package org.terralane.internal.render;

import org.jspecify.annotations.NullMarked;
