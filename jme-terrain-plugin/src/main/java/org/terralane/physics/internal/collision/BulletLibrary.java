package org.terralane.physics.internal.collision;

import com.jme3.bullet.PhysicsSpace;
import com.jme3.bullet.util.NativeLibrary;
import com.jme3.system.NativeLibraries;
import com.jme3.system.NativeLibraryLoader;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Objects;
import java.util.stream.Stream;
import org.terralane.format.internal.io.InputFile;

/** Loads Minie's native library where no jME application has. */
public final class BulletLibrary {
  private BulletLibrary() {}

  /** Returns a new space for a world of any size. It belongs to the calling thread. */
  public static PhysicsSpace newSpace() {
    load();
    return new PhysicsSpace(PhysicsSpace.BroadphaseType.DBVT);
  }

  /**
   * Loads the library from a folder of this process's own, unless it is loaded. Call it before an
   * application starts if another may start in the same instant.
   */
  public static synchronized void load() {
    try {
      NativeLibrary.setStartupMessageEnabled(false);
    } catch (UnsatisfiedLinkError notYet) {
      // The engine unpacks into one shared file, which processes that start together would tear.
      try {
        File folder = Files.createTempDirectory("terralane-bullet-").toFile();
        folder.deleteOnExit();
        NativeLibraryLoader.setCustomExtractionFolder(folder.getPath());
        NativeLibraryLoader.loadNativeLibrary(NativeLibraries.BulletJme.getName(), true);
        Stream.of(Objects.requireNonNull(folder.listFiles())).forEach(File::deleteOnExit);
      } catch (IOException e) {
        throw new UncheckedIOException(
            "cannot unpack Minie's native library: " + InputFile.reason(e), e);
      }
      NativeLibrary.setStartupMessageEnabled(false);
    }
  }
}
