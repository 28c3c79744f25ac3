package org.terralane.app.demo;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terralane.automaton.Rule;
import org.terralane.check.internal.EnumWords;
import org.terralane.format.internal.text.Json;
import org.terralane.spec.internal.DeclaredKey;
import org.terralane.spec.internal.EditorRow;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.SpecType;

/** Adds to a page the rows that scene keys declare with {@link EditorRow}, each once. */
final class KeyRows {
  private static final List<String> RULES = List.of("majority", "life", "amoeba", "coagulations");

  private final Form form;
  private final SceneEditor editor;

  /** The scene's rows that are not on the page yet, by their keys' paths. */
  private final Map<String, Row> remaining = new LinkedHashMap<>();

  /** A key, with the record that declares it. */
  private record Row(Class<?> owner, DeclaredKey key, EditorRow look) {}

  KeyRows(Form form, SceneEditor editor) {
    this.form = form;
    this.editor = editor;
    collect("", editor.spec());
  }

  private void collect(String prefix, @Nullable Object spec) {
    if (spec == null || !SpecType.isSpec(spec.getClass())) {
      return;
    }
    for (SpecType.Component part : SpecType.of(spec.getClass()).inSceneOrder()) {
      DeclaredKey key = part.key();
      if (key != null && key.row() != null) {
        remaining.put(prefix + key.name(), new Row(spec.getClass(), key, key.row()));
      }
      collect(key == null ? prefix : prefix + key.name() + ".", part.valueIn(spec));
    }
  }

  /** Adds the rows of some keys, or the remaining ones within some sections. */
  void add(String... paths) {
    for (String path : paths) {
      addWhere((key, row) -> key.equals(path) || key.startsWith(path + "."));
    }
  }

  /** Adds the remaining rows that one record declares within a section. */
  void add(String section, Class<?> owner) {
    addWhere(
        (key, row) ->
            row.owner() == owner
                && key.substring(0, Math.max(0, key.lastIndexOf('.'))).equals(section));
  }

  private void addWhere(BiPredicate<String, Row> wanted) {
    for (Map.Entry<String, Row> entry : new LinkedHashMap<>(remaining).entrySet()) {
      String path = entry.getKey();
      Row row = entry.getValue();
      if (wanted.test(path, row)) {
        remaining.remove(path);
        addRow(path, row.key(), row.look());
      }
    }
  }

  private void addRow(String path, DeclaredKey key, EditorRow look) {
    Key declaration = key.declaration();
    if (key.type() == Rule.class) {
      addRule(look.value(), path);
    } else if (key.type().isEnum()) {
      form.choice(
          look.value(),
          path,
          Stream.of(key.type().getEnumConstants())
              .map(constant -> EnumWords.of((Enum<?>) constant))
              .toList());
    } else if (declaration.words().length > 0) {
      form.choice(look.value(), path, List.of(declaration.words()[1], declaration.words()[0]));
    } else if (key.type() == boolean.class || declaration.toggle()) {
      form.flag(look.value(), path);
    } else {
      double[] ends =
          look.ends().length == 2
              ? look.ends()
              : new double[] {declaration.min(), declaration.max()};
      form.slider(look.value(), path, ends[0], ends[1], look.step());
    }
  }

  /** An automaton's rule is chosen by name, or typed. */
  private void addRule(String label, String path) {
    String rule = form.word(path);
    Consumer<String> choose =
        text -> editor.change(label + " " + text, path + "=" + Json.line(text));
    form.choice(
        label,
        RULES.stream()
            .filter(name -> Rule.parse(name).toString().equals(rule))
            .findAny()
            .orElse("other"),
        RULES,
        choose);
    form.labelled("or typed", form.theme().field(rule, choose));
  }
}
