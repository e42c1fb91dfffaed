package org.plumbline.tests;

import static java.lang.Math.sqrt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.core.notation.Numbers;
import org.plumbline.fixtures.Examples;
import org.plumbline.fixtures.Needs;
import org.plumbline.io.BookFiles;
import org.plumbline.io.RawTable;

/** Reports from the packaged product, with no display, read back. */
class ReportTest extends ProductFixture {
  private static final String SCRIPT = "<script>Αθήνα Пулково";

  private Path book() throws IOException {
    return Examples.copy(
        "campaign-utc",
        folder.resolve("book"),
        (table, text) ->
            text.replaceAll("\\bHill,", SCRIPT + ",").replaceAll("\\bCoast,", "=1+1,"));
  }

  /**
   * Builds a report twice, the second time in another locale and zone, and expects the same bytes.
   */
  private Path report(String ending) throws IOException {
    Path first = folder.resolve("first." + ending);
    Path second = folder.resolve("second." + ending);
    product
        .runWith(Map.of("SOURCE_DATE_EPOCH", "1000000000"), "report", book(), "-o", first)
        .succeeded();
    product
        .runWith(
            Map.of(
                "SOURCE_DATE_EPOCH",
                "1000000000",
                "TZ",
                "Asia/Tokyo",
                "PLUMBLINE_OPTS",
                "-Duser.language=tr -Duser.country=TR"),
            "report",
            book(),
            "-o",
            second)
        .succeeded();
    assertEquals(-1, Files.mismatch(first, second));
    return first;
  }

  /** Every value of a JSON file, by its pointer. */
  private static Map<String, String> json(Path file) throws IOException {
    Map<String, String> values = new LinkedHashMap<>();
    try (JsonParser parser = new JsonFactory().createParser(file.toFile())) {
      while (parser.nextToken() != null) {
        if (parser.currentToken().isScalarValue()) {
          values.put(parser.getParsingContext().pathAsPointer().toString(), parser.getText());
        }
      }
    }
    return values;
  }

  @Test
  void html() throws IOException {
    String html = Files.readString(report("html"));
    Examples.assertHolds(
        html,
        "&lt;script&gt;Αθήνα",
        "+46°52′37.50″",
        "+9.41″",
        "<svg",
        "<nav>",
        "2001-09-09T01:46:40Z",
        "Computation of set Hill-1/1");
    assertFalse(
        html.indexOf("<script") != html.lastIndexOf("<script")
            || html.contains("http")
            || html.contains(folder.toString()));
  }

