package org.plumbline.reduction;

import static java.lang.Math.abs;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plumbline.fixtures.Books;
import org.plumbline.io.Input;
import org.plumbline.reduction.result.Results;

/**
 * Books with an honest mistake or an unusual convention, simulated with ERFA. Each demands that
 * "all" or "any" of its conditions hold: a result is right, or covered by its error, or a warning
 * or an error names the cause.
 */
class TrapTest {
  private static final Path TRAPS = Books.FIXTURES.resolve("traps");

  static List<String> traps() throws IOException {
    try (Stream<Path> folders = Files.list(TRAPS)) {
      return folders.map(folder -> folder.getFileName().toString()).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("traps")
  void isRightOrNamed(String name) throws IOException {
    Path book = TRAPS.resolve(name).resolve("book");
    Input input =
        Books.read(Files.exists(book.resolve("book.xlsx")) ? book.resolve("book.xlsx") : book);
    Results results = Books.reduce(input.campaign()).with(List.of(), input.faults());
    var conditions = new ArrayList<Map<String, String>>();
    String mode = read(TRAPS.resolve(name).resolve("demand.json"), conditions);
    long met = conditions.stream().filter(condition -> holds(condition, results)).count();
    assertTrue(
        met > 0 && (mode.equals("any") || met == conditions.size()),
        () ->
            conditions
                + " "
                + results.table().filter(row -> !row.get(0).equals("set")).toList()
                + " "
                + results.faults());
  }

  private static String read(Path demand, List<Map<String, String>> conditions) throws IOException {
    try (JsonParser json = new JsonFactory().createParser(demand.toFile())) {
      json.nextToken();
      String mode = json.nextFieldName();
      json.nextToken();
      while (json.nextToken() == JsonToken.START_OBJECT) {
        Map<String, String> condition = new HashMap<>();
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
          json.nextToken();
          condition.put(key, json.getText());
        }
        conditions.add(condition);
      }
      return mode;
    }
  }

  private static boolean holds(Map<String, String> condition, Results results) {
    if (condition.containsKey("says")) {
      Pattern cause = Pattern.compile(condition.get("says"), Pattern.CASE_INSENSITIVE);
      return results.faults().stream()
          .anyMatch(
              fault ->
                  !fault.isNote()
                      && cause
                          .matcher(
                              fault
                                  .toString()
                                  .replace(TRAPS.toString(), "")
                                  .replaceFirst("^/[^/]*", ""))
                          .find());
    }
    String[] key = condition.get("result").split(",");
    return Books.find(results, key[0], key[1], key[2])
        .filter(
            estimate -> {
              double off =
                  abs(
                      estimate.value() / estimate.unit().size()
                          - Double.parseDouble(condition.get("truth")));
              double sigma = estimate.sigma() / estimate.unit().size();
              return condition.containsKey("within")
                  ? off <= Double.parseDouble(condition.get("within"))
                  : off <= 3 * sigma && sigma <= Double.parseDouble(condition.get("covered"));
            })
        .isPresent();
  }
}
