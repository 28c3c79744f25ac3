/** Man-made things as plain triangles: what stands beside a road, and a car. */
@NullMarked
package org.terralane.internal.prop;

import org.jspecify.annotations.NullMarked;
