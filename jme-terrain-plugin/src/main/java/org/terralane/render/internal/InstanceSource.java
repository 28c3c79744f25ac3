package org.terralane.render.internal;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.terralane.render.Thing;

/**
 * A geometry that draws several object instances. Its shader adds each one's index in the list to
 * the first instance id.
 */
public interface InstanceSource {
  /** Returns the instances, in a list that never changes. Geometries may share one. */
  List<Thing> things();

  /** Returns a lazy list, whose elements are made on access. */
  static List<Thing> of(int size, IntFunction<Thing> thing) {
    return new AbstractList<>() {
      @Override
      public Thing get(int index) {
        return thing.apply(Objects.checkIndex(index, size));
      }

      @Override
      public int size() {
        return size;
      }
    };
  }
}
