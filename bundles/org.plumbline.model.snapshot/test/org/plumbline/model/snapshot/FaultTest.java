package org.plumbline.model.snapshot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.fixtures.Books;
import org.plumbline.io.BookFiles;
import org.plumbline.io.Input;
import org.plumbline.model.Campaign;
import org.plumbline.model.ModelPackage;
import org.plumbline.model.Night;
import org.plumbline.model.Observation;
import org.plumbline.model.Station;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Fields;
import org.plumbline.model.book.References;
import org.plumbline.model.edit.CampaignDomain;
import org.plumbline.model.file.CampaignFile;
import org.plumbline.reduction.adjustment.NightCache;
import org.plumbline.reduction.input.ColumnNames;
import org.plumbline.reduction.input.Progress;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.testing.Decision;

/** One list of faults, alike for a book and its campaign, and kept up to date through edits. */
class FaultTest {
  private static final Map<String, BinaryOperator<String>> SLIPS =
      Map.of(
          "clean", (table, text) -> text,
          "a wire of another name",
              (table, text) ->
                  table.equals("observations") ? text.replaceFirst("(?m),E$", ",X") : text,
          "a letter in a number", (table, text) -> text.replaceFirst("(\n.*\\d)\\.(\\d)", "$1.x$2"),
          "a row twice", (table, text) -> text + text.lines().skip(1).findFirst().orElse("") + "\n",
          "a column of the user's",
              (table, text) -> text.replace("\n", ",7\n").replaceFirst(",7\n", ",page\n"),
          "a misspelt column",
              (table, text) ->
                  text.replaceFirst("level_", "levle_").replaceFirst("height_m", "hight_m"));

  @TempDir private Path folder;

  static Stream<Arguments> books() throws IOException {
    try (Stream<Path> examples = Files.list(Books.ROOT.resolve("examples"))) {
      return examples
          .filter(example -> Files.exists(example.resolve("stations.csv")))
          .map(BookFiles::stem)
          .sorted()
          .flatMap(name -> SLIPS.keySet().stream().sorted().map(slip -> Arguments.of(name, slip)))
          .toList()
          .stream();
    }
  }

