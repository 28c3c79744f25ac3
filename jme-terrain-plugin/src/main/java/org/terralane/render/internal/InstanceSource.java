package org.terralane.render.internal;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.terralane.render.Thing;

/** A geometry that draws several things. Its shader numbers each by its place in their list. */
public interface InstanceSource {
  /** Returns the things, in a list that never changes. Geometries may share one. */
  List<Thing> things();

  /** Returns a view of a list whose things are made when they are asked for. */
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
