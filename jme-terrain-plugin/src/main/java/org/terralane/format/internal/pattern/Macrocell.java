package org.terralane.format.internal.pattern;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.terralane.format.internal.io.InputLimits;

/** Golly's macrocell format: a quadtree with one line for each distinct node, and the root last. */
final class Macrocell {
  private static final Pattern NODE =
      Pattern.compile("(\\d{1,9})\\s+(\\d{1,9})\\s+(\\d{1,9})\\s+(\\d{1,9})\\s+(\\d{1,9})");

  /** A two-state leaf is 8 cells a side. */
  private static final int LEAF_LEVEL = 3;

  private static final int LEAF_SIDE = 1 << LEAF_LEVEL;
  private static final int MAX_LEVEL = 60;
  private static final int MAX_NODES = 2_000_000;
  private static final int LONGEST_LINE = 1000;

  /**
   * A square of 2 to the power of {@code level} cells a side.
   *
   * @param bits a leaf's live cells, 8 to a row
   * @param quadrants north-west, north-east, south-west and south-east; none if it is a leaf or
   *     holds no live cell
   */
  private record Node(int level, long bits, List<Node> quadrants) {
    boolean isEmpty() {
      return bits == 0 && quadrants.isEmpty();
    }
  }

  private final PatternText text;
  private final List<Node> nodes = new ArrayList<>(List.of(new Node(0, 0, List.of())));
  private CellStates states = new CellStates(Optional.empty());

  private Macrocell(PatternText text) {
    this.text = text;
  }

  static boolean isHeader(String line) {
    return line.strip().startsWith("[M2]");
  }

  /** Reads what follows the header. */
  static CellPattern read(Path file, PatternText text) {
    Macrocell tree = new Macrocell(text);
    for (String line = text.readLine(LONGEST_LINE);
        line != null;
        line = text.readLine(LONGEST_LINE)) {
      tree.accept(line.strip());
    }
    Node root = tree.nodes.get(tree.nodes.size() - 1);
    LiveCells cells = new LiveCells(text);
    // Golly puts the first cell of the root's south-east quadrant at 0, 1.
    long half = (1L << root.level()) / 2;
    draw(root, -half, 1 - half, cells);
    return cells.toPattern(tree.states.rule(file));
  }

  private void accept(String line) {
    if (line.startsWith("#R")) {
      states = new CellStates(Optional.of(line.substring(2).strip()));
    } else if (line.startsWith("#FRAMES")) {
      throw text.error("this is a timeline of many patterns; save one of them in Golly");
    } else if (line.startsWith("#")) {
      text.skipLine();
    } else if (nodes.size() > MAX_NODES) {
      throw text.error(InputLimits.exceeded(MAX_NODES, "nodes"));
    } else if (!line.isEmpty()) {
      nodes.add(Character.isDigit(line.charAt(0)) ? branch(line) : leaf(line));
    }
  }

  private Node leaf(String line) {
    long bits = 0;
    int x = 0;
    int y = 0;
    for (int i = 0; i < line.length(); i++) {
      char mark = line.charAt(i);
      if ("$.*".indexOf(mark) < 0 || (mark == '*' && Math.max(x, y) >= LEAF_SIDE)) {
        throw text.error("a leaf must be 8 rows of . and *, each ended by $");
      }
      bits |= mark == '*' ? 1L << (y * LEAF_SIDE + x) : 0;
      x = mark == '$' ? 0 : x + 1;
      y += mark == '$' ? 1 : 0;
    }
    return new Node(LEAF_LEVEL, bits, List.of());
  }

  private Node branch(String line) {
    Matcher numbers = NODE.matcher(line);
    int level = numbers.matches() ? Integer.parseInt(numbers.group(1)) : 0;
    if (level < 1 || level > MAX_LEVEL) {
      throw text.error("a node must be its level, 1.." + MAX_LEVEL + ", and four numbers");
    }
    long bits = 0;
    List<Node> quadrants = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      int number = Integer.parseInt(numbers.group(i + 2));
      if (level == 1 && !states.isKnown(number)) {
        throw text.error("a cell must be 0 or 1, not " + number + states.whyUnknown());
      } else if (level == 1) {
        bits |= states.isAlive(number) ? 1L << (i / 2 * LEAF_SIDE + i % 2) : 0;
      } else if (number >= nodes.size() || (number > 0 && nodes.get(number).level() != level - 1)) {
        throw text.error("no node " + number + " of level " + (level - 1) + " comes before this");
      } else {
        quadrants.add(nodes.get(number));
      }
    }
    return new Node(
        level,
        bits,
        quadrants.stream().allMatch(Node::isEmpty) ? List.of() : List.copyOf(quadrants));
  }

  private static void draw(Node node, long west, long north, LiveCells cells) {
    for (long bits = node.bits(); bits != 0; bits &= bits - 1) {
      int bit = Long.numberOfTrailingZeros(bits);
      cells.add(west + bit % LEAF_SIDE, north + bit / LEAF_SIDE, 1);
    }
    long half = (1L << node.level()) / 2;
    for (int i = 0; i < node.quadrants().size(); i++) {
      draw(node.quadrants().get(i), west + i % 2 * half, north + i / 2 * half, cells);
    }
  }
}
