package org.terralane.app.demo;

import com.simsilica.lemur.Button;
import com.simsilica.lemur.Container;
import com.simsilica.lemur.DefaultRangedValueModel;
import com.simsilica.lemur.HAlignment;
import com.simsilica.lemur.Insets3f;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.RangedValueModel;
import com.simsilica.lemur.Slider;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.terralane.check.internal.Require;

/**
 * One page of the editor: rows of widgets, each tied to keys of the scene. Widgets are named by
 * their labels.
 */
final class Form {
  /** The width of a page, and the height of a row. */
  static final double WIDTH = 336;

  private static final double ROW = 28;
  private static final double LABEL = 104;
  private static final double VALUE = 52;

  /** The steps of a slider whose scale is logarithmic. */
  private static final int LOG_STEPS = 100;

  private final SceneEditor editor;
  private final Theme theme;
  private final Container rows;
  private @Nullable KeyRows keys;
  private final List<Runnable> polls = new ArrayList<>();

  /** The values that a slider takes. A step of 0 makes its scale logarithmic. */
  record Scale(double min, double max, double step) {
    int steps() {
      return step == 0 ? LOG_STEPS : (int) Math.round((max - min) / step);
    }

    double notchOf(double value) {
      return step == 0
          ? LOG_STEPS * Math.log(Math.max(value, min) / min) / Math.log(max / min)
          : (value - min) / step;
    }

    double valueAt(long notch) {
      return BigDecimal.valueOf(
              step == 0
                  ? min * Math.pow(max / min, (double) notch / LOG_STEPS)
                  : min + step * notch)
          .setScale(6, RoundingMode.HALF_EVEN)
          .round(new MathContext(step == 0 ? 2 : 7))
          .doubleValue();
    }
  }

  Form(SceneEditor editor, Theme theme) {
    this.editor = editor;
    this.theme = theme;
    rows = theme.column();
  }

  Container rows() {
    return rows;
  }

  /** Returns the rows that the scene's keys declare. */
  KeyRows keys() {
    if (keys == null) {
      keys = new KeyRows(this, editor);
    }
    return keys;
  }

  Theme theme() {
    return theme;
  }

  /** Lets the widgets pass on what the user did to them. */
  void update() {
    polls.forEach(Runnable::run);
  }

  void poll(Runnable poll) {
    polls.add(poll);
  }

  <T extends Panel> T add(T widget) {
    return rows.addChild(widget);
  }

  void heading(String text) {
    add(theme.sized(theme.label(text, Theme.ACCENT), WIDTH, ROW - 2));
  }

  /** Adds some lines of explanation. */
  Label note(String text) {
    Label label = add(theme.label(text, Theme.SECONDARY_TEXT));
    label.setMaxWidth(theme.px(WIDTH - 4));
    label.setInsets(new Insets3f(theme.px(4), 0, theme.px(4), 0));
    return label;
  }

  void labelled(String label, Panel widget) {
    add(
        theme.row(
            theme.sized(theme.label(label, Theme.SECONDARY_TEXT), LABEL, ROW),
            theme.sized(widget, WIDTH - LABEL, ROW)));
  }

  double number(String key) {
    return editor.value(key).orElse(null) instanceof Number number ? number.doubleValue() : 0;
  }

  String word(String key) {
    return editor.value(key).map(Object::toString).orElse("");
  }

  /** Adds a slider for one key. */
  void slider(String label, String key, double least, double most, double step) {
    slider(label, number(key), new Scale(least, most, step), value -> List.of(key + "=" + value));
  }

  /** Adds a slider whose value, written out, gives some assignments. */
  void slider(String label, double start, Scale scale, Function<String, List<String>> assignments) {
    String mergeKey = editor.newMergeKey();
    setting(
        label,
        start,
        scale,
        moved -> {
          String value = Require.plain(moved);
          editor.drag(
              mergeKey, label + " " + value, assignments.apply(value).toArray(String[]::new));
        });
  }

  /** Adds a slider for a value that need not be the scene's. */
  void setting(String label, double start, Scale scale, DoubleConsumer moved) {
    RangedValueModel model = new DefaultRangedValueModel(0, scale.steps(), scale.notchOf(start));
    Slider slider = theme.slider(model);
    slider.setName(label);
    Label shown =
        theme.label(
            Require.plain(
                BigDecimal.valueOf(start)
                    .round(new MathContext(start < 1000 ? 3 : 7))
                    .doubleValue()),
            Theme.TEXT);
    shown.setTextHAlignment(HAlignment.Right);
    labelled(
        label,
        theme.row(theme.sized(slider, WIDTH - LABEL - VALUE, ROW), theme.sized(shown, VALUE, ROW)));
    long[] notch = {Math.round(model.getValue())};
    poll(
        () -> {
          if (Math.round(model.getValue()) != notch[0]) {
            notch[0] = Math.round(model.getValue());
            shown.setText(Require.plain(scale.valueAt(notch[0])));
            moved.accept(scale.valueAt(notch[0]));
          }
        });
  }

  /** Adds a choice of the words that one key takes. */
  void choice(String label, String key, List<String> words) {
    choice(
        label, word(key), words, chosen -> editor.change(label + " " + chosen, key + "=" + chosen));
  }

  /**
   * Adds a choice: buttons side by side for a few words, and for more a way to step through them.
   */
  void choice(String label, String current, List<String> words, Consumer<String> choose) {
    if (words.size() <= 3 && String.join("", words).length() < 22) {
      labelled(
          label,
          theme.row(
              words.stream()
                  .map(
                      word ->
                          named(
                              label,
                              theme.highlight(
                                  theme.button(word, () -> choose.accept(word)),
                                  word.equals(current))))
                  .toArray(Panel[]::new)));
      return;
    }
    IntFunction<Runnable> step =
        by ->
            () ->
                choose.accept(
                    words.get(
                        Math.floorMod(
                            Math.max(words.indexOf(current), by < 0 ? 0 : -1) + by, words.size())));
    Label shown = theme.label(Theme.shortened(current, 22), Theme.TEXT);
    shown.setTextHAlignment(HAlignment.Center);
    labelled(
        label,
        theme.row(
            theme.sized(named(label, theme.button("<", step.apply(-1))), 30, ROW),
            theme.sized(shown, WIDTH - LABEL - 60, ROW),
            theme.sized(named(label, theme.button(">", step.apply(1))), 30, ROW)));
  }

  private static Button named(String label, Button button) {
    button.setName(label + " " + button.getText());
    return button;
  }

  /** Adds a switch for a key that is true or false, or a section or false. */
  void flag(String label, String key) {
    choice(
        label,
        word(key).equals("false") ? "off" : "on",
        List.of("off", "on"),
        chosen -> editor.change(label + " " + chosen, key + "=" + chosen.equals("on")));
  }
}
