package org.terralane;

import org.terralane.check.BadInputException;
import org.terralane.world.World;

/** Hears how each build of a {@link TerralaneState} ends. It is called on the render thread. */
public interface BuildListener {
  /** The world is in the scene, and heights can be asked for. */
  void built(World world);

  /**
   * The world could not be built; the one before it, if any, stays in the scene.
   *
   * @param cause a {@link BadInputException}, whose message is fit for users, if the spec or one of
   *     its files is at fault
   */
  void failed(Throwable cause);
}
