package org.terralane.edit.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.terralane.check.internal.ErrorContext;
import org.terralane.edit.Edit;
import org.terralane.edit.Stamp;
import org.terralane.grid.HeightField;
import org.terralane.grid.Land;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.Box;
import org.terralane.grid.internal.HeightPyramid;
import org.terralane.grid.internal.Lattice;
import org.terralane.grid.internal.Protection;
import org.terralane.grid.internal.Raster;
import org.terralane.grid.internal.TileKey;
import org.terralane.grid.internal.Window;
import org.terralane.work.Job;

/**
 * Land with a list of edits. It is immutable, and any thread may read it. Lands that are made from
 * one another share a cache, in which a window that lacks only the latest edits gets just those; so
 * an edit costs what it covers, however many came before.
 */
public final class EditedLand {
  private static final int WINDOWS = 768;

  private final Shared shared;
  private final List<Operation> operations;
  private volatile @Nullable Land grid;

  /**
   * What all lands of one unedited land have in common; {@code latest} is the list that was made
   * last.
   */
  private record Shared(
      Land base,
      HeightPyramid unedited,
      Protection.Source protections,
      Function<Path, HeightField> images,
      EditCache<Window, Raster> cache,
      AtomicReference<List<Operation>> latest) {}

  /**
   * Makes land with no edits.
   *
   * @param base the base grid
   * @param images reads a stamp's file, and gives the same field while the file is the same
   */
  public EditedLand(
      Land base,
      HeightPyramid unedited,
      Protection.Source protections,
      Function<Path, HeightField> images) {
    this(
        new Shared(
            base,
            unedited,
            protections,
            images,
            new EditCache<>(WINDOWS),
            new AtomicReference<>(List.of())),
        List.of());
  }

  private EditedLand(Shared shared, List<Operation> operations) {
    this.shared = shared;
    this.operations = operations;
  }

  /**
   * Returns the same land with other edits. Those that it starts with already are not made again.
   */
  public EditedLand withEdits(List<Edit> edits) {
    return extended(operations, edits, operation -> true, Job.inline());
  }

  /**
   * The same for a build, which goes on from the latest list of any of these lands, and looks at
   * stamps' files again.
   */
  public EditedLand rebuilt(List<Edit> edits, Job job) {
    Map<Path, HeightField> images = new HashMap<>();
    return extended(
        Objects.requireNonNull(shared.latest().get()),
        edits,
        operation ->
            !(operation.edit() instanceof Stamp stamp)
                || images.computeIfAbsent(stamp.image(), shared.images()).equals(operation.image()),
        job);
  }

  private EditedLand extended(
      List<Operation> known, List<Edit> edits, Predicate<Operation> current, Job job) {
    List<Operation> list = new ArrayList<>(edits.size());
    for (int i = 0;
        i < Math.min(edits.size(), known.size())
            && Objects.equals(edits.get(i), known.get(i).edit())
            && current.test(known.get(i));
        i++) {
      list.add(known.get(i));
    }
    if (list.size() == edits.size() && list.equals(operations)) {
      return this;
    }
    EditedLand land = new EditedLand(shared, Collections.unmodifiableList(list));
    for (Edit edit : edits.subList(list.size(), edits.size())) {
      job.checkCancelled();
      // The list grows under the new land, which no other thread has yet.
      list.add(
          ErrorContext.at(
              "item " + (list.size() + 1) + " of edits",
              () -> Operations.next(edit, land, shared.images())));
    }
    shared.latest().set(land.operations);
    return land;
  }

  /** Returns the base grid without the edits. */
  public Land base() {
    return shared.base();
  }

  /** Returns the lattice. */
  public Lattice lattice() {
    return unedited().lattice();
  }

  /** Returns the land before the edits. */
  public HeightPyramid unedited() {
    return shared.unedited();
  }

  /** Returns the edits. */
  public List<Operation> operations() {
    return operations;
  }

  /** Returns those that may reach into a box, in order. */
  public List<Operation> touching(Box box) {
    return touching(box, 0);
  }

