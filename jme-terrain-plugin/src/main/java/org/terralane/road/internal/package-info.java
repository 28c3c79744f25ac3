/**
 * Road construction: vertical profile design, surface meshes, bridges, bitumen textures, and the
 * earthworks that make the land meet the road.
 */
@NullMarked
package org.terralane.road.internal;

import org.jspecify.annotations.NullMarked;
