package org.terralane.physics;

import com.jme3.bullet.PhysicsSpace;
import com.jme3.bullet.util.NativeLibrary;
import com.jme3.system.JmeSystem;
import com.jme3.system.NativeLibraries;
import com.jme3.system.NativeLibraryLoader;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Objects;
import org.terralane.format.InputFile;

/** Loads Minie's native library where no jME application has. */
public final class Bullet {
  private Bullet() {}

  /** Returns a new space for a world of any size. It belongs to the calling thread. */
  public static PhysicsSpace newSpace() {
    load();
    return new PhysicsSpace(PhysicsSpace.BroadphaseType.DBVT);
  }

  private static synchronized void load() {
    try {
      NativeLibrary.setStartupMessageEnabled(false);
    } catch (UnsatisfiedLinkError notYet) {
      // The engine unpacks into one shared file, which shards that start together would tear.
      try {
        File folder = Files.createTempDirectory("terralane-bullet-").toFile();
        folder.deleteOnExit();
        NativeLibraryLoader.extractNativeLibrary(
            JmeSystem.getPlatform(), NativeLibraries.BulletJme.getName(), folder);
        for (File library : Objects.requireNonNull(folder.listFiles())) {
          library.deleteOnExit();
          System.load(library.getPath());
        }
      } catch (IOException e) {
        throw new UncheckedIOException(
            "cannot unpack Minie's native library: " + InputFile.reason(e), e);
      }
      NativeLibrary.setStartupMessageEnabled(false);
    }
  }
}
