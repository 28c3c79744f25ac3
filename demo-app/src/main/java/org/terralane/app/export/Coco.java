package org.terralane.app.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.terralane.check.internal.EnumWords;
import org.terralane.dataset.Dataset;
import org.terralane.dataset.Layer;
import org.terralane.format.internal.io.InputFile;
import org.terralane.format.internal.text.Json;
import org.terralane.marking.internal.MarkingPaint;
import org.terralane.render.SurfaceClass;
import org.terralane.render.Thing;

/**
 * COCO's instance segmentation. Each instance is an annotation, and so is what is left of each
 * class. Masks are run-length encoded, which unlike polygons is exact.
 */
final class Coco {
  /** The categories that stand in for the class of markings, from the label of symbols up. */
  private static final List<String> MARKING_CATEGORIES =
      List.of("symbol", "left-line", "between-line", "right-line");

  private Coco() {}

  /**
   * One mask in COCO's uncompressed run-length encoding: column-major, with runs outside and inside
   * it in turn.
   */
  private static final class RleMask {
    final List<Integer> counts = new ArrayList<>();
    final IntSummaryStatistics xs = new IntSummaryStatistics();
    final IntSummaryStatistics ys = new IntSummaryStatistics();
    int end;

    void add(int x, int y, int height) {
      int at = x * height + y;
      if (at > end || counts.isEmpty()) {
        counts.addAll(List.of(at - end, 0));
      }
      counts.set(counts.size() - 1, counts.get(counts.size() - 1) + 1);
      end = at + 1;
      xs.accept(x);
      ys.accept(y);
    }
  }

  static Path write(Export export) {
    Dataset dataset = export.dataset();
    List<Map<String, Object>> categories =
        Stream.concat(
                dataset.classes().stream()
                    .filter(
                        label ->
                            label.id() != SurfaceClass.SKY.id()
                                && label.id() != SurfaceClass.MARKING.id())
                    .map(
                        label ->
                            Json.object(
                                "id",
                                label.id(),
                                "name",
                                label.name(),
                                "supercategory",
                                label.name())),
                IntStream.range(0, MARKING_CATEGORIES.size())
                    .mapToObj(
                        i ->
                            Json.object(
                                "id",
                                MarkingPaint.SYMBOL + i,
                                "name",
                                MARKING_CATEGORIES.get(i),
                                "supercategory",
                                "marking")))
            .toList();
    List<Map<String, Object>> images =
        export.frames().stream()
            .map(
                frame ->
                    Json.object(
                        "id",
                        frame + 1,
                        "file_name",
                        name(dataset, frame),
                        "width",
                        dataset.width(),
                        "height",
                        dataset.height()))
            .toList();
    AtomicLong ids = new AtomicLong();
    return export.writeStreamed(
        "annotations/instances_" + EnumWords.of(export.split()) + ".json",
        out -> {
          out.accept(
              "{\"info\": {\"description\": \"Rendered by Terralane\"}, \"licenses\": [],\n\"categories\": "
                  + Json.line(categories)
                  + ",\n\"images\": "
                  + Json.line(images)
                  + ",\n\"annotations\": [");
          export.forEachOrdered(
              frame -> annotations(export, frame),
              annotations ->
                  annotations.forEach(
                      annotation -> {
                        annotation.put("id", ids.incrementAndGet());
                        out.accept((ids.get() > 1 ? ",\n" : "\n") + Json.line(annotation));
                      }));
          out.accept("\n]}\n");
        });
  }

  private static String name(Dataset dataset, int frame) {
    return String.valueOf(dataset.file(Layer.IMAGES, frame).getFileName());
  }

  private static List<Map<String, Object>> annotations(Export export, int frame) {
    Dataset dataset = export.dataset();
    export.writeFile(
        "images/" + name(dataset, frame), InputFile.bytes(dataset.file(Layer.IMAGES, frame)));
    Map<Integer, Thing> things = new HashMap<>();
    dataset
        .info(frame)
        .instances()
        .forEach(instance -> things.put(instance.id(), instance.thing()));
    List<Map<String, Object>> annotations = new ArrayList<>();
    masks(dataset, frame)
        .forEach(
            (key, rle) -> {
              int rest = dataset.width() * dataset.height() - rle.end;
              if (rest > 0) {
                rle.counts.add(rest);
              }
              Map<String, Object> annotation =
                  Json.object(
                      "id",
                      0,
                      "image_id",
                      frame + 1,
                      "category_id",
                      key >> Character.SIZE,
                      "iscrowd",
                      isCrowd(key) ? 1 : 0,
                      "area",
                      rle.xs.getCount(),
                      "bbox",
                      List.of(
                          rle.xs.getMin(),
                          rle.ys.getMin(),
                          rle.xs.getMax() - rle.xs.getMin() + 1,
                          rle.ys.getMax() - rle.ys.getMin() + 1),
                      "segmentation",
                      Json.object(
                          "size",
                          List.of(dataset.height(), dataset.width()),
                          "counts",
                          rle.counts));
              Optional.ofNullable(things.get(key & Character.MAX_VALUE))
                  .ifPresent(thing -> annotation.put("track", thing.track()));
              annotations.add(annotation);
            });
    return annotations;
  }

  /**
   * The pixels of a "thing" class that have no instance id are a crowd; those of "stuff" are not.
   */
  private static boolean isCrowd(int key) {
    int category = key >> Character.SIZE;
    return (key & Character.MAX_VALUE) == 0
        && category < MarkingPaint.SYMBOL
        && Stream.of(
                SurfaceClass.TERRAIN,
                SurfaceClass.ROAD,
                SurfaceClass.WATER,
                SurfaceClass.BRIDGE,
                SurfaceClass.RETAINING_WALL,
                SurfaceClass.TUNNEL)
            .noneMatch(stuff -> stuff.id() == category);
  }

  /** Returns the masks by their category, in the upper bits, and their instance id. */
  private static Map<Integer, RleMask> masks(Dataset dataset, int frame) {
    int[] labels = dataset.mask(Layer.LABELS, frame);
    int[] paint = dataset.mask(Layer.PAINT, frame);
    int[] shape = dataset.mask(Layer.SHAPE, frame);
    int[] instances =
        dataset.has(Layer.INSTANCES)
            ? dataset.mask(Layer.INSTANCES, frame)
            : new int[labels.length];
    Map<Integer, RleMask> masks = new TreeMap<>();
    for (int x = 0; x < dataset.width(); x++) {
      for (int y = 0; y < dataset.height(); y++) {
        int i = y * dataset.width() + x;
        // A hole in a dash is road.
        int key =
            paint[i] > 0
                ? (paint[i] << Character.SIZE) | instances[i]
                : (labels[i] << Character.SIZE) | (shape[i] > 0 ? 0 : instances[i]);
        if (labels[i] != SurfaceClass.SKY.id()) {
          masks.computeIfAbsent(key, first -> new RleMask()).add(x, y, dataset.height());
        }
      }
    }
    return masks;
  }
}
