/**
 * The road as geometry: its course, its profile over the land, its ribbon, and the earthworks that
 * make the land meet it. A <em>station</em> is metres along the road on the map; an <em>offset</em>
 * is metres to the right of its middle.
 */
@NullMarked
package org.terralane.road;

import org.jspecify.annotations.NullMarked;
