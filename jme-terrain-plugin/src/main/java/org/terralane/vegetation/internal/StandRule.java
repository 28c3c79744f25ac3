package org.terralane.vegetation.internal;

import org.terralane.cover.internal.CellSite;
import org.terralane.cover.internal.MaterialPalette;
import org.terralane.vegetation.Stand;
import org.terralane.vegetation.Zone;

/** The cells that a stand grows on, by their material, state and habitat. */
final class StandRule {
  private final Stand stand;
  private final boolean[] layers;

  StandRule(Stand stand, MaterialPalette palette) {
    this.stand = stand;
    layers = new boolean[palette.tiles().size()];
    for (int layer = 0; layer < layers.length; layer++) {
      layers[layer] =
          stand.materials().isEmpty()
              || stand
                  .materials()
                  .contains(palette.materials().get(palette.materialOf(layer)).name());
    }
  }

  boolean growsOn(int layer) {
    return layers[layer];
  }

  /**
   * Returns the share of the stand's density that a cell has on average. A hedge's row has none.
   */
  double share(CellSite site, int layer) {
    return stand.zone() == Zone.HEDGE || !holds(site, layer) ? 0 : chance(site);
  }

  /** Returns the chance that a plant grows where the rule holds. */
  double chance(CellSite site) {
    return stand.zone() == Zone.FRINGE ? site.use().fringe() * site.use().fringe() : 1;
  }

  boolean holds(CellSite site, int layer) {
    return layers[layer]
        && (stand.state().isEmpty() || site.alive() == (stand.state().getAsInt() == 1))
        && site.isIn(stand.habitat());
  }
}
