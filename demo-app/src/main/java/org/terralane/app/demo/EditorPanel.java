package org.terralane.app.demo;

import com.jme3.scene.Node;
import com.simsilica.lemur.Container;
import com.simsilica.lemur.GuiGlobals;
import com.simsilica.lemur.Panel;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The panel at the side of the window, with its tabs. It outlives its widgets, which are made anew
 * when the scene or the window changes.
 */
final class EditorPanel {
  /** Metres across a world beyond which its overview is lost in the haze of a fair day. */
  private static final double LARGE_EXTENT = 10_000;

  private enum Tab {
    LAND,
    BRUSH,
    COVER,
    ROAD,
    LIGHT,
    CAMERA,
    HISTORY,
    FILES
  }

  private final DemoContext context;
  private final Node node = new Node("editor");
  private final HistoryPage history = new HistoryPage();
  private final FilesPage files;
  private Tab tab = Tab.LAND;
  private boolean open;
  private int refreshes;
  private List<Object> builtFor = List.of();
  private @Nullable Form form;

  EditorPanel(DemoContext context, Path folder) {
    this.context = context;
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
    } else if (context.editor().spec().road() != null && context.cameraRig().free().isEmpty()) {
      context.cameraRig().setMode(CameraRig.Mode.CHASE);
    }
  }

  /** Opens the brushes' tab, or closes the editor if that is open. */
  void toggleBrushes() {
    open = !(open && tab == Tab.BRUSH);
    if (open) {
      show(Tab.BRUSH);
    }
  }

  /** Has the widgets made anew. */
  void refresh() {
    refreshes++;
  }

  /**
   * Opens a tab, with the view that shows best what it changes. A camera that walks or flies stays
   * where it is.
   */
  private void show(Tab wanted) {
    tab = wanted;
    if (context.cameraRig().free().isPresent()) {
      return;
    }
    if (tab == Tab.BRUSH) {
      // From the overview of a large world a brush is smaller than a pixel.
      if (context.editor().extent() > LARGE_EXTENT) {
        context.cameraRig().setMode(CameraRig.Mode.CHASE);
      }
      context.cameraRig().fly(context.simulation().car().pose());
    } else if (tab == Tab.LAND || tab == Tab.COVER) {
      context.cameraRig().showOverview();
    } else if (tab != Tab.HISTORY && tab != Tab.FILES && context.editor().spec().road() != null) {
      context.cameraRig().setMode(tab == Tab.LIGHT ? CameraRig.Mode.CHASE : CameraRig.Mode.HOOD);
    }
  }

  void update(Theme theme, int width, int height) {
    SceneEditor editor = context.editor();
    context.brushes().setActive(open && tab == Tab.BRUSH);
    editor.setOverviewSky(
        context.cameraRig().isOverview()
            && (open ? tab != Tab.LIGHT : editor.extent() > LARGE_EXTENT));
    List<Object> wanted =
        List.of(
            open,
            tab,
            theme,
            refreshes,
            editor.version(),
            context.files().saveCount(),
            tab == Tab.HISTORY
                ? editor.history().entries().stream()
                    .map(entry -> List.of(entry, entry.thumbnail == null))
                    .toList()
                : 0);
    if (!wanted.equals(builtFor)) {
      builtFor = wanted;
      GuiGlobals.getInstance().requestFocus(null);
      node.detachAllChildren();
      form = open ? build(theme, width, height) : null;
    }
    if (form != null) {
      form.update();
    }
  }

  private Form build(Theme theme, int width, int height) {
    Form page = new Form(context.editor(), theme);
    for (List<Tab> tabs :
        List.of(
            List.of(Tab.LAND, Tab.BRUSH, Tab.COVER, Tab.ROAD),
            List.of(Tab.LIGHT, Tab.CAMERA, Tab.HISTORY, Tab.FILES))) {
      page.add(
          theme.row(
              tabs.stream()
                  .map(
                      each ->
                          theme.sized(
                              theme.highlight(
                                  theme.button(
                                      each.name().charAt(0)
                                          + each.name().substring(1).toLowerCase(Locale.ROOT),
                                      () -> show(each)),
                                  each == tab),
                              Form.WIDTH / tabs.size(),
                              30))
                  .toArray(Panel[]::new)));
    }
    page.add(theme.sized(theme.column(), Form.WIDTH, 8));
    SettingPages settings = new SettingPages(page, context.editor());
    switch (tab) {
      case LAND -> new TerrainPage(page, context.editor()).fill();
      case BRUSH -> new BrushPage(page, context, files, this::refresh).fill();
      case COVER -> settings.cover();
      case ROAD -> settings.road();
      case LIGHT -> settings.light();
      case CAMERA -> settings.camera();
      case HISTORY -> history.fill(page, context.editor(), this::refresh);
      case FILES -> files.fill(page, context, this::refresh);
    }
    Container panel = theme.panel(10);
    panel.addChild(page.rows());
    panel.setLocalTranslation(width - theme.px(Form.WIDTH + 32), height - theme.px(12), 10);
    node.attachChild(panel);
    return page;
  }
}
