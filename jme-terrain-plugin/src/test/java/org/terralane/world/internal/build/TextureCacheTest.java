package org.terralane.world.internal.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.terralane.cover.internal.Tile;
import org.terralane.cover.internal.TileSet;
import org.terralane.cover.internal.WangEdges;
import org.terralane.grid.Pixels;

class TextureCacheTest {
  @Test
  void artIsMadeOnceAndAgainIfItsFileIsDamaged(@TempDir Path folder) throws IOException {
    Pixels image = new Pixels(Tile.SIZE, Tile.SIZE, 4);
    new Random(1).nextBytes(image.data());
    TileSet made = new TileSet("moss", List.of(new Tile(WangEdges.of(5), 0.25, image)), true);
    AtomicInteger makings = new AtomicInteger();
    Supplier<TileSet> get =
        () ->
            TextureCache.tiles(
                "moss",
                () -> {
                  makings.incrementAndGet();
                  return made;
                });
    String before = System.setProperty("terralane.cache", folder.toString());
    try {
      get.get();
      assertThat(get.get()).isNotSameAs(made).usingRecursiveComparison().isEqualTo(made);
      assertThat(makings).hasValue(1);
      byte[] bytes = Files.readAllBytes(folder.resolve("material-moss.bin"));
      bytes[999] ^= 1;
      Files.write(folder.resolve("material-moss.bin"), bytes);
      assertThat(get.get()).isSameAs(made);
      System.setProperty("terralane.cache", folder.resolve("material-moss.bin").toString());
      assertThat(get.get()).as("with a folder that cannot be made").isSameAs(made);
    } finally {
      System.setProperty("terralane.cache", Objects.requireNonNullElse(before, ""));
    }
  }
}
