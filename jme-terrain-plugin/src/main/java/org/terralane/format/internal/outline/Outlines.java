package org.terralane.format.internal.outline;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/**
 * What a reader finds in a file.
 *
 * @param box the bounding box of the map, which bands fill to its edge
 * @param remarks clauses for the note on how the file was read
 */
record Outlines(List<Outline> all, Envelope box, Set<Trait> traits, List<String> remarks) {
  /** What sets some files apart. */
  enum Trait {
    /** The lines are the boundaries between filled bands. */
    BANDS,
    /** The heights are third coordinates, where 0 may mean either sea level or none. */
    THIRD_COORDINATE,
    /** Nothing marks where one line ends and the next of the same height starts. */
    UNDIVIDED,
    /** It is a drawing, whose strokes that enclose nothing are no mistake. */
    DRAWING,
    /** It has more points than seeds may, and too many to copy. */
    DENSE
  }

  Outlines(List<Outline> all, Set<Trait> traits, List<String> remarks) {
    this(
        all,
        Outline.box(all.stream().flatMap(outline -> outline.lines().stream())),
        traits,
        remarks);
  }

  /** Returns the same with a further trait. */
  Outlines with(Trait trait) {
    Set<Trait> more = EnumSet.of(trait);
    more.addAll(traits);
    return new Outlines(all, box, more, remarks);
  }

  /** Returns the same with further remarks. */
  Outlines remarking(List<String> more) {
    return new Outlines(all, box, traits, Stream.concat(remarks.stream(), more.stream()).toList());
  }
}
