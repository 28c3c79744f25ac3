package org.terralane.world;

import org.terralane.check.internal.BadSettingException;
import org.terralane.spec.internal.Specs;

/** The height mapping: what a source's heights become, in metres. */
public sealed interface Heights {
  /** The source's own if they are metres, as a contour mountain's are, and otherwise 0 to 180. */
  Heights AUTO = Kept.AUTO;

  /** The source's own, taken as metres; for real elevation files. */
  Heights SOURCE = Kept.SOURCE;

  /** The choices that need no numbers. */
  enum Kept implements Heights {
    /** See {@link Heights#AUTO}. */
    AUTO,
    /** See {@link Heights#SOURCE}. */
    SOURCE
  }

  /** The source's range is mapped to {@code low..high}, both within -12000..12000. */
  record Mapped(double low, double high) implements Heights {

    /** Checks the ranges. */
    public Mapped {
      Specs.checkKey(TerrainSpec.class, "heights", low);
      Specs.checkKey(TerrainSpec.class, "heights", high);
      if (high < low) {
        throw new BadSettingException("heights", "must give the lowest height first");
      }
    }
  }
}
