/** Land beyond and between the samples of the base grid. */
@NullMarked
package org.terralane.height.internal;

import org.jspecify.annotations.NullMarked;
