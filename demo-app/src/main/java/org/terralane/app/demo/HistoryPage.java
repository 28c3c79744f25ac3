package org.terralane.app.demo;

import com.jme3.input.event.MouseButtonEvent;
import com.jme3.scene.Spatial;
import com.simsilica.lemur.Button;
import com.simsilica.lemur.Container;
import com.simsilica.lemur.Insets3f;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.event.DefaultMouseListener;
import com.simsilica.lemur.event.MouseEventControl;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terralane.check.internal.Require;
import org.terralane.scene.internal.SceneWriter;

/**
 * The editor's page for the history: a grid of thumbnails, and the settings of the world that is
 * shown.
 */
final class HistoryPage {
  /** The size of a thumbnail, and how many a page has in a row and in all. */
  static final int THUMBNAIL_WIDTH = 108;

  static final int THUMBNAIL_HEIGHT = 61;
  private static final int COLUMNS = 3;
  private static final int PAGE_SIZE = 9;
  private static final int MAX_LINES = 11;

  private int page;

  /** Fills a form. {@code refresh} has it filled again. */
  void fill(Form form, SceneEditor editor, Runnable refresh) {
    Theme theme = form.theme();
    List<UndoHistory.Entry> newestFirst = new ArrayList<>(editor.history().entries());
    Collections.reverse(newestFirst);
    IntFunction<Runnable> turnPage =
        by ->
            () -> {
              page = Math.max(0, Math.min((newestFirst.size() - 1) / PAGE_SIZE, page + by));
              refresh.run();
            };
    form.add(
        theme.row(
            theme.button("Undo", editor::undo),
            theme.button("Redo", editor::redo),
            theme.button("Newer", turnPage.apply(-1)),
            theme.button("Older", turnPage.apply(1))));
    UndoHistory.Entry current = editor.history().current().orElse(null);
    for (int first = PAGE_SIZE * page;
        first < Math.min(newestFirst.size(), PAGE_SIZE * (page + 1));
        first += COLUMNS) {
      form.add(
          theme.row(
              IntStream.range(first, first + COLUMNS)
                  .mapToObj(
                      i ->
                          theme.sized(
                              i < newestFirst.size()
                                  ? card(
                                      newestFirst.get(i),
                                      newestFirst.size() - i,
                                      current,
                                      editor,
                                      theme)
                                  : theme.column(),
                              Form.WIDTH / COLUMNS,
                              THUMBNAIL_HEIGHT + 32))
                  .toArray(Panel[]::new)));
    }
    if (current != null) {
      form.heading(Theme.shortened(current.title, 40));
      List<String> lines = settings(current);
      form.note(
          Stream.concat(
                  lines.stream().limit(MAX_LINES),
                  Stream.of("and " + (lines.size() - MAX_LINES) + " more")
                      .limit(lines.size() > MAX_LINES ? 1 : 0))
              .map(line -> Theme.shortened(line, 46))
              .collect(Collectors.joining("\n")));
    }
  }

  private static Container card(
      UndoHistory.Entry entry,
      int number,
      UndoHistory.@Nullable Entry current,
      SceneEditor editor,
      Theme theme) {
    Container card = theme.column();
    Panel picture =
        card.addChild(
            theme.picture(
                entry.thumbnail == null
                    ? new DynamicTexture()
                    : new DynamicTexture().upload(entry.thumbnail),
                THUMBNAIL_WIDTH,
                THUMBNAIL_HEIGHT));
    picture.setInsets(new Insets3f(theme.px(2), theme.px(2), 0, theme.px(2)));
    MouseEventControl.addListenersToSpatial(
        picture,
        new DefaultMouseListener() {
          @Override
          protected void click(MouseButtonEvent event, Spatial target, @Nullable Spatial capture) {
            editor.restore(entry);
          }
        });
    Button button =
        card.addChild(
            theme.highlight(
                theme.sized(
                    theme.button(Theme.shortened(entry.title, 13), () -> editor.restore(entry)),
                    THUMBNAIL_WIDTH,
                    28),
                entry.equals(current)));
    button.setName("Entry " + number);
    return card;
  }

  /**
   * Returns an entry's keys with their values: first those that its edit changed, then its height
   * source's.
   */
  static List<String> settings(UndoHistory.Entry entry) {
    List<String> all = lines("", SceneWriter.document(entry.spec)).toList();
    Set<String> before =
        entry.parent == null
            ? Set.copyOf(all)
            : lines("", SceneWriter.document(entry.parent.spec)).collect(Collectors.toSet());
    return Stream.concat(
            all.stream().filter(line -> !before.contains(line)),
            all.stream()
                .filter(
                    line ->
                        line.startsWith("seed")
                            || line.startsWith("terrain.source")
                            || line.startsWith("terrain.heights")))
        .distinct()
        .toList();
  }

  /** Returns an edit's type and settings, without its points. */
  private static String summary(Map<?, ?> edit) {
    return edit.entrySet().stream()
        .filter(each -> !(each.getValue() instanceof List))
        .flatMap(each -> lines(each.getKey().toString(), each.getValue()))
        .map(line -> line.replaceFirst("^(type|model|material): ", "").replaceFirst(":", ""))
        .collect(Collectors.joining(", "));
  }

  private static Stream<String> lines(String key, Object value) {
    if (key.equals("edits") && value instanceof List<?> edits) {
      return IntStream.range(0, edits.size())
          .mapToObj(i -> (i + 1) + ". " + summary((Map<?, ?>) edits.get(i)));
    }
    return value instanceof Map<?, ?> section
        ? section.entrySet().stream()
            .flatMap(
                each -> lines((key.isEmpty() ? "" : key + ".") + each.getKey(), each.getValue()))
        : Stream.of(
            key
                + ": "
                + (value instanceof Number number
                    ? Require.plain(
                        number.floatValue() == number.longValue()
                            ? number.doubleValue()
                            : Math.rint(1e4 * number.doubleValue()) / 1e4)
                    : value));
  }
}
