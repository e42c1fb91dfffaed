package org.plumbline.astro.store;

import static java.lang.Math.abs;
import static java.lang.Math.hypot;
import static java.lang.Math.sqrt;
import static java.lang.Math.toDegrees;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.StringTokenizer;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.plumbline.astro.catalogue.StarNames;
import org.plumbline.astro.place.CatalogueStar;
import org.plumbline.astro.time.OrientationSeries;
import org.plumbline.astro.time.TimeScales;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.FileFault;
import org.plumbline.core.notation.Days;
import org.plumbline.core.notation.NotationException;
import org.plumbline.core.notation.Numbers;
import org.plumbline.core.notation.Words;

/** Reads a data file in the layout of its publisher. A row that cannot be read refuses the file. */
public final class DataFile {
  /** Four times hip2.dat, the largest. */
  static final int MOST_BYTES = 128 << 20;

  private static final int MOST_LINES = 1_000_000;
  private static final int LONGEST_HEADER = 60;
  private static final double HIPPARCOS_EPOCH = 1991.25;

  private final String name;
  private final List<String> lines;
  private final int first;
  private final DataKind kind;

  private DataFile(String name, List<String> lines, int first, DataKind kind) {
    this.name = name;
    this.lines = lines;
    this.first = first;
    this.kind = kind;
  }

  /** Empty if the content is of no known kind. */
  public static Optional<DataFile> recognise(String name, byte[] content) {
    List<String> lines = new String(content, UTF_8).lines().limit(MOST_LINES + 1L).toList();
    for (int i = 0; i < Math.min(LONGEST_HEADER, lines.size()); i++) {
      for (DataKind kind : DataKind.values()) {
        if (lines.get(i).length() < 1000 && kind.isRow(lines.get(i).replace("\ufeff", ""))) {
          return Optional.of(new DataFile(name, lines, i, kind));
        }
      }
    }
    return Optional.empty();
  }

  /** The content of a stream, unpacked if it is gzip. */
  static byte[] content(String name, InputStream stream) throws IOException {
    try (InputStream plain = Packing.unpacked(stream)) {
      byte[] content = plain.readNBytes(MOST_BYTES);
      if (plain.read() >= 0) {
        throw new FileFault(
            FaultCode.FILE_TOO_LARGE,
            name + " holds more than 128 MB, which no such data file does. Check the file.");
      }
      return content;
    } catch (EOFException | ZipException e) {
      throw Packing.truncated(name, e);
    }
  }

  public DataKind kind() {
    return kind;
  }

  /** Reads every row, and says what the file covers. */
  public String describe(TimeScales scales) throws IOException {
    if (kind == DataKind.LEAP_SECONDS) {
      return "last step on " + Days.date(leapSeconds().lastKey());
    }
    return kind.isOrientation()
        ? orientation(scales).coverage()
        : Words.count(stars().size(), "star") + " at epoch J" + HIPPARCOS_EPOCH;
  }

  SortedMap<Integer, Double> leapSeconds() throws IOException {
    var leaps = new TreeMap<Integer, Double>();
    rows(
        line -> {
          double[] cells = cells(line, 5);
          if (!leaps.isEmpty()
              && (cells[0] <= leaps.lastKey() || abs(cells[4] - leaps.get(leaps.lastKey())) != 1)) {
            throw new NotationException(
                line.strip(), "is not one second on from the row before.", "");
          }
          leaps.put((int) cells[0], cells[4]);
        });
    return leaps;
  }

  OrientationSeries orientation(TimeScales scales) throws IOException {
    var entries = new ArrayList<OrientationSeries.Entry>();
    rows(
        line -> {
          if (isBare(line)) {
            return;
          }
          OrientationSeries.Entry entry = entry(line, scales);
          if (!(abs(entry.x()) < 2 && abs(entry.y()) < 2)
              || abs(entry.ut1MinusUtc()) > 1.5
              || abs(entry.day()) > 1e5
              || !entries.isEmpty() && entry.day() <= entries.get(entries.size() - 1).day()) {
            throw new NotationException(line.strip(), "is out of order or out of range.", "");
          }
          entries.add(entry);
        });
    return new OrientationSeries(kind.title(), entries);
  }

  private OrientationSeries.Entry entry(String line, TimeScales scales) {
    if (kind == DataKind.FINALS) {
      return new OrientationSeries.Entry(
          field(line, 8, 15),
          field(line, 19, 27),
          field(line, 38, 46),
          field(line, 59, 68),
          line.charAt(16) == 'P' || line.charAt(57) == 'P',
          new OrientationSeries.Accuracy(
              stated(line, 28, 36), stated(line, 47, 55), stated(line, 69, 78)));
    }
    // One cell more than is used shows that the row was not cut short.
    int at = kind == DataKind.C04_20 ? 4 : kind == DataKind.C04_14 ? 3 : 0;
    double[] cells = cells(line, at + 5);
    double ut1 = cells[at + 3];
    if (kind == DataKind.C01) {
      // C01 gives UT1 − TAI, and only a placeholder in its early years.
      ut1 =
          cells[0] < TimeScales.FIRST_UTC_DAY
              ? Double.NaN
              : ut1 + scales.taiMinusUtc((int) cells[0], cells[0] % 1 * Days.SECONDS);
    }
    return new OrientationSeries.Entry(
        cells[at], cells[at + 1], cells[at + 2], ut1, false, accuracy(line, at));
  }

