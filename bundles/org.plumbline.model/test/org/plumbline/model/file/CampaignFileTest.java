package org.plumbline.model.file;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.file.AtomicFile;
import org.plumbline.fixtures.Books;
import org.plumbline.io.BookFiles;
import org.plumbline.io.RawTable;
import org.plumbline.model.Campaign;
import org.plumbline.model.ModelFactory;
import org.plumbline.model.ObservationSet;
import org.plumbline.model.Row;
import org.plumbline.model.Station;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.model.edit.CampaignDomain;
import org.plumbline.model.edit.RowOperations;
import org.plumbline.reduction.result.Results;

/** What users stored opens whole, and nothing is lost on the way round. */
class CampaignFileTest {
  private static final Path FROZEN = Books.FIXTURES.resolve("frozen/version-1.campaign");

  @TempDir private Path folder;

  private static Map<String, List<List<String>>> cells(Path book) throws IOException {
    Map<String, List<List<String>>> tables = new TreeMap<>();
    for (RawTable table : BookFiles.read(book, List.of()).tables()) {
      tables.put(
          table.name(),
          Stream.concat(
                  Stream.of(table.header()),
                  table.rows().stream()
                      .map(
                          row ->
                              IntStream.range(0, table.header().size())
                                  .mapToObj(row::cell)
                                  .toList()))
              .toList());
    }
    return tables;
  }

  @Test
  void theFrozenFileOfVersionOneOpensWhole() throws IOException {
    Campaign campaign = CampaignFile.load(FROZEN);
    Books.save(campaign, folder);
    assertEquals(cells(Books.FIXTURES.resolve("frozen/version-1")), cells(folder));
    assertSame(campaign.getStations().get(0), campaign.getNights().get(0).getStation());
    Results results = Books.reduce(campaign);
    assertEquals(3.9812, Books.value(results, "set", "z/1", "clock_correction"), 0.0002);
    Books.assertSays(results.faults(), Fault.Severity.ERROR, "photographic", "not installed");
  }

  @ParameterizedTest
  @MethodSource("org.plumbline.fixtures.Examples#cases")
  void aBookComesBackCellForCell(String name) throws IOException {
    Books.save(Books.campaign(name), folder.resolve("x.campaign"));
    for (Path out : List.of(folder.resolve("tables"), folder.resolve("book.xlsx"))) {
      Books.save(CampaignFile.load(folder.resolve("x.campaign")), out);
      Map<String, List<List<String>>> back = cells(out);
      cells(Books.book(name)).forEach((table, rows) -> assertEquals(rows, back.get(table), table));
    }
  }

  @Test
  void anyTextComesBackAsText() throws IOException {
    var random = new Random(2);
    Campaign campaign = BookEditor.newCampaign("x");
    BookEditor editor = Books.editor(campaign);
    int[] letters = "=+-@'\"<>&,;\t\n aé1Ω𝛼#/".codePoints().toArray();
    for (int i = 0; i < 300; i++) {
      editor.set(
          editor.add(BookTable.STATIONS),
          Fields.STATION,
          random
                  .ints(6, 0, letters.length)
                  .mapToObj(k -> Character.toString(letters[k]))
                  .collect(Collectors.joining())
              + i);
    }
    List<String> names = campaign.getStations().stream().map(Cells::name).toList();
    for (String name : List.of("x.campaign", "tables", "book.xlsx")) {
      Books.save(campaign, folder.resolve(name));
      assertEquals(
          names,
          Books.read(folder.resolve(name)).campaign().getStations().stream()
              .map(Cells::name)
              .toList(),
          name);
    }
  }

  @Test
  void aNewRowIsOneNewLine() throws IOException {
    Campaign campaign = CampaignFile.load(FROZEN);
    Station station = ModelFactory.eINSTANCE.createStation();
    station.setName("First");
    campaign.getStations().add(0, station);
    Books.save(campaign, folder.resolve("x.campaign"));
    var lines = new ArrayList<>(Files.readAllLines(folder.resolve("x.campaign")));
    lines.removeAll(Files.readAllLines(FROZEN));
    assertEquals(List.of("  <stations xmi:id=\"station.First\" name=\"First\"/>"), lines);
  }

  @Test
  void aFailedSaveLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("x.campaign"), "old");
    assertThrows(
        IOException.class,
        () ->
            AtomicFile.write(
                file,
                out -> {
                  out.write(new byte[100_000]);
                  throw new IOException("No space left on device");
                }));
    assertEquals("old", Files.readString(file));
    assertArrayEquals(new String[] {"x.campaign"}, folder.toFile().list());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      formatVersion="1"        | formatVersion="2"                                             | newer Plumbline
      <plumbline:Campaign      | <!DOCTYPE x [<!ENTITY e SYSTEM "other.txt">]><plumbline:Campaign | DOCTYPE
      station="station.Genève" | station="station.Nowhere"                                     | station.Nowhere
      station="station.Genève" | station="other.campaign#x"                                    | other.campaign
      heightM="405"            | colour="red"                                                  | colour
      </plumbline:Campaign>    | <                                                             | damaged
      """)
  void refusesAFaultyFileWithItsLine(String old, String changed, String cause) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("x.campaign"), Files.readString(FROZEN).replace(old, changed));
    String message = assertThrows(IOException.class, () -> CampaignFile.load(file)).getMessage();
    Books.assertHolds(message, cause);
    assertTrue(message.matches("(?s).*x\\.campaign:\\d+:\\d+: .*"), message);
  }

  @Test
  void randomEditsUndoAndRedoExactly() throws IOException {
    Campaign campaign = CampaignFile.load(FROZEN);
    var domain = new CampaignDomain(campaign);
    var random = new Random(3);
    var states = new ArrayList<>(List.of(CampaignFile.checksum(campaign)));
    for (int step = 0; step < 150; step++) {
      Object before = domain.stack().getUndoCommand();
      editAtRandom(domain, campaign, random);
      if (domain.stack().getUndoCommand() != before) {
        // Saving fails if a reference was left dangling.
        states.add(CampaignFile.checksum(campaign));
        Books.reduce(campaign);
      }
    }
    assertTrue(states.size() > 100);
    for (int i = states.size() - 2; i >= 0; i--) {
      domain.stack().undo();
      assertEquals(states.get(i), CampaignFile.checksum(campaign));
    }
    states.stream()
        .skip(1)
        .forEach(
            state -> {
              domain.stack().redo();
              assertEquals(state, CampaignFile.checksum(campaign));
            });
  }

  private static void editAtRandom(CampaignDomain domain, Campaign campaign, Random random) {
    List<Row> rows =
        Stream.concat(
                Arrays.stream(BookTable.values()).flatMap(table -> table.rows(campaign).stream()),
                campaign.getNights().stream().flatMap(night -> night.getSets().stream()))
            .toList();
    Row row = rows.get(random.nextInt(rows.size()));
    List<Field> fields =
        row instanceof ObservationSet
            ? List.of(Fields.METHOD)
            : BookTable.of(row).fields().stream()
                .filter(field -> field != Fields.OBSERVATION_NIGHT)
                .toList();

    domain.edit(
        "Edit",
        editor -> {
          var operations = new RowOperations(editor);
          switch (random.nextInt(7)) {
            case 0 -> operations.delete(row);
            case 1, 2 -> operations.duplicate(row);
            case 3 -> operations.shift(row, random.nextBoolean() ? 1 : -1);
            default ->
                operations.write(
                    row,
                    fields.get(random.nextInt(fields.size())),
                    List.of("", "2", "Zürich", "Bamberg", "z").get(random.nextInt(5)));
          }
        });
  }
}