  /** Returns those from one index on. */
  List<Operation> touching(Box box, int from) {
    List<Operation> touching = new ArrayList<>();
    for (int i = from; i < operations.size(); i++) {
      if (operations.get(i).touches(box)) {
        touching.add(operations.get(i));
      }
    }
    return touching;
  }

  /**
   * Returns the last that may reach into a box. Whatever is made of the box is valid while this
   * stays the same.
   */
  public @Nullable Operation lastTouching(Box box) {
    for (int i = operations.size() - 1; i >= 0; i--) {
      if (operations.get(i).touches(box)) {
        return operations.get(i);
      }
    }
    return null;
  }

  /** Tells whether an operation, and so all before it, are among these. */
  boolean has(Operation operation) {
    return operation.index() < operations.size()
        && operations.get(operation.index()).equals(operation);
  }

  /**
   * Tells whether another list of edits on the same land may give a box another state. It costs
   * what the lists differ by.
   */
  public boolean differsWithin(EditedLand other, Box box) {
    for (int i = Math.max(operations.size(), other.operations.size()) - 1; i >= 0; i--) {
      Operation own = i < operations.size() ? operations.get(i) : null;
      Operation theirs = i < other.operations.size() ? other.operations.get(i) : null;
      if (Objects.equals(own, theirs)) {
        return false;
      }
      if ((own != null && own.touches(box)) || (theirs != null && theirs.touches(box))) {
        return true;
      }
    }
    return false;
  }

  /** Returns a tile's page. */
  public Raster page(TileKey key) {
    return edited(lattice().page(key), () -> unedited().page(key));
  }

  /** Returns a small window. */
  Raster window(Window window) {
    return edited(window, () -> unedited().block(window));
  }

  /** Returns the height of the finest mesh. */
  public double heightAt(double x, double z) {
    return operations.isEmpty() && isOnGrid(x, z)
        ? base().heightAt(x, z)
        : window(unedited().blockAt(0, x, z)).at(lattice().clamp(x), lattice().clamp(z));
  }

  /** Returns the height of a level's mesh. */
  public double heightAt(int level, double x, double z) {
    return window(unedited().blockAt(level, x, z)).at(lattice().clamp(x), lattice().clamp(z));
  }

  /** Returns the finest mesh's shading normal. */
  public Vec3 normalAt(double x, double z) {
    return isOnGrid(x, z)
            && lastTouching(
                    Box.around(lattice().clamp(x), lattice().clamp(z), 2 * lattice().spacing(0)))
                == null
        ? base().normalAt(x, z)
        : window(unedited().blockAt(0, x, z)).normalAt(lattice().clamp(x), lattice().clamp(z));
  }

  /** Returns the base grid with the edits, which is made when it is first asked for. */
  public Land grid() {
    Land known = grid;
    if (known == null) {
      Window window = Window.of(base());
      List<Operation> changes =
          touching(window.box()).stream().filter(Operation::changesHeights).toList();
      known =
          changes.isEmpty()
              ? base()
              : new Land(
                  new HeightField(
                      window.width(),
                      window.height(),
                      apply(changes, window, base().heights().toArray())),
                  base().extent());
      grid = known;
    }
    return known;
  }

  /** Tells whether the base grid is the finest mesh at a point. */
  private boolean isOnGrid(double x, double z) {
    return !lattice().isTiled()
        && (!lattice().horizon() || lattice().square().distanceTo(x, z) == 0);
  }

  private Raster edited(Window window, Supplier<Raster> original) {
    return operations.isEmpty()
        ? original.get()
        : shared
            .cache()
            .get(
                window,
                this,
                window.box(),
                (earlier, since) -> {
                  Raster heights = earlier == null ? original.get() : earlier;
                  List<Operation> changes =
                      since.stream().filter(Operation::changesHeights).toList();
                  return changes.isEmpty()
                      ? heights
                      : new Raster(window, apply(changes, window, heights.values().clone()));
                });
  }

  private float[] apply(List<Operation> changes, Window window, float[] heights) {
    Protection protection = shared.protections().of(window);
    changes.forEach(operation -> operation.apply(lattice(), window, heights, protection));
    return heights;
  }
}
