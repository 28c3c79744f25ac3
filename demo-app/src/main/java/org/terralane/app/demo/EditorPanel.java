package org.terralane.app.demo;

import com.jme3.scene.Node;
import com.simsilica.lemur.Container;
import com.simsilica.lemur.GuiGlobals;
import com.simsilica.lemur.Panel;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.terralane.check.internal.EnumWords;

/**
 * The panel at the side of the window, with its tabs. It outlives its widgets, which are made anew
 * when the scene or the window changes.
 */
final class EditorPanel {
  private enum Tab {
    LAND,
    COVER,
    ROAD,
    LIGHT,
    CAMERA,
    HISTORY,
    FILES
  }

  private final DemoContext desk;
  private final Node node = new Node("editor");
  private final HistoryPage history = new HistoryPage();
  private final FilesPage files;
  private Tab tab = Tab.LAND;
  private boolean open;
  private int refills;
  private List<Object> shown = List.of();
  private @Nullable Form form;

  EditorPanel(DemoContext desk, Path folder) {
    this.desk = desk;
    files = new FilesPage(folder);
  }

  Node node() {
    return node;
  }

  boolean isOpen() {
    return open;
  }

  void toggle() {
    open = !open;
    if (open) {
      show(tab);
    } else if (desk.editing().spec().road() != null) {
      desk.viewing().show(CameraRig.Mode.CHASE);
    }
  }

  /** Opens a tab, with the view that shows best what it changes. */
  private void show(Tab wanted) {
    tab = wanted;
    if (tab == Tab.LAND || tab == Tab.COVER) {
      desk.viewing().overlook();
    } else if (tab != Tab.HISTORY && tab != Tab.FILES && desk.editing().spec().road() != null) {
      desk.viewing().show(tab == Tab.LIGHT ? CameraRig.Mode.CHASE : CameraRig.Mode.HOOD);
    }
  }

  void update(Theme theme, int width, int height) {
    SceneEditor editing = desk.editing();
    editing.setSurveying(open && desk.viewing().isOverlooking() && tab != Tab.LIGHT);
    List<Object> wanted =
        List.of(
            open,
            tab,
            theme,
            refills,
            editing.version(),
            desk.filing().saved(),
            tab == Tab.HISTORY
                ? editing.history().entries().stream()
                    .map(entry -> List.of(entry, entry.thumbnail == null))
                    .toList()
                : 0);
    if (!wanted.equals(shown)) {
      shown = wanted;
      GuiGlobals.getInstance().requestFocus(null);
      node.detachAllChildren();
      form = open ? build(theme, width, height) : null;
    }
    if (form != null) {
      form.update();
    }
  }

  private Form build(Theme theme, int width, int height) {
    Form page = new Form(desk.editing(), theme);
    for (List<Tab> tabs :
        List.of(
            List.of(Tab.LAND, Tab.COVER, Tab.ROAD, Tab.LIGHT),
            List.of(Tab.CAMERA, Tab.HISTORY, Tab.FILES))) {
      page.add(
          theme.row(
              tabs.stream()
                  .map(
                      each ->
                          theme.sized(
                              theme.light(
                                  theme.button(
                                      each.name().charAt(0) + EnumWords.of(each).substring(1),
                                      () -> show(each)),
                                  each == tab),
                              Form.WIDTH / tabs.size(),
                              30))
                  .toArray(Panel[]::new)));
    }
    page.add(theme.sized(theme.column(), Form.WIDTH, 8));
    SettingPages settings = new SettingPages(page, desk.editing());
    switch (tab) {
      case LAND -> new TerrainPage(page, desk.editing()).fill();
      case COVER -> settings.cover();
      case ROAD -> settings.road();
      case LIGHT -> settings.light();
      case CAMERA -> settings.camera();
      case HISTORY -> history.fill(page, desk.editing(), () -> refills++);
      case FILES -> files.fill(page, desk, () -> refills++);
    }
    Container panel = theme.panel(10);
    panel.addChild(page.rows());
    panel.setLocalTranslation(width - theme.px(Form.WIDTH + 32), height - theme.px(12), 10);
    node.attachChild(panel);
    return page;
  }
}
