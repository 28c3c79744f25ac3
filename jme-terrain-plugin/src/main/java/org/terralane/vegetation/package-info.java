/** The settings of what stands on the ground: trees, bushes, rocks and buildings. */
@NullMarked
package org.terralane.vegetation;

import org.jspecify.annotations.NullMarked;
