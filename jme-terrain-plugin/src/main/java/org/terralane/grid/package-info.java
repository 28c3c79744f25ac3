/** Height fields, pictures and the vectors that measure them. Row 0 is north. */
@NullMarked
package org.terralane.grid;

import org.jspecify.annotations.NullMarked;
