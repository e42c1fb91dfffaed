package org.plumbline.io.gsi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.fixtures.Books;
import org.plumbline.method.exchange.Importer;
import org.plumbline.method.exchange.TextTable;

/** One point is sighted again and again, so that only their order joins readings and events. */
class GsiOrderTest {
  private static final String FIRST = "110001+00000007 21.324+01000000\n";
  private static final String LAST = "110003+00000007 21.324+03000000\n";

  @TempDir private Path folder;

  private Importer.Result read(int events, String... contents) throws IOException {
    var files = new ArrayList<Path>();
    for (String content : contents) {
      files.add(Files.writeString(folder.resolve(files.size() + ".gsi"), content));
    }
    List<List<String>> rows =
        IntStream.range(0, events).mapToObj(row -> List.of("7", "events.csv:" + row)).toList();
    return new GsiImporter()
        .read(files, List.of(new TextTable("events", List.of("point", Importer.SOURCE), rows)));
  }

  /** Each row's direction, or a dash if it is excluded. */
  private static String directions(Importer.Result result) {
    TextTable table = result.tables().get(0);
    int exclude = table.header().indexOf("exclude");
    int direction = table.header().indexOf("direction_deg");
    return table.rows().stream()
        .map(row -> row.get(exclude).isEmpty() ? row.get(direction).replace(".000000000", "") : "-")
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "110002+00000007 21.324+02075000, 17",
    "110002+00000007 21.324+020, 17",
    "110002+00000007 2?.324+02000000 22.324+09000000, 17",
    "110002+00000007 21.324+0000---- 22.324+0000----, 1",
    "110002+0000007 21.324+02000000, 1",
    "21.324+02000000, 1"
  })
  void aBadLineKeepsItsPlace(String line, int column) throws IOException {
    Importer.Result result = read(3, FIRST + line + "\n" + LAST);
    assertEquals("10 - 30", directions(result));
    assertEquals(1, result.warnings().size());
    Books.assertHolds(result.warnings().get(0), "0.gsi:2:" + column + ":");
  }

  @ParameterizedTest
  @CsvSource({"110002+00000007 81..00+005", "410002+000", "End of job"})
  void aBadLineThatIsNoPointingTakesNoPlace(String line) throws IOException {
    Importer.Result result = read(2, FIRST + line + "\n" + LAST);
    assertEquals("10 30", directions(result));
    Books.assertHolds(result.warnings().get(0), "0.gsi:2:");
    assertEquals("- - -", directions(read(3, line + "\n" + FIRST + LAST)));
  }

  @Test
  void aFileOfOneBadLineLeavesTheOthersInUse() throws IOException {
    String bad = "110002+00000007 21.324+020\n";
    assertEquals("10 - 30", directions(read(3, FIRST, bad, LAST)));
    assertThrows(IOException.class, () -> read(1, bad));
  }

  @Test
  void sixtySecondsAreCarried() throws IOException {
    assertEquals("134", directions(read(1, "110001+00000007 21.324+13359600")));
    assertEquals("360", directions(read(1, "110001+00000007 21.324+35959600")));
  }
}
