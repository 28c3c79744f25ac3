package org.terralane.edit;

import org.terralane.check.Internal;

/** An edit that acts on an area. */
@Internal
public interface AreaEdit {
  /** Returns where it acts. */
  Area area();
}
