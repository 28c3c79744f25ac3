package org.terralane.geo.internal;

import org.jspecify.annotations.Nullable;

/**
 * What a height source knows of where its terrain lies.
 *
 * @param version that of the scene
 * @param frame the frame that its files are to be brought into; null if they are fitted to the
 *     terrain instead
 * @param anchored whether the source gives the terrain its shape, and not just detail
 */
public record Site(int version, @Nullable LocalFrame frame, boolean anchored) {
  /** That of a source that is asked for heights outside any scene. */
  public static final Site NOWHERE = new Site(1, null, false);

  /** Returns the site of a source that only adds detail, and is fitted to the terrain. */
  public Site elsewhere() {
    return new Site(version, null, false);
  }
}
