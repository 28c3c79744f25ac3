/** A camera sensor for any scene, and its output: images, ground truth and lane lines. */
@NullMarked
package org.terralane.sensor;

import org.jspecify.annotations.NullMarked;
