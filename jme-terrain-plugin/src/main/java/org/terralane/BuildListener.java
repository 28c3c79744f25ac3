package org.terralane;

import java.util.logging.Level;
import java.util.logging.Logger;
import org.terralane.check.BadInputException;
import org.terralane.world.World;

/**
 * Is notified of the end of each build of a {@link TerralaneState} ends. It is called on the render
 * thread.
 */
@FunctionalInterface
public interface BuildListener {
  /** The world is in the scene, and heights can be asked for. */
  void built(World world);

  /**
   * The world could not be built; the one before it, if any, stays in the scene.
   *
   * @param cause a {@link BadInputException}, whose message is fit for users, if the spec or one of
   *     its files is at fault
   */
  default void failed(Throwable cause) {
    Logger.getLogger(TerralaneState.class.getName())
        .log(
            Level.SEVERE,
            "Terralane could not build the world: " + cause.getMessage(),
            cause instanceof BadInputException ? null : cause);
  }
}
