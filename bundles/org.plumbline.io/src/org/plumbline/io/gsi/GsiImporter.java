package org.plumbline.io.gsi;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.plumbline.core.notation.Print;
import org.plumbline.core.notation.Words;
import org.plumbline.io.TextEncoding;
import org.plumbline.method.exchange.Importer;
import org.plumbline.method.exchange.TextTable;

/** Joins the readings of Leica GSI files, by point number, with the book's table of events. */
@Component
public final class GsiImporter implements Importer {
  private static final String POINT = "point";

  @Override
  public String extension() {
    return "gsi";
  }

  @Override
  public Set<String> companionTables() {
    return Set.of("events");
  }

  @Override
  public Result read(List<Path> files, List<TextTable> companions) throws IOException {
    List<GsiFile.Reading> readings = readings(files);
    if (companions.size() != 1 || !companions.get(0).header().contains(POINT)) {
      throw new IOException(
          files.get(0)
              + " has "
              + Words.count(readings.size(), "reading")
              + " without a time. Put events.csv beside it, with the columns point, night, set, method, star or mark, and time.");
    }
    return join(companions.get(0), readings);
  }

  private static Result join(TextTable events, List<GsiFile.Reading> blocks) throws IOException {
    List<String> header = headerWithReadings(events);
    Function<List<String>, String> pointOf =
        event -> Words.key(GsiFile.pointName(event.get(header.indexOf(POINT))));
    Map<String, Long> counts =
        events.rows().stream().collect(Collectors.groupingBy(pointOf, Collectors.counting()));
    Map<String, List<GsiFile.Reading>> readings = byPoint(blocks, counts);
    var warnings = new ArrayList<String>();
    Map<String, Iterator<GsiFile.Reading>> joined = joinable(readings, counts, warnings);
    var rows = new ArrayList<List<String>>();
    for (List<String> event : events.rows()) {
      var row = new ArrayList<>(event);
      row.addAll(Collections.nCopies(header.size() - event.size(), ""));
      String point = pointOf.apply(event);
      if (joined.containsKey(point)) {
        fill(row, header, joined.get(point).next());
      } else {
        row.set(header.indexOf("exclude"), "no reading");
        warnings.add(
            event.get(header.indexOf(SOURCE))
                + ": the time of point "
                + event.get(header.indexOf(POINT))
                + " has no reading"
                + mismatch(readings.getOrDefault(point, List.of()).size(), counts.get(point))
                + ". Its row is excluded; check the point number.");
      }
      rows.add(row);
    }
    header.set(header.indexOf(POINT), "gsi_point");
    return new Result(List.of(new TextTable("observations", header, rows)), warnings);
  }

  private static List<GsiFile.Reading> readings(List<Path> files) throws IOException {
    var readings = new ArrayList<GsiFile.Reading>();
    for (Path file : files) {
      try (BufferedReader reader = TextEncoding.open(file, TextEncoding.of(file))) {
        readings.addAll(GsiFile.blocks(file.toString(), reader.lines().iterator()));
      }
    }
    return GsiFile.unlessAllBad(readings);
  }

  /**
   * Pointings whose number is unreadable keep their places in a point's order, if that point alone
   * lacks readings, and just so many. Else the point's other rows would be lost with them.
   */
  private static Map<String, List<GsiFile.Reading>> byPoint(
      List<GsiFile.Reading> readings, Map<String, Long> times) {
    Map<String, Long> lacking = new HashMap<>(times);
    readings.forEach(reading -> lacking.merge(Words.key(reading.point()), -1L, Long::sum));
    lacking.values().removeIf(count -> count <= 0);
    Predicate<GsiFile.Reading> nameless =
        reading -> reading.point().isEmpty() && reading.pointing();
    String owner =
        lacking.size() == 1 && lacking.containsValue(readings.stream().filter(nameless).count())
            ? lacking.keySet().iterator().next()
            : "";
    return readings.stream()
        .collect(
            Collectors.groupingBy(
                reading -> nameless.test(reading) ? owner : Words.key(reading.point()),
                LinkedHashMap::new,
                Collectors.toList()));
  }

  private static List<String> headerWithReadings(TextTable events) throws IOException {
    var header = new ArrayList<>(events.header());
    if (header.stream().anyMatch(name -> name.matches("(zenith|direction)_(deg|gon)"))) {
      throw new IOException(
          "The events have circle readings of their own. Remove those columns: the GSI file gives them.");
    }
    Stream.of("zenith_deg", "direction_deg", "face", "exclude")
        .filter(name -> !header.contains(name))
        .forEach(header::add);
    return header;
  }

  /** A point number that is used again is joined in order, if both sides use it equally often. */
  private static Map<String, Iterator<GsiFile.Reading>> joinable(
      Map<String, List<GsiFile.Reading>> readings,
      Map<String, Long> counts,
      List<String> warnings) {
    Map<String, Iterator<GsiFile.Reading>> joined = new HashMap<>();
    readings.forEach(
        (point, list) -> {
          list.stream()
              .filter(reading -> !reading.fault().isEmpty())
              .forEach(reading -> warnings.add(reading.fault() + " This line is not used."));
          if (!point.isEmpty() && counts.getOrDefault(point, 0L) == list.size()) {
            joined.put(point, list.iterator());
          } else {
            list.stream()
                .filter(reading -> reading.fault().isEmpty())
                .forEach(
                    reading ->
                        warnings.add(
                            reading.place()
                                + ": the reading of point "
                                + reading.point()
                                + " has no time"
                                + mismatch(list.size(), counts.getOrDefault(point, 0L))
                                + ". It is not used; add it to the events."));
          }
        });
    return joined;
  }

  private static String mismatch(long readings, long times) {
    return readings == 0 || times == 0
        ? ""
        : " of its own: the point has "
            + Words.count(readings, "reading")
            + " and "
            + Words.count(times, "time");
  }

  private static void fill(List<String> row, List<String> header, GsiFile.Reading reading) {
    if (!reading.fault().isEmpty()) {
      row.set(header.indexOf("exclude"), "bad word in the GSI file");
    }
    row.set(header.indexOf("zenith_deg"), Print.decimal(reading.zenith(), 9));
    row.set(header.indexOf("direction_deg"), Print.decimal(reading.direction(), 9));
    if (row.get(header.indexOf("face")).isEmpty() && !Double.isNaN(reading.zenith())) {
      row.set(header.indexOf("face"), reading.zenith() > 180 ? "II" : "I");
    }
  }
}
