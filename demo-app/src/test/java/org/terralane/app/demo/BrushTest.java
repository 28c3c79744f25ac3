package org.terralane.app.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.terralane.check.BadInputException;
import org.terralane.edit.Area;
import org.terralane.edit.Edit;
import org.terralane.edit.Place;
import org.terralane.edit.Raise;
import org.terralane.grid.Pixels;
import org.terralane.grid.Vec3;
import org.terralane.world.World;

class BrushTest {
  private static final List<Vec3> SQUARE =
      List.of(new Vec3(0, 0, 0), new Vec3(40, 0, 0), new Vec3(40, 0, 40), new Vec3(0, 0, 40));

  @Property(seed = "1", tries = 15)
  void aLongDragIsOneShortPathThatRaisesAllAlongItsWay(
      @ForAll @IntRange(max = 40) int swing, @ForAll @IntRange(min = 10, max = 40) int radius) {
    Brush brush = new Brush();
    brush.radius = radius;
    List<Vec3> way =
        IntStream.range(0, 600)
            .mapToObj(i -> new Vec3(i / 3.0 - 100, 0, swing * Math.sin(i / 60.0)))
            .toList();
    Stroke stroke = new Stroke(brush, way.get(0), false);
    way.forEach(point -> stroke.moveTo(point, 0.016));
    assertThat(stroke.edits()).hasSize(1);
    assertThat(((Raise) stroke.edits().get(0)).area().path()).hasSizeLessThan(50);
    World world = DemoWorlds.PLAIN.withEdits(stroke.edits());
    assertThat(way)
        .allSatisfy(
            at -> assertThat(world.heightAt(at.x(), at.z())).isCloseTo(brush.metres, within(0.06)));
  }

  @Test
  void aBrushThatIsHeldStillDigsOnAtItsStrengthASecond() {
    Brush brush = new Brush();
    Stroke stroke = new Stroke(brush, SQUARE.get(0), true);
    assertThat(stroke.edits())
        .containsExactly(Edit.lower(Area.circle(0, 0, 20).withFalloff(20), 3));
    stroke.moveTo(SQUARE.get(0), 1);
    double first = DemoWorlds.PLAIN.withEdits(stroke.edits()).heightAt(0, 0);
    IntStream.range(0, 200).forEach(i -> stroke.moveTo(SQUARE.get(0), 0.01));
    assertThat(stroke.edits()).hasSize(2);
    assertThat(DemoWorlds.PLAIN.withEdits(stroke.edits()).heightAt(0, 0))
        .isCloseTo(first - 6, within(0.02));
    assertThat(stroke.title()).isEqualTo("Lower 3 m");
  }

  @Test
  void aPolygonHasItsFullEffectToItsCornersAndFadesOutside() {
    Brush brush = new Brush();
    brush.shape = Brush.Shape.POLYGON;
    World world = DemoWorlds.PLAIN.withEdits(brush.edits(SQUARE, false));
    assertThat(
            new double[] {world.heightAt(40, 40), world.heightAt(50, 20), world.heightAt(60, 20)})
        .containsExactly(new double[] {3, 1.5, 0}, within(1e-4));
  }

  @Test
  void aDragFlattensToItsStartAndAPathIsARamp() {
    Edit hill = Edit.raise(Area.circle(40, 0, 30), 10);
    List<Vec3> line = List.of(new Vec3(-40, 0, 0), new Vec3(40, 10, 0));
    Brush brush = new Brush();
    brush.tool = BrushTool.FLATTEN;
    assertThat(DemoWorlds.plainWith(hill, brush.edits(line, false).get(0)).heightAt(40, 0))
        .isZero();
    brush.shape = Brush.Shape.PATH;
    assertThat(DemoWorlds.plainWith(hill, brush.edits(line, false).get(0)).heightAt(0, 0))
        .isCloseTo(5, within(1e-3));
  }

  @Test
  void modelsStandAlongAPathAndFillAPolygonAtTheirSpacing() {
    Brush brush = new Brush();
    brush.tool = BrushTool.PLACE;
    brush.shape = Brush.Shape.PATH;
    brush.spacing = 25;
    assertThat(brush.edits(SQUARE.subList(0, 3), false))
        .map(edit -> List.of(((Place) edit).at().x(), ((Place) edit).at().z()))
        .containsExactly(
            List.of(0.0, 0.0), List.of(25.0, 0.0), List.of(40.0, 10.0), List.of(40.0, 35.0));
    brush.shape = Brush.Shape.POLYGON;
    brush.spacing = 10;
    assertThat(brush.edits(SQUARE, false)).hasSize(16).doesNotHaveDuplicates();
    brush.spacing = 1;
    assertThatThrownBy(() -> brush.edits(SQUARE, false))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("1 to 500 models");
  }

  @Test
  void theMapOfASmallWorldStaysUntilThePlayerLeavesItsSquare() {
    WorldMap home = WorldMap.aroundRoad(DemoWorlds.PLAIN);
    assertThat(home.following(new Vec3(100, 0, 0), 9000, null)).isEqualTo(home);
    Pixels beyond = home.following(new Vec3(500, 0, 0), 0, home).draw(64);
    assertThat(beyond.get(32, 32, 1)).as("nothing under the player").isZero();
    assertThat(beyond.get(16, 32, 1)).as("grass to the west").isGreaterThan(40);
  }

  @Test
  void theMapFollowsAPlayerBeyondTheSquareAndShowsEdits() {
    Vec3 player = new Vec3(40_000, 0, -30_000);
    WorldMap map = WorldMap.aroundRoad(DemoWorlds.HILLS).following(player, 0, null);
    assertThat(map.holds(player, 0.1)).isTrue();
    assertThat(map.following(player.plus(SQUARE.get(2)), 0, map)).isEqualTo(map);
    Vec3 farther = player.plus(new Vec3(900, 0, 0));
    assertThat(map.following(farther, 0, map).holds(farther, 0.1)).isTrue();
    for (double x : new double[] {0, player.x()}) {
      World edited =
          map.world().withEdits(List.of(Edit.raise(Area.circle(x, player.z(), 300), 150)));
      WorldMap after = map.of(edited).following(player, 0, map);
      assertThat(after.looksLike(map))
          .isEqualTo(x == 0)
          .isEqualTo(Arrays.equals(after.draw(32).data(), map.draw(32).data()));
    }
  }
}