  @Test
  void pdf() throws IOException {
    try (PDDocument pdf = org.apache.pdfbox.Loader.loadPDF(report("pdf").toFile())) {
      var text = new PDFTextStripper();
      Examples.assertHolds(text.getText(pdf), "φ", "δ′", "Page 2 of " + pdf.getNumberOfPages());
      text.setEndPage(1);
      Examples.assertHolds(text.getText(pdf), SCRIPT, "=1+1", "+46°52′37.50″", "-14.20″");
      for (var name : pdf.getPage(0).getResources().getFontNames()) {
        assertTrue(pdf.getPage(0).getResources().getFont(name).isEmbedded());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "xlsx"})
  void tables(String ending) throws IOException {
    Path file = report(ending);
    RawTable.Line row =
        BookFiles.readAny(file, List.of(), kept -> kept).tables().get(0).rows().stream()
            .filter(line -> line.cell(1).equals("=1+1") && line.cell(2).equals("eta"))
            .findFirst()
            .orElseThrow();
    assertEquals(21.8, Numbers.parse(row.cell(3)), 0.003);
    if (ending.equals("csv")) {
      Examples.assertHolds(Files.readString(file), "station,'=1+1,eta");
    }
  }

  @Test
  void jsonHasTheCovariancesAndOnlyWhatItsSchemaDescribes() throws IOException {
    Map<String, String> report = json(report("json"));
    assertEquals("longitude", report.get("/nights/0/covariance/names/0"));
    String sigma =
        report.entrySet().stream()
            .filter(entry -> entry.getValue().equals("night") && entry.getKey().endsWith("/scope"))
            .findFirst()
            .orElseThrow()
            .getKey()
            .replace("scope", "sigma");
    assertEquals(
        Double.parseDouble(report.get(sigma)),
        sqrt(Double.parseDouble(report.get("/nights/0/covariance/matrix/0/0"))),
        1e-12);
    Set<String> described =
        json(Examples.ROOT.resolve("docs/report.schema.json")).keySet().stream()
            .flatMap(pointer -> Stream.of(pointer.split("/")))
            .collect(Collectors.toSet());
    assertEquals(
        List.of(),
        report.keySet().stream()
            .flatMap(pointer -> Stream.of(pointer.replaceFirst("/shares/.*", "/shares").split("/")))
            .distinct()
            .filter(name -> !name.matches("\\d*") && !described.contains(name))
            .toList());
  }

  @Test
  void geojson() throws IOException {
    Map<String, String> map = json(report("geojson"));
    assertEquals("=1+1", map.get("/features/1/properties/name"));
    assertEquals(
        174.760358, Double.parseDouble(map.get("/features/1/geometry/coordinates/0")), 1e-6);
    assertEquals(-14.2, Double.parseDouble(map.get("/features/1/properties/xi_arcsec")), 0.003);
  }

  @Test
  void severalInputsGoToAFolderAtTheDepthAsked() throws IOException {
    product
        .run(
            "report",
            product.example("zurich-1927"),
            product.example("longitude-network-austria"),
            "-o",
            folder.resolve("out"),
            "--detail",
            "nights")
        .succeeded();
    assertFalse(
        Files.readString(folder.resolve("out/zurich-1927.html")).contains("Computation of set"));
    Examples.assertHolds(
        Files.readString(folder.resolve("out/longitude-network-austria.html")),
        "+1849.75 s",
        "Misclosure");
  }

  @Test
  void aFailedRunLeavesTheOldReport() throws IOException {
    Path out = Files.writeString(folder.resolve("old.pdf"), "old");
    Path book =
        Examples.copy(
            "zurich-1927",
            folder.resolve("book"),
            (table, text) -> text.replace("sidereal,0,0", "sidereal,,"));
    product.run("report", book, "-o", out, "--strict").failed(1, "Polar motion", "not written");
    assertEquals("old", Files.readString(out));
  }

  @Test
  void aCampaignFitsItsPagesAndOpensWithTheBooksOwnWords() throws IOException {
    Path book = Examples.copy("alpine-profile", folder.resolve("alpine"), (table, text) -> text);
    ImageIO.write(
        new BufferedImage(30, 20, BufferedImage.TYPE_INT_RGB),
        "png",
        book.resolve("mark.png").toFile());
    Files.writeString(
        book.resolve("settings.csv"),
        "setting,value\ntitle,A valley's geoid\norganisation,A survey office\nremarks,Föhn on two nights.\nlogo,mark.png\nbackdrop,none.geojson\n");
    for (Map.Entry<String, Integer> limit : Map.of("nights", 22, "full", 70).entrySet()) {
      product
          .run("report", book, "-o", folder.resolve("alpine.pdf"), "--detail", limit.getKey())
          .succeeded();
      try (PDDocument pdf =
          org.apache.pdfbox.Loader.loadPDF(folder.resolve("alpine.pdf").toFile())) {
        assertTrue(
            pdf.getNumberOfPages() <= limit.getValue(),
            limit.getKey() + ": " + pdf.getNumberOfPages());
        assertTrue(pdf.getPage(0).getResources().getXObjectNames().iterator().hasNext());
        var text = new PDFTextStripper();
        text.setEndPage(2);
        Examples.assertHolds(
            text.getText(pdf),
            "A valley's geoid",
            "A survey office",
            "Föhn on two nights.",
            "Left out",
            "Warnings",
            "none.geojson");
        PDOutlineItem last = pdf.getDocumentCatalog().getDocumentOutline().getLastChild();
        text.setEndPage(3);
        text.setSortByPosition(true);
        Examples.assertHolds(
            text.getText(pdf),
            last.getTitle() + " " + (pdf.getPages().indexOf(last.findDestinationPage(pdf)) + 1));
      }
    }
  }

  /**
   * A script is added that uses the page as a reader would, and leaves what it saw in the title.
   */
  @Test
  @Needs("chromium")
  void inABrowserTablesSortNightsFoldAndAPointNamesItsRow() throws IOException {
    Path page = folder.resolve("alpine.html");
    product
        .run("report", product.example("alpine-profile"), "-o", page, "--detail", "nights")
        .succeeded();
    Files.writeString(
        page,
        Files.readString(page)
            .replace(
                "</body>",
                """
        <script>
        const table = document.querySelector("table"), seen = [];
        for (const column of [3, 3]) {
          table.rows[0].cells[column].click();
          seen.push([...table.tBodies[0].rows].map(row => parseFloat(row.cells[column].textContent)).join());
        }
        const night = document.querySelector("details"), svg = night.querySelectorAll("svg")[2];
        seen.push(night.open);
        night.querySelector("summary").click();
        seen.push(night.open);
        [...svg.querySelectorAll("circle")].pop().dispatchEvent(new PointerEvent("pointerover", {bubbles: true}));
        seen.push(svg.nextElementSibling.textContent);
        svg.parentNode.querySelector("button").click();
        document.title = "seen|" + seen.join("|") + "|" + svg.viewBox.baseVal.width + "|seen";
        </script></body>"""));
    String[] seen =
        afterLoading(page).split("\\|seen</title>")[0].split("<title>seen\\|")[1].split("\\|");
    List<Double> rising = Stream.of(seen[0].split(",")).map(Double::valueOf).toList();
    assertEquals(rising.stream().sorted().distinct().toList(), rising);
    assertEquals(
        rising.stream().sorted(Comparator.reverseOrder()).toList(),
        Stream.of(seen[1].split(",")).map(Double::valueOf).toList());
    assertEquals(List.of("false", "true", "400"), List.of(seen[2], seen[3], seen[5]));
    assertTrue(seen[4].matches(".*, set \\d+: .*\\(line \\d+\\)"), seen[4]);
  }

  /** The page as the browser has it once its scripts have run. */
  private String afterLoading(Path page) throws IOException {
    var command =
        new ArrayList<>(
            List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-background-networking",
                "--disable-component-update",
                "--no-first-run",
                "--user-data-dir=" + folder.resolve("browser"),
                "--dump-dom",
                page.toUri().toString()));
    if (System.getProperty("user.name").equals("root")) {
      // Chromium does not start as root otherwise.
      command.add(1, "--no-sandbox");
    }
    return product.execute(Map.of(), command).succeeded().out();
  }
}
