package org.plumbline.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.FilterReader;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.FileFault;
import org.plumbline.core.notation.Words;

/** Reads and writes delimited text: files, and cells pasted from a spreadsheet. */
public final class CsvTables {
  private static final String DELIMITERS = ",;\t|";
  private static final Pattern QUOTED =
      Pattern.compile("(?<=^|[,;\\t|\\n])\"((?:[^\"]++|\"\")*+)\"");
  private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\t]*\\s*");

  /**
   * A line put behind the text. If it does not come out as a row, an open quote swallowed it. No
   * file can hold it, since that has no zero bytes.
   */
  private static final String END = "end\0end";

  private static final int BATCH = 4096;

  private CsvTables() {}

  /** Reads a table, finding its encoding, delimiter and header. */
  public static RawTable read(String name, Path file) throws IOException {
    return read(name, file, Mapping.NONE);
  }

  /** The same, but for what the mapping states. */
  static RawTable read(String name, Path file, Mapping mapping) throws IOException {
    Optional<Charset> encoding = mapping.option(name, ReadingOption.ENCODING).map(Charset::forName);
    Charset charset =
        encoding.isPresent() ? TextEncoding.checked(file, encoding.get()) : TextEncoding.of(file);
    Start start;
    try (BufferedReader reader = TextEncoding.open(file, charset)) {
      start = start(name, reader.lines(), mapping);
    }
    try (var reader = new EndWatcher(TextEncoding.open(file, charset))) {
      List<RawTable.Line> lines = lines(file.toString(), reader, start.delimiter(), false);
      RawTable table =
          RawTable.of(
              name,
              file.toString(),
              start.states() && !lines.isEmpty() ? lines.subList(1, lines.size()) : lines,
              mapping.headerLine(name));
      if (!table.rows().isEmpty() && !reader.endsInLineBreak()) {
        refuseCutRow(table);
      }
      return table;
    } catch (BadQuote e) {
      try (BufferedReader reader = TextEncoding.open(file, charset)) {
        throw e.in(file.toString(), reader.lines(), start.delimiter());
      }
    }
  }

  /** A file's delimiter, and whether its first line only states that. */
  private record Start(char delimiter, boolean states) {}

  private static Start start(String name, Stream<String> lines, Mapping mapping) {
    List<String> head =
        lines
            .map(line -> line.replace("\ufeff", ""))
            .filter(line -> !line.isBlank())
            .limit(RawTable.LONGEST_TITLE)
            .toList();
    Matcher stated = SEPARATOR_LINE.matcher(head.isEmpty() ? "" : head.get(0));
    boolean states = stated.matches() && !stated.group(1).equals("\"");
    return new Start(
        mapping
            .option(name, ReadingOption.DELIMITER)
            .map(
                word ->
                    DELIMITERS.charAt(ReadingOption.DELIMITER.choices().indexOf(Words.key(word))))
            .orElseGet(() -> states ? stated.group(1).charAt(0) : delimiter(name, head)),
        states);
  }

  /**
   * Some programs leave blank cells off every row; only a last row shorter than all others is cut.
   */
  private static void refuseCutRow(RawTable table) throws FileFault {
    RawTable.Line last = table.rows().get(table.rows().size() - 1);
    int shortest =
        table.rows().stream()
            .filter(row -> row != last)
            .mapToInt(row -> row.cells().length)
            .min()
            .orElse(Integer.MAX_VALUE);
    if (last.cells().length < Math.min(shortest, table.header().size())) {
      throw new FileFault(
          FaultCode.FILE_TRUNCATED,
          table.file()
              + ":"
              + last.number()
              + ":"
              + last.cells().length
              + ": the file ends in the middle of a row, so it seems truncated. Fetch the whole file, or complete the row.");
    }
  }

  /** The one that shows most known headers; else the one that gives most lines the same width. */
  private static char delimiter(String name, List<String> head) {
    char best = ',';
    long most = 0;
    String bare =
        QUOTED
            .matcher(String.join("\n", head))
            .replaceAll(cell -> cell.group(1).replaceAll("[^\\w ]", "_"));
    for (char delimiter : DELIMITERS.toCharArray()) {
      List<String[]> lines =
          bare.lines()
              .map(line -> line.split(Pattern.quote(String.valueOf(delimiter)), -1))
              .toList();
      long known = lines.stream().mapToLong(cells -> RawTable.known(name, cells)).max().orElse(0);
      long alike =
          lines.stream()
              .filter(cells -> cells.length > 1)
              .collect(Collectors.groupingBy(cells -> cells.length, Collectors.counting()))
              .values()
              .stream()
              .reduce(0L, Math::max);
      long score = known > 0 ? RawTable.LONGEST_TITLE + known : alike;
      if (score > most) {
        most = score;
        best = delimiter;
      }
    }
    return best;
  }

  /** The cells of text from the clipboard, or of a kept table. Empty rows stay. */
  public static List<List<String>> cells(String text, char delimiter) throws IOException {
    try {
      return lines("The text", new EndWatcher(new StringReader(text)), delimiter, true).stream()
          .map(line -> List.of(line.cells()))
          .toList();
    } catch (BadQuote e) {
      throw e.in("The text", text.lines(), delimiter);
    }
  }

  private static List<RawTable.Line> lines(
      String file, EndWatcher text, char delimiter, boolean keepEmpty) throws IOException {
    var handler = new CsvLines(file);
    var lines = new ArrayList<RawTable.Line>();
    int last = 0;
    try (var csv =
        CsvReader.builder()
            .fieldSeparator(delimiter)
            .skipEmptyLines(false)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .maxBufferSize(4 * Limits.LINE_BYTES)
            .build(handler, text)) {
      for (RawTable.Line line : csv) {
        if (line.cell(0).equals(END)) {
          return lines;
        }
        last = line.number();
        if (handler.isTooWide()) {
          throw new FileFault(
              FaultCode.FILE_TOO_LARGE,
              file
                  + ":"
                  + last
                  + ": more columns than the limit of "
                  + Limits.COLUMNS
                  + ". Check the delimiter.");
        }
        if (keepEmpty || !line.isBlank()) {
          lines.add(line);
        }
      }
    } catch (CsvParseException | UncheckedIOException e) {
      // The parser wraps whatever is thrown, and running out of memory has its own message.
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new BadQuote(last + 1);
    }
    throw new BadQuote(last);
  }

  /** Writes UTF-8 with LF, and leaves the stream open. */
  public static void write(List<String> header, Stream<List<String>> rows, OutputStream out)
      throws IOException {
    var writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
    CsvRows.write(Stream.concat(Stream.of(header), rows), ',', writer);
    writer.flush();
  }

  /** The same for many rows, which are made and written on all cores. */
  public static <T> void write(
      List<String> header, List<T> items, Function<T, List<String>> cells, OutputStream out)
      throws IOException {
    write(header, Stream.empty(), out);
    for (byte[] batch :
        IntStream.range(0, (items.size() + BATCH - 1) / BATCH)
            .parallel()
            .mapToObj(
                index ->
                    text(
                            items
                                .subList(index * BATCH, Math.min(items.size(), (index + 1) * BATCH))
                                .stream()
                                .map(cells),
                            ',')
                        .getBytes(UTF_8))
            .toList()) {
      out.write(batch);
    }
    out.flush();
  }

  /** Rows as text, for the clipboard or to be kept. */
  public static String text(Stream<List<String>> rows, char delimiter) {
    var writer = new StringWriter();
    try {
      CsvRows.write(rows, delimiter, writer);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return writer.toString();
  }

  /** Remembers the last character of a text, and adds the line {@link #END}. */
  private static final class EndWatcher extends FilterReader {
    private char last = '\n';
    private Reader ending;

    EndWatcher(Reader reader) {
      super(reader);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = ending == null ? super.read(buffer, offset, length) : -1;
      if (count > 0) {
        last = buffer[offset + count - 1];
      } else if (count < 0 && ending == null) {
        ending = new StringReader(endsInLineBreak() ? END : "\n" + END);
      }
      return count < 0 ? ending.read(buffer, offset, length) : count;
    }

    boolean endsInLineBreak() {
      return last == '\n' || last == '\r';
    }
  }
}
