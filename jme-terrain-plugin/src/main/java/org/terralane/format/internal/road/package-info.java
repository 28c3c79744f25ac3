/** Road layouts from center lines and from OpenDRIVE. */
@NullMarked
package org.terralane.format.internal.road;

import org.jspecify.annotations.NullMarked;
