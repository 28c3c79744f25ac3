package org.terralane.format.internal.outline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.terralane.contour.Ring;
import org.terralane.contour.Seed;
import org.terralane.contour.internal.Isoline;
import org.terralane.contour.internal.Lines;
import org.terralane.contour.internal.SeedGeometry;
import org.terralane.format.SeedUnits;

class SvgSeedsTest {
  private static final String HILL =
      "<path d='M100,200 C120,90 260,60 330,150 S380,330 250,340 S80,300 100,200z'/>";
  private static final String OTHER = "<circle cx='650' cy='200' r='120'/>";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      value = {
        "<rect width='100%' height='100%' fill='white'/>|1 background rectangle",
        "<rect width='800' height='400' style='fill:none;'/>|1 background rectangle",
        "<path fill='#fff' d='M0 0h800v400H0z'/>|1 background rectangle",
        "<rect x='10mm' y='1cm' width='5in' height='250pt' rx='9'/>|1 background rectangle",
        "<style>/* a */ .st1,.st0{display:none;}</style><g class='a st0'>@</g>|1 hidden shape",
        "<g id='b'><g>@</g></g><style><![CDATA[#b > g circle {opacity:0} circle {opacity:1}]]></style>|1 hidden shape",
        "<style>g{display:none !important}</style><g style='display:inline'>@@</g>|2 hidden shapes",
        "<g visibility='hidden'>@</g><text>Peak</text>|1 hidden shape, 1 text",
        "<g fill='none'>@</g>|1 unpainted shape",
        "<g fill-opacity='0.0' stroke='red' stroke-width='0'>@</g>|1 unpainted shape",
        "<g transform='translate(900)'>@</g>|1 off-page shape",
        "<clipPath id='c'><rect width='9' height='9'/></clipPath><g clip-path='url(#c)'>@</g>|1 clipped shape",
        "<mask id='m'><rect width='800' height='400' fill='white'/><rect x='500' width='300' height='400'/></mask><g mask='url(#m)'>@</g>|1 clipped shape",
        "<use href='other.svg#a'/>|1 broken or external link"
      })
  void whatIsNotSeenIsLeftOutWithANote(String unseen, String note) throws IOException {
    assertThat(seeds(unseen.replace("@", OTHER) + HILL)).isEqualTo(seeds(HILL));
    assertThat(open(page(unseen.replace("@", OTHER) + HILL)).describe(false))
        .endsWith("left out: " + note);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<g clip-path='url(#c)'>@</g><defs><clipPath id='c'><rect width='800' height='400' fill='white'/></clipPath></defs>",
        "<defs><g id='a' transform='translate(-5,-7)'>@</g></defs><use href='#a' x='5' y='7'/>",
        "<symbol id='s' viewBox='0 0 400 200'><g transform='scale(.5)'>@</g></symbol><use href='#s'/>",
        "<svg viewBox='0 0 1600 800'><g transform='scale(2)'>@</g></svg>",
        "<g visibility='hidden'><g style='visibility:visible'>@</g></g>",
        "<style>@media print{path{display:none}} .a{display:none} .b{display:inline}</style><g class='b a'>@</g>",
        "<clipPath id='c'>@</clipPath><rect width='800' height='400' style='clip-path:url(#c)'/>"
      })
  void whatIsSeenIsReadHoweverItIsWritten(String drawing) throws IOException {
    List<Ring.Point> plain = seeds(HILL).get(0).rings().get(0).points();
    List<Seed> seeds = seeds(drawing.replaceAll("@(?!media)", HILL));
    assertThat(seeds).hasSize(1);
    assertThat(seeds.get(0).rings().get(0).points())
        .hasSameSizeAs(plain)
        .allMatch(point -> plain.stream().anyMatch(other -> Lines.distance(point, other) < 1e-6));
  }

  @Test
  void aLoneRectangleIsStillASeed() throws IOException {
    assertThat(SeedGeometry.xRange(seeds("<rect width='100%' height='50%'/>")).span())
        .isEqualTo(800);
  }

  @Test
  void strokesWithHeightsAreAContourMap() throws IOException {
    OutlineFile file =
        open(
            page(
                "<g fill='none' stroke='red'><path id='_x31_00_m' d='M9,0V400'/><line data-name='1000 ft' x1='50%' x2='50%' y2='400'/></g>"));
    assertThat(file.isMap(1)).isTrue();
    assertThat(file.isolines(p -> p)).extracting(Isoline::elevation).containsExactly(100.0, 304.8);
  }

  @Test
  void illustratorsEntitiesAreExpanded() throws IOException {
    OutlineFile file =
        open(
            """
            <!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" [
              <!-- it's [a comment] --> <!ENTITY ns_ai "http://ns.adobe.com/AdobeIllustrator/10.0/">
              <!ENTITY no "none"> <!ENTITY st0 "display:&no;">
            ]>
            <svg xmlns:i="&ns_ai;"><switch><foreignObject requiredExtensions="&ns_ai;"/>
            <g i:extraneous="self"><g style="&st0;">%s</g>%s</g></switch></svg>"""
                .formatted(OTHER, HILL));
    assertThat(file.seeds(p -> p)).isEqualTo(seeds(HILL));
  }

  @Test
  void entitiesAndClonesThatMultiplyAreRefused() {
    String entities =
        IntStream.range(0, 12)
            .mapToObj(
                i ->
                    "<!ENTITY e"
                        + i
                        + " '"
                        + (i == 0 ? "x".repeat(999) : ("&e" + (i - 1) + ";").repeat(10))
                        + "'>")
            .collect(Collectors.joining());
    assertThatThrownBy(() -> open("<!DOCTYPE svg [" + entities + "]><svg>&e11;</svg>"))
        .hasMessageContainingAll("a.svg: ", "expanded entities");
    assertThatThrownBy(() -> open("<!DOCTYPE svg [<!ENTITY e '&e;'>]><svg>&e;</svg>"))
        .hasMessageContaining("entities are nested");
    assertThatThrownBy(() -> seeds("<g id='a'><use href='#a'/></g>"))
        .hasMessageContaining("a.svg:1: clones");
    String clones =
        IntStream.range(1, 20)
            .mapToObj(
                i -> "<g id='g" + i + "'>" + ("<use href='#g" + (i - 1) + "'/>").repeat(9) + "</g>")
            .collect(Collectors.joining("", "<g id='g0'>" + HILL + "</g>", ""));
    assertThatThrownBy(() -> seeds(clones)).hasMessageContaining("over the limit");
  }

  private static String page(String content) {
    return "<svg viewBox='0 0 800 400'>" + content + "</svg>";
  }

  private List<Seed> seeds(String content) throws IOException {
    return open(page(content)).seeds(p -> p);
  }

  private OutlineFile open(String text) throws IOException {
    return SeedFiles.open(
        Files.writeString(folder.resolve("a.svg"), text), SeedUnits.AUTO, OutlineOptions.DEFAULT);
  }
}
