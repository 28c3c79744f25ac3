package org.terralane.marking;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.terralane.check.internal.BadSettingException;
import org.terralane.check.internal.Spelling;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;

/**
 * A lane line override: a change to some of a road's lines, over a stretch of it. What is null
 * stays as it was.
 */
public record Repaint(
    @Key(
            value =
                "`all`, `left`, `right`, `edges`, `center`, `between`, or a line's number, from 0 for the left edge.",
            examples = {"all", "left", "right", "edges", "center", "between"})
        String line,
    @Key(value = "The station at which the change starts.", unit = "m", min = 0, max = 1e6)
        double from,
    @Key(
            value =
                "The station at which it ends. On a closed road, one before `from` lies in the next lap.",
            unit = "m",
            omitDefault = true,
            computed = "the road's end")
        double to,
    @Key(
            value =
                "A name; metres of dash and gap, as `4/2` or `[4, 2]`; two joined by `+`, left first; `solid`, `double` or `none`.",
            examples = {
              "solid",
              "double",
              "none",
              "T1",
              "T'1",
              "T2",
              "T'2",
              "T3",
              "T'3",
              "T4",
              "us-broken",
              "de-motorway",
              "de-rural",
              "de-urban",
              "4/2",
              "solid+T1"
            })
        @Nullable LinePattern pattern,
    @Key(value = "That of each strand.", unit = "m", min = 0.04, max = 1) @Nullable Double width,
    @Key("The paint's color.") @Nullable PaintColor color,
    @Key("The lines' own wear, which starts from the road's.") @Nullable Wear wear) {
  private static final List<String> GROUPS =
      List.of("all", "between", "center", "edges", "left", "right");

  /** Checks the ranges. */
  public Repaint {
    Specs.check(Repaint.class, line, from, to, pattern, width, color, wear);
    line = line.strip().toLowerCase(Locale.ROOT).replace("centre", "center");
    if (!GROUPS.contains(line) && !line.matches("\\d{1,2}")) {
      throw new BadSettingException(
          "line",
          "must be one of "
              + String.join(", ", GROUPS)
              + ", or a number from 0 for the left edge; not "
              + Spelling.quote(line));
    }
    if (!(to >= 0) || to == from) {
      throw new BadSettingException("to", "must be 0 or more, and differ from 'from'");
    }
  }

  /** Returns a change to the whole length of some lines, which changes nothing yet. */
  public static Repaint of(String line) {
    return new Repaint(line, 0, Double.POSITIVE_INFINITY, null, null, null, null);
  }

  /** Returns a copy for a stretch of road. */
  public Repaint between(double first, double last) {
    return Specs.with(this, "from", first, "to", last);
  }

  /** Returns a copy that sets the pattern, as {@link LinePattern#parse} reads it. */
  public Repaint withPattern(String text) {
    return Specs.with(this, "pattern", LinePattern.parse(text));
  }

  /** Returns a copy that sets the wear. */
  public Repaint withWear(Wear paint) {
    return Specs.with(this, "wear", paint);
  }
}
