/**
 * Grid algorithms: resampling, Gaussian blur, void filling, texture painting, hillshading and
 * terrain LOD meshing.
 */
@NullMarked
package org.terralane.grid.internal;

import org.jspecify.annotations.NullMarked;
