/** The virtual camera: a picture and its ground truth from one pass over one scene. */
@NullMarked
package org.terralane.sensor;

import org.jspecify.annotations.NullMarked;
