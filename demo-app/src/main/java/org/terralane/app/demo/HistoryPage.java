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
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.scene.internal.SceneWriter;

/**
 * The editor's page for the history: a sheet of thumbnails, and the settings of the world that is
 * shown.
 */
final class HistoryPage {
  /** The size of a thumbnail, and how many a sheet has across and in all. */
  static final int WIDTH = 108;

  static final int HEIGHT = 61;
  private static final int COLUMNS = 3;
  private static final int SHEET = 9;
  private static final int LINES = 11;

  private int back;

  /** Fills a form. {@code refill} asks for that again. */
  void fill(Form form, SceneEditor editing, Runnable refill) {
    Theme theme = form.theme();
    List<UndoHistory.Entry> newestFirst = new ArrayList<>(editing.history().entries());
    Collections.reverse(newestFirst);
    IntFunction<Runnable> turn =
        by ->
            () -> {
              back =
                  (int)
                      ScalarMath.clamp(
                          back + by, 0, Math.max(0, newestFirst.size() - 1) / (double) SHEET);
              refill.run();
            };
    form.add(
        theme.row(
            theme.button("Undo", editing::undo),
            theme.button("Redo", editing::redo),
            theme.button("Newer", turn.apply(-1)),
            theme.button("Older", turn.apply(1))));
    UndoHistory.Entry current = editing.history().current().orElse(null);
    for (int first = SHEET * back;
        first < Math.min(newestFirst.size(), SHEET * (back + 1));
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
                                      editing,
                                      theme)
                                  : theme.column(),
                              Form.WIDTH / COLUMNS,
                              HEIGHT + 32))
                  .toArray(Panel[]::new)));
    }
    if (current != null) {
      form.heading(Theme.shortened(current.title, 40));
      List<String> lines = settings(current);
      form.note(
          Stream.concat(
                  lines.stream().limit(LINES),
                  Stream.of("and " + (lines.size() - LINES) + " more")
                      .limit(lines.size() > LINES ? 1 : 0))
              .map(line -> Theme.shortened(line, 46))
              .collect(Collectors.joining("\n")));
    }
  }

  private static Container card(
      UndoHistory.Entry entry,
      int number,
      UndoHistory.@Nullable Entry current,
      SceneEditor editing,
      Theme theme) {
    Container card = theme.column();
    Panel picture =
        card.addChild(
            theme.picture(
                entry.thumbnail == null
                    ? new DynamicTexture()
                    : new DynamicTexture().show(entry.thumbnail),
                WIDTH,
                HEIGHT));
    picture.setInsets(new Insets3f(theme.px(2), theme.px(2), 0, theme.px(2)));
    MouseEventControl.addListenersToSpatial(
        picture,
        new DefaultMouseListener() {
          @Override
          protected void click(MouseButtonEvent event, Spatial target, @Nullable Spatial capture) {
            editing.restore(entry);
          }
        });
    Button button =
        card.addChild(
            theme.light(
                theme.sized(
                    theme.button(Theme.shortened(entry.title, 13), () -> editing.restore(entry)),
                    WIDTH,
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

  private static Stream<String> lines(String key, Object value) {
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