  /** The errors follow the values; the series differ in how many values there are. */
  private OrientationSeries.Accuracy accuracy(String line, int dayColumn) {
    int first =
        dayColumn
            + switch (kind) {
              case C04_20 -> 9;
              case C04_14 -> 7;
              default -> 6;
            };
    if (new StringTokenizer(line).countTokens() < first + 3) {
      return OrientationSeries.Accuracy.UNSTATED;
    }
    double[] errors =
        Arrays.stream(cells(line, first + 3))
            .skip(first)
            .map(error -> error > 0 ? error : Double.NaN)
            .toArray();
    return new OrientationSeries.Accuracy(errors[0], errors[1], errors[2]);
  }

  /** A standard deviation; NaN where the file leaves it blank. */
  private static double stated(String line, int from, int to) {
    return line.length() < to || text(line, from, to).isEmpty()
        ? Double.NaN
        : field(line, from, to);
  }

  /** The errors of both coordinates, and of both motions, stand side by side in 6 columns each. */
  private static CatalogueStar.Accuracy starAccuracy(String line, int place, int motion) {
    IntToDoubleFunction pair =
        from -> {
          double both =
              hypot(stated(line, from, from + 5), stated(line, from + 7, from + 12)) / sqrt(2);
          return Double.isNaN(both) ? 0 : both;
        };
    return new CatalogueStar.Accuracy(
        pair.applyAsDouble(place), pair.applyAsDouble(motion), HIPPARCOS_EPOCH);
  }

  List<CatalogueStar> stars() throws IOException {
    var stars = new ArrayList<CatalogueStar>();
    rows(
        line -> {
          CatalogueStar star = kind == DataKind.HIPPARCOS ? hipparcos(line) : brightStar(line);
          if (abs(star.declination()) > 90
              || star.rightAscension() < 0
              || star.rightAscension() > 360) {
            throw new NotationException(line.strip(), "has a place that is not on the sphere.", "");
          }
          stars.add(star);
        });
    return stars;
  }

  /** CDS catalogue I/311. It has no radial velocities; the magnitude is Hp. */
  private CatalogueStar hipparcos(String line) {
    return new CatalogueStar(
        List.of("HIP " + (int) field(line, 1, 6)),
        toDegrees(field(line, 16, 28)),
        toDegrees(field(line, 30, 42)),
        field(line, 52, 59),
        field(line, 61, 68),
        field(line, 44, 50),
        0,
        HIPPARCOS_EPOCH,
        field(line, 130, 136),
        true,
        kind.title(),
        starAccuracy(line, 70, 91));
  }

  private CatalogueStar brightStar(String line) {
    var names = new ArrayList<String>();
    // The last column is read only to show that the row is whole.
    text(line, 236, 236);
    Stream.of(text(line, 201, 207), text(line, 209, 215), text(line, 217, 230))
        .filter(part -> !part.isEmpty())
        .map(StarNames::spell)
        .forEach(names::add);
    if (!text(line, 196, 199).isEmpty()) {
      names.add("HR " + text(line, 196, 199));
    }
    names.add("HIP " + text(line, 1, 6));
    if (!text(line, 189, 194).isEmpty()) {
      names.add("HD " + text(line, 189, 194));
    }
    double velocity = text(line, 99, 105).isEmpty() ? 0 : field(line, 99, 105);
    return new CatalogueStar(
        names,
        toDegrees(field(line, 45, 56)),
        toDegrees(field(line, 59, 71)),
        field(line, 81, 88),
        field(line, 90, 97),
        field(line, 73, 79),
        velocity,
        HIPPARCOS_EPOCH,
        field(line, 148, 152),
        true,
        kind.title(),
        starAccuracy(line, 107, 128));
  }

  private void rows(Consumer<String> reader) throws IOException {
    if (lines.size() > MOST_LINES) {
      throw new FileFault(
          FaultCode.FILE_TOO_LARGE,
          name + " has more than a million lines, which no such data file does. Check the file.");
    }
    for (int i = first; i < lines.size(); i++) {
      String line = lines.get(i).replace("\ufeff", "");
      try {
        if (!line.isBlank() && !line.startsWith("#")) {
          reader.accept(line);
        }
      } catch (NotationException e) {
        throw new FileFault(
            FaultCode.FILE_DAMAGED,
            name
                + ":"
                + (i + 1)
                + ": "
                + e.problem()
                + " This is no whole "
                + kind.title()
                + " file: fetch it again.",
            e);
      }
    }
  }

  /** Columns count from 1, as in the publishers' descriptions. */
  private static String text(String line, int from, int to) {
    if (line.length() < to) {
      throw new NotationException(line.strip(), "ends before column " + to + ".", "");
    }
    return line.substring(from - 1, to).strip();
  }

  private static double field(String line, int from, int to) {
    return Numbers.parse(text(line, from, to));
  }

  private static double[] cells(String line, int count) {
    var words = new StringTokenizer(line);
    if (words.countTokens() < count) {
      throw new NotationException(line.strip(), "has fewer than " + count + " columns.", "");
    }
    double[] cells = new double[count];
    Arrays.setAll(cells, i -> Numbers.parse(words.nextToken()));
    return cells;
  }

  /** Its rows by their days, without those that hold a date alone. */
  SortedMap<Double, DatedRow> datedRows(TimeScales scales) throws IOException {
    var found = new TreeMap<Double, DatedRow>();
    rows(
        line -> {
          if (!isBare(line)) {
            OrientationSeries.Entry entry = entry(line, scales);
            found.put(entry.day(), new DatedRow(line, entry.predicted()));
          }
        });
    return found;
  }

  /** finals2000A ends in rows that hold a date alone. */
  private boolean isBare(String line) {
    return kind == DataKind.FINALS && line.stripTrailing().length() == 15;
  }
}
