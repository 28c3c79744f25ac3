/** Height fields, 8-bit images, vectors and intervals. Row 0 is north. */
@NullMarked
package org.terralane.grid;

import org.jspecify.annotations.NullMarked;
