package org.terralane.cover.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.terralane.edit.Clear;
import org.terralane.edit.Paint;
import org.terralane.edit.internal.EditIndex;
import org.terralane.edit.internal.EditedLand;
import org.terralane.edit.internal.Operation;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.Box;
import org.terralane.grid.internal.Raster;
import org.terralane.grid.internal.TileKey;

/**
 * Reads the cover of edited land within a box. It keeps the page and the cell that it read last,
 * and is for one thread. A cell whose middle lies in no edit's area is as it is with no edits.
 */
public final class CoverCursor {
  private final CoverField field;
  private final EditedLand land;
  private final List<Operation> near;
  private final EditIndex reshapings;
  private final EditIndex paints;
  private final EditIndex clearings;

  /** The page that answers for all points, or null if each takes that of its habitat level. */
  private final @Nullable TileKey fixed;

  private final @Nullable LandUseCursor uses;
  private @Nullable Page page;
  private @Nullable CoverCell last;

  private record Page(TileKey key, Box box, Relief relief, Raster edited) {}

  /** Makes a cursor on the true cover. */
  public CoverCursor(CoverField field, EditedLand land, Box box) {
    this(field, land, box, null);
  }

  /** Makes one that takes all habitats from one coarse page, as it looks from afar. */
  public CoverCursor(CoverField field, EditedLand land, Box box, @Nullable TileKey fixed) {
    this.field = field;
    this.land = land;
    this.fixed = fixed;
    uses = field.landUses(fixed);
    near = land.touching(box.grown(2 * field.cellSize()));
    reshapings = new EditIndex(near, Operation::changesHeights);
    paints =
        new EditIndex(
            near,
            each ->
                each.edit() instanceof Paint paint
                    && field.palette().indexOf(paint.material()) >= 0);
    clearings =
        new EditIndex(near, each -> each.edit() instanceof Clear clear && clear.models().isEmpty());
  }

  /** Returns the edits that may reach into its box. */
  public List<Operation> edits() {
    return near;
  }

  /** Returns the cell at a point. */
  public CoverCell cellAt(double x, double z) {
    return cell(field.cellAt(x), field.cellAt(z));
  }

  /** Returns a cell. */
  public CoverCell cell(int column, int row) {
    CoverCell cell = last;
    if (cell == null || cell.column() != column || cell.row() != row) {
      CellSite site = site(column, row);
      cell = new CoverCell(column, row, site, field.layer(column, row, site));
      last = cell;
    }
    return cell;
  }

  CellSite site(int column, int row) {
    double x = field.middleOf(column);
    double z = field.middleOf(row);
    Page own = pageAt(x, z);
    return field.site(
        column,
        row,
        own.relief(),
        reshapings.lastAt(x, z) == null ? own.relief().heights() : own.edited(),
        uses);
  }

  /** Returns the nearest point of a hedge's line, or null if none is within some metres. */
  public @Nullable Vec3 hedgeNear(double x, double z, double metres) {
    return uses == null ? null : uses.hedgeNear(x, z, metres);
  }

  /** Tells whether an edit has cleared all plants at a point. */
  public boolean isCleared(double x, double z) {
    return clearings.lastAt(x, z) != null;
  }

  /** Returns the material that is painted at a point, or -1. */
  public int paintAt(double x, double z) {
    Operation painted = paints.lastAt(x, z);
    return painted == null ? -1 : field.palette().indexOf(((Paint) painted.edit()).material());
  }

  /**
   * Returns a cell's layer with the paint at a point. A painted material keeps the cell's edges
   * where it can.
   */
  public int paintedLayer(CoverCell cell, double x, double z) {
    int material = paintAt(x, z);
    return material < 0
        ? cell.layer()
        : field.palette().firstLayer(material)
            + (field.palette().blends() ? cell.layer() % WangEdges.VARIANTS : 0);
  }

  /**
   * Returns the layer that a plant at a point stands on. That is the painted one, but for a crop's
   * edge, which runs straight through the cells of its margin.
   */
  public int layerUnder(CoverCell cell, double x, double z) {
    LandUse use = cell.site().use();
    return uses != null
            && use.isFarmed()
            && use.crop() < 0
            && paintAt(x, z) < 0
            && uses.isWithinMargins(x, z, reliefAt(x, z).roadDistance(x, z))
        ? field.palette().firstLayer(use.field().material())
        : paintedLayer(cell, x, z);
  }

  /** Returns the relief at a point. */
  public Relief reliefAt(double x, double z) {
    return pageAt(x, z).relief();
  }

  /** Returns the height at a point, as coarsely as habitats know it. */
  public double heightAt(double x, double z) {
    Page own = pageAt(x, z);
    return (reshapings.lastAt(x, z) == null ? own.relief().heights() : own.edited()).at(x, z);
  }

  private Page pageAt(double x, double z) {
    Page own = page;
    int level = field.habitatLevel(x, z);
    if (own == null
        || (fixed == null && (own.key().level() != level || !own.box().contains(x, z)))) {
      TileKey key = fixed != null ? fixed : field.lattice().tileAt(level, x, z);
      own =
          new Page(
              key,
              field.lattice().box(key),
              field.relief(key),
              reshapings.isEmpty() ? field.relief(key).heights() : land.page(key));
      page = own;
    }
    return own;
  }
}