  /** Lines differ between the files, and a duplicate's message names one. */
  private static List<String> faults(Input input) {
    return Stream.concat(input.faults().stream(), Books.reduce(input.campaign()).faults().stream())
        .map(
            fault ->
                fault.severity()
                    + " "
                    + fault.code()
                    + " "
                    + fault.text().replaceAll("line \\d+", "line"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("books")
  void aBookAndItsCampaignHaveTheSameFaults(String name, String slip) throws IOException {
    Path book = Books.copy(name, folder.resolve("book"), SLIPS.get(slip));
    Books.write(book, "weather", "night,sky\n1,clear\n");
    Input read = Books.read(book);
    Books.save(read.campaign(), folder.resolve("book.campaign"));
    List<String> ofBook = faults(read);
    assertFalse(ofBook.isEmpty());
    assertEquals(ofBook, faults(Books.read(folder.resolve("book.campaign"))));
  }

  @Test
  void aWireWithoutADistanceIsNamedInACampaignToo() throws IOException {
    Path book =
        Books.copy(
            "doellen-unreversed", folder.resolve("book"), SLIPS.get("a wire of another name"));
    Books.save(Books.read(book).campaign(), folder.resolve("book.campaign"));
    Books.assertSays(
        Books.reduce(CampaignFile.load(folder.resolve("book.campaign"))).faults(),
        Fault.Severity.WARNING,
        "wire X has no distance",
        "[wire-without-distance]");
  }

  @Test
  void whatIsKeptBetweenReductionsFollowsTheSettings() throws IOException {
    Campaign book = Books.campaign("alpine-profile");
    var reader = new SnapshotReader(Books.METHODS);
    var kept = new NightCache();
    Supplier<Results> live =
        () -> Books.REDUCER.reduce(reader.read(book), Books.DATA, kept, Progress.NONE);
    int few = live.get().decisions().size();
    BookEditor editor = Books.editor(book);
    editor.set(editor.named(BookTable.SETTINGS, "significance"), Fields.VALUE, "0.05");
    assertEquals(Books.reduce(book).decisions(), live.get().decisions());
    assertTrue(live.get().decisions().size() > few + 30);
  }

  @Test
  void everyBlunderIsAmongTheFaults() throws IOException {
    Campaign book = Books.campaign("alpine-profile");
    Books.shift(Books.rows(book, "1").get(6), 1);
    Results results = Books.reduce(book);
    List<Fault> flags =
        results.faults().stream()
            .filter(fault -> fault.code() == FaultCode.POINTING_FLAGGED)
            .toList();
    assertEquals(
        results.decisions().stream().map(Decision::source).toList(),
        flags.stream().map(Fault::row).toList());
    assertEquals(
        List.of(Fault.Severity.WARNING, Fault.Severity.NOTE),
        flags.stream().map(Fault::severity).toList());
  }

  @Test
  void aFaultOutlivesEditsOfItsRow() throws IOException {
    Campaign book = Books.campaign("zurich-1927");
    Observation row = Books.rows(book, "1").get(0);
    row.setTime("soon");
    Fault fault = new SnapshotReader(Books.METHODS).read(book).faults().get(0);
    String line = fault.toString();
    assertSame(row, Books.row(book, fault.row()));
    book.getNights().get(0).setName("another");
    EcoreUtil.remove(row);
    assertEquals(line, fault.toString());
    Books.assertHolds(line, "observations.csv:2:", "[cell-unreadable]");
    assertEquals(Optional.empty(), References.find(book, fault.row()));
  }

  @Test
  void anyCommandOfEmfMarksItsNightAsChanged() throws IOException {
    Campaign book = Books.campaign("alpine-profile");
    var domain = new CampaignDomain(book);
    Night night = book.getNights().get(3);
    Observation row = night.getObservations().get(0);
    domain.edit("Ours", editor -> editor.set(row, Fields.EXCLUDE, "cloud"));
    assertEquals(List.of(night), List.copyOf(domain.affectedNights()));
    domain.stack().execute(RemoveCommand.create(domain, row));
    assertNull(row.eContainer());
    assertTrue(domain.affectedNights().contains(night));
    domain.stack().undo();
    assertTrue(domain.affectedNights().contains(night));
  }

  @Test
  void theDiagnosticianReportsTheFaultsOfCells() throws IOException {
    BookValidator.install(Books.METHODS);
    Campaign book = Books.campaign("zurich-1927");
    assertEquals(Diagnostic.OK, Diagnostician.INSTANCE.validate(book).getSeverity());
    Station station = book.getStations().get(0);
    station.setLatitude("97");
    Diagnostic found = Diagnostician.INSTANCE.validate(book).getChildren().get(0);
    assertEquals(Diagnostic.ERROR, found.getSeverity());
    assertEquals(
        List.of(station, ModelPackage.Literals.STATION__LATITUDE), found.getData().subList(0, 2));
    assertEquals(
        List.of(FaultCode.CELL_UNREADABLE),
        BookValidator.faults(station).stream().map(Fault::code).toList());
    assertEquals(List.of(), BookValidator.faults(book.getNights().get(0)));
  }

  @Test
  void theModelDeclaresEveryCellAndEveryColumnThatTheEngineNames() throws IllegalAccessException {
    Set<String> columns = new HashSet<>();
    for (BookTable table : BookTable.values()) {
      table.fields().forEach(field -> columns.add(field.name()));
      for (EStructuralFeature feature :
          table.containment().getEReferenceType().getEAllStructuralFeatures()) {
        assertEquals(
            !feature.isMany() && !feature.isTransient(),
            table.fields().stream().anyMatch(field -> field.feature() == feature),
            feature.getName());
      }
    }
    for (var constant : ColumnNames.class.getFields()) {
      assertTrue(columns.contains(constant.get(null).toString()), constant.getName());
    }
  }

  @Test
  void releasedCodesStay() throws IOException {
    Set<String> words =
        Stream.of(FaultCode.values()).map(FaultCode::word).collect(Collectors.toSet());
    assertEquals(
        List.of(),
        Files.readAllLines(Books.FIXTURES.resolve("frozen/fault-codes.txt")).stream()
            .filter(word -> !words.contains(word))
            .toList());
  }
}
