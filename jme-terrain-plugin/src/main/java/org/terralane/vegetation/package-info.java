/**
 * What stands on the ground: trees, bushes, rocks and buildings. Where each stands, and the shapes
 * of the built-in ones.
 */
@NullMarked
package org.terralane.vegetation;

import org.jspecify.annotations.NullMarked;
