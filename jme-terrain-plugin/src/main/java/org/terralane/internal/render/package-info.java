/**
 * A built world as jME spatials. Their shaders write the picture and its truth in one pass. A
 * {@code .j3o} holds the names of those that can be saved, so these classes keep their names and
 * their package.
 */
@NullMarked
package org.terralane.internal.render;

import org.jspecify.annotations.NullMarked;
