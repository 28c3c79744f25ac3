/**
 * A built world as jME spatials. Their shaders write the image and its ground truth in one pass. A
 * {@code .j3o} holds the names of the savable classes, so one that is renamed leaves a subclass
 * under its old name.
 */
@NullMarked
package org.terralane.render.internal;

import org.jspecify.annotations.NullMarked;
