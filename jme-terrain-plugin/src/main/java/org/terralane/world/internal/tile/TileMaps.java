package org.terralane.world.internal.tile;

import org.jspecify.annotations.Nullable;
import org.terralane.cover.internal.GroundLook;
import org.terralane.cover.internal.GroundMap;
import org.terralane.cover.internal.ShadingMap;

/**
 * What the ground's shader reads on one tile, with a border around it.
 *
 * @param shading {@link ShadingMap a texel for each height sample}
 * @param farColor {@link GroundLook#writeFarColor a texel for each cell}, or on a coarse tile for
 *     each height sample
 * @param layers each cell's layer and edge distance, on the window of {@code farColor}; null on a
 *     coarse tile, which is seen from too far for textures
 * @param paint {@link PaintMaps what edits paint}; null with no paint
 */
public record TileMaps(
    GroundMap shading, GroundMap farColor, @Nullable GroundMap layers, @Nullable GroundMap paint) {}
