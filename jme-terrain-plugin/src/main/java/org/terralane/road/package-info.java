/**
 * A road's settings, and the queries on a built one. Positions are Frenet coordinates: a
 * <em>station</em> is metres along the road on the map; an <em>offset</em> is metres to the right
 * of its middle.
 */
@NullMarked
package org.terralane.road;

import org.jspecify.annotations.NullMarked;
