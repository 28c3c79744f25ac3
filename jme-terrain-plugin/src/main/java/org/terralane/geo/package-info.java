/** Where a world lies on the earth. */
@NullMarked
package org.terralane.geo;

import org.jspecify.annotations.NullMarked;
