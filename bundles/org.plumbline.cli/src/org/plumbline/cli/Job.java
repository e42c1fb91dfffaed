package org.plumbline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.plumbline.analysis.Blunder;
import org.plumbline.analysis.Snooping;
import org.plumbline.astro.store.DataFolder;
import org.plumbline.astro.store.SkyData;
import org.plumbline.io.Input;
import org.plumbline.model.Campaign;
import org.plumbline.model.Night;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Changes;
import org.plumbline.model.book.Fault;
import org.plumbline.model.book.Field;
import org.plumbline.model.file.CampaignFile;
import org.plumbline.plugins.Extensions;
import org.plumbline.reduction.Reducer;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.snapshot.Snapshot;
import org.plumbline.report.CampaignReport;

/** One input on its way through a command: read, checked, and reduced on demand. */
final class Job {
  static final String INPUT =
      "A field book (folder of CSV tables, or xlsx workbook) or a .campaign file.";
  static final String REJECT =
      "Leave out the blunders that the analysis flags, with their reasons. INPUT is not changed.";
  static final String STRICT = "Fail on warnings too.";

  /** The input has errors, which have been printed. */
  static final class Refused extends RuntimeException {}

  private final Extensions extensions;
  private final Input input;
  private final Reducer reducer = new Reducer(new SkyData(DataFolder.ofUser()));
  private final List<Fault> faults;
  private Snapshot snapshot;
  private Results results;

  /**
   * Reads the input.
   *
   * @throws Refused if a file or a cell is faulty
   */
  Job(Path path, Extensions extensions) throws IOException {
    this.extensions = extensions;
    Terminal.progress("Reading " + path);
    input = Input.read(path, extensions.importers());
    faults = new ArrayList<>(input.faults());
    snapshot = Snapshot.of(input.campaign(), extensions.methods());
    if (Stream.concat(faults.stream(), snapshot.faults().stream()).anyMatch(Fault::isError)) {
      Terminal.faults(
          Stream.concat(faults.stream(), snapshot.faults().stream().filter(this::isNews)).toList());
      throw new Refused();
    }
  }

  Job(Path path) throws IOException {
    this(path, Extensions.load());
  }

  /** Cells that are wrong only because their table or column is missing would bury the cause. */
  private boolean isNews(Fault fault) {
    boolean broken =
        input.faults().stream().anyMatch(other -> other.isError() && other.place().isEmpty());
    if (fault.row() == null || !fault.isError()) {
      return true;
    }
    BookTable table = BookTable.of(fault.row());
    boolean columnMissing =
        table.needed().stream().anyMatch(field -> field.name().equals(fault.column()))
            && fault.row().getFile() != null
            && !fault.row().getFile().endsWith(CampaignFile.EXTENSION)
            && Cells.layout(input.campaign(), table).stream()
                .map(Field::normalise)
                .noneMatch(fault.column()::equals);
    return !columnMissing
        && !(fault.row() instanceof Night && fault.row().getFile() == null)
        && !(broken && fault.message().startsWith("There is no "));
  }

  Campaign campaign() {
    return input.campaign();
  }

  Snapshot snapshot() {
    return snapshot;
  }

  Reducer reducer() {
    return reducer;
  }

  Results results() {
    if (results == null) {
      results = reducer.reduce(snapshot, Terminal.meter("Reducing"));
      if (results.sets().findAny().isEmpty() && results.network().links().isEmpty()) {
        faults.add(
            Fault.warning(
                null, "", "There is nothing to reduce. Add observations, signals or differences."));
      }
    }
    return results;
  }

  /** Excludes what the tests flag, and returns it. */
  List<Blunder> reject() {
    List<Blunder> blunders =
        new Snooping(reducer, results())
            .all().stream().flatMap(night -> night.blunders().stream()).toList();
    for (Blunder blunder : blunders) {
      faults.add(Fault.note(blunder.rows().get(0).source(), "Left out: " + blunder.reason() + "."));
    }
    edit(editor -> blunders.forEach(blunder -> blunder.reject(editor)));
    return blunders;
  }

  void edit(Consumer<BookEditor> edit) {
    edit.accept(new BookEditor(input.campaign(), Changes.DIRECT));
    snapshot = Snapshot.of(input.campaign(), extensions.methods());
    results = null;
  }

  CampaignReport report(CampaignReport.Detail detail) throws IOException {
    return new CampaignReport(
        campaign(),
        reducer,
        results(),
        faults,
        detail,
        Extensions.productVersion(),
        Terminal.meter("Analysing"));
  }

  /** The faults of the reduction if there was one, else those of the cells. */
  List<Fault> faults() {
    return Stream.concat(
            faults.stream(), (results == null ? snapshot.faults() : results.faults()).stream())
        .toList();
  }

  boolean fails(boolean strict) {
    return faults().stream()
        .anyMatch(fault -> fault.isError() || strict && fault.severity() == Fault.Severity.WARNING);
  }

  /** Prints the faults and gives the exit code. */
  int finish(boolean strict) {
    Terminal.faults(faults());
    if (results != null && results.sets().anyMatch(set -> set.input().method() == null)) {
      extensions.plugins().stream()
          .filter(plugin -> !plugin.problem().isEmpty())
          .forEach(
              plugin ->
                  Terminal.say(
                      "warning: The plug-in "
                          + plugin.id()
                          + " does not run; "
                          + plugin.problem()));
    }
    return fails(strict) ? Plumbline.FAULTY_DATA : 0;
  }
}
