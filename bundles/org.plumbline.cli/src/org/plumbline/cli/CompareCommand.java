package org.plumbline.cli;

import static java.lang.Math.abs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.plumbline.analysis.Change;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.FileFault;
import org.plumbline.core.notation.Numbers;
import org.plumbline.core.notation.Print;
import org.plumbline.core.notation.Words;
import org.plumbline.io.BookFiles;
import org.plumbline.io.CsvTables;
import org.plumbline.io.RawTable;
import org.plumbline.reduction.result.Results;
import org.plumbline.report.section.ChangeSheet;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** plumbline compare. */
@Command(
    description =
        "Show what changed between two reductions or epochs, in units of the standard deviations.")
final class CompareCommand implements Callable<Integer> {
  /** The forms of the output. */
  enum Format {
    TEXT,
    CSV
  }

  @Parameters(
      index = "0",
      paramLabel = "A",
      description = "A field book, a .campaign file, or a results table (.csv).")
  private Path first;

  @Parameters(index = "1", paramLabel = "B", description = "The same; changes are B less A.")
  private Path second;

  @Option(
      names = "--limit",
      paramLabel = "K",
      description =
          "Exit with 1 if a result moved by more than K standard deviations, or if B lacks a result of A above the night.")
  private Double limit;

  @Option(
      names = "--scope",
      split = ",",
      paramLabel = "SCOPE",
      description =
          "Some of station, mark, link, observer, instrument, night, set (default: all but set).")
  private List<String> scopes;

  @Option(
      names = "--format",
      paramLabel = "text|csv",
      description = "text (default), or every row in full precision.")
  private Format format = Format.TEXT;

  @Spec private CommandLine.Model.CommandSpec command;

  private int code;

  @Override
  public Integer call() throws IOException {
    Notation.within(command, "--limit", Objects.requireNonNullElse(limit, 0.0), 0, 1e9);
    Notation.require(
        command,
        scopes == null
            || scopes.stream()
                .allMatch(
                    scope -> scope.matches("station|mark|link|observer|instrument|night|set")),
        "--scope takes station, mark, link, observer, instrument, night and set.");
    List<Change> changes =
        Change.between(table(first), table(second)).stream()
            .filter(
                change ->
                    scopes == null
                        ? !change.scope().equals("set")
                        : scopes.contains(change.scope()))
            .toList();
    Terminal.progress("");
    if (format == Format.CSV) {
      CsvTables.write(
          List.of("scope", "id", "quantity", "a", "b", "difference", "sigma", "ratio", "unit"),
          changes.stream().map(CompareCommand::row),
          Terminal.BYTES);
    } else {
      Terminal.print(ChangeSheet.of(first.toString(), second.toString(), changes));
    }
    long beyond =
        limit == null
            ? 0
            : changes.stream()
                .filter(
                    change ->
                        abs(change.ratio()) > limit
                            || Double.isNaN(change.after()) && !change.scope().matches("night|set"))
                .count();
    if (beyond > 0 || limit != null && changes.stream().noneMatch(Change::isInBoth)) {
      Terminal.error(
          FaultCode.LIMIT_PASSED,
          beyond == 0
              ? "A and B have no result in common. Give the stations the same names in both"
                  + (scopes == null ? "." : ", and a --scope that they have.")
              : Words.count(beyond, "result")
                  + " moved by more than "
                  + Print.exact(limit)
                  + " standard deviations, or went missing.");
      return Plumbline.FAULTY_DATA;
    }
    return code;
  }

  private static List<String> row(Change change) {
    return List.of(
        change.scope(),
        change.id(),
        change.quantity(),
        Print.exact(change.before()),
        Print.exact(change.after()),
        Print.exact(change.difference()),
        change.isInBoth() ? Print.exact(change.sigma()) : "",
        Double.isFinite(change.ratio()) ? Print.exact(change.ratio()) : "",
        change.unit());
  }

  private List<List<String>> table(Path input) throws IOException {
    if (Files.isDirectory(input) || !BookFiles.extension(input).equals("csv")) {
      var job = Job.open(input);
      List<List<String>> rows = job.results().table().toList();
      code |= job.finish(false);
      return rows;
    }
    RawTable table = CsvTables.read("results", input);
    if (!table.header().containsAll(Results.HEADER)) {
      throw new FileFault(
          FaultCode.COLUMN_MISSING,
          input
              + ":"
              + table.headerLine()
              + ": this is no results table. Give one that “plumbline reduce --format csv” wrote, or a book's folder.");
    }
    for (RawTable.Line line : table.rows()) {
      for (String column : List.of("value", "sigma")) {
        String cell = line.cell(table.header().indexOf(column));
        if (!Numbers.isDecimal(cell) && !(cell.isEmpty() && column.equals("sigma"))) {
          throw new FileFault(
              FaultCode.CELL_UNREADABLE,
              input
                  + ":"
                  + line.number()
                  + ":"
                  + (table.header().indexOf(column) + 1)
                  + ": the "
                  + column
                  + " is not a number. Write the table anew with “plumbline reduce --format csv”.");
        }
      }
    }
    return table.rows().stream()
        .map(
            line ->
                Results.HEADER.stream()
                    .map(column -> line.cell(table.header().indexOf(column)))
                    .toList())
        .toList();
  }
}
