package org.terralane.render.internal;

import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.scene.Node;
import com.jme3.util.clone.Cloner;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The node of a world's ground. A sensor finds the view by it, and it gives a {@code .j3o} its
 * version.
 */
public class WorldNode extends Node {
  private static final int VERSION = 2;

  private @Nullable WorldView view;

  /** For loading. */
  protected WorldNode() {}

  WorldNode(WorldView view) {
    super("Terralane ground");
    this.view = view;
  }

  /** Returns the view that keeps this node, which a clone or a loaded one has not. */
  Optional<WorldView> view() {
    return Optional.ofNullable(view);
  }

  @Override
  public void cloneFields(Cloner cloner, Object original) {
    super.cloneFields(cloner, original);
    view = null;
  }

  @Override
  public void write(JmeExporter exporter) throws IOException {
    super.write(exporter);
    exporter.getCapsule(this).write(VERSION, "terralaneVersion", 0);
  }

  @Override
  public void read(JmeImporter importer) throws IOException {
    int version = importer.getCapsule(this).readInt("terralaneVersion", 0);
    if (version > VERSION) {
      throw new IOException(
          "this world was saved in version " + version + " of the format, by a newer Terralane");
    }
    super.read(importer);
  }
}
