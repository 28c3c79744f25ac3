/** PNG, JPEG and float TIFF images. */
@NullMarked
package org.terralane.format.internal.image;

import org.jspecify.annotations.NullMarked;
