/** Man-made things as plain triangles: what stands beside a road, and a car. */
@NullMarked
package org.terralane.prop.internal;

import org.jspecify.annotations.NullMarked;
