package org.plumbline.api.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.astro.store.SkyData;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.file.Log;
import org.plumbline.io.BookExport;
import org.plumbline.io.BookFiles;
import org.plumbline.io.BookImport;
import org.plumbline.io.BookMembers;
import org.plumbline.io.Input;
import org.plumbline.io.Outputs;
import org.plumbline.io.RawTable;
import org.plumbline.method.exchange.Measurer;
import org.plumbline.method.exchange.Message;
import org.plumbline.method.exchange.TextTable;
import org.plumbline.model.Campaign;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Changes;
import org.plumbline.plugins.Extensions;
import org.plumbline.reduction.input.Progress;

/** Has the installed measurers turn the files that a book names, such as star images, into rows. */
public record Measuring(Extensions extensions, SkyData data, Progress progress) {
  /** Of the faults that measuring gives. */
  public static final List<FaultCode> CODES =
      List.of(FaultCode.FRAME_FAILED, FaultCode.FRAME_LEFT_OUT, FaultCode.FRAME_DOUBTFUL);

  /** Reads a book or a campaign, with all that can be measured. */
  public Input read(Path path) throws IOException {
    var tables = new ArrayList<RawTable>();
    Input input =
        Input.read(
            path,
            extensions.importers(),
            files -> {
              data.computeAhead(files.dates());
              files.tables().stream()
                  .filter(table -> BookTable.named(table.name()).isEmpty())
                  .forEach(tables::add);
            });
    return into(input, BookMembers.folderOf(path), tables);
  }

  /**
   * Adds the rows to the input's campaign. The tables, if there are any, tell the files and lines
   * of those that it keeps.
   */
  public Input into(Input input, Path folder, List<RawTable> origins) {
    BookFiles made = measure(input.campaign(), folder, origins);
    List<Fault> more =
        made.tables().isEmpty()
            ? made.faults()
            : BookImport.into(new BookEditor(input.campaign(), Changes.DIRECT), made);
    return new Input(
        input.campaign(), Stream.concat(input.faults().stream(), more.stream()).toList());
  }

  /** The new rows, as a book to add. The campaign is only read. */
  public BookFiles measure(Campaign campaign, Path folder, List<RawTable> origins) {
    var made = new BookFiles("", new ArrayList<>(), new ArrayList<>());
    for (Measurer measurer : measurersOf(campaign)) {
      var bench = new BookBench(campaign, folder, origins, this);
      try {
        Measurer.Outcome outcome = measurer.measure(bench);
        outcome.tables().stream()
            .filter(table -> !table.rows().isEmpty())
            .forEach(table -> made.tables().add(BookFiles.fromImporter(table, folder)));
        outcome.messages().forEach(message -> made.faults().add(fault(message)));
      } catch (RuntimeException | LinkageError e) {
        bench.passCancelling();
        if (e instanceof UncheckedIOException ofData) {
          throw ofData;
        }
        Log.write("The measurer of " + measurer.tables() + " failed.", e);
        made.faults()
            .add(
                Fault.error(
                    FaultCode.PLUGIN_FAILED,
                    "The table "
                        + measurer.tables().get(0)
                        + " could not be measured ("
                        + e
                        + "). Tell the method's author; the log or --debug has the details."));
      }
    }
    return made;
  }

  /** A table that the campaign keeps as text, with its headers normalised. */
  public static Optional<TextTable> kept(Campaign campaign, String name) {
    return BookBench.kept(campaign, name).map(any -> BookBench.table(campaign, List.of(), name));
  }

  /** Those whose table the campaign has. */
  public List<Measurer> measurersOf(Campaign campaign) {
    return extensions.measurers().stream()
        .filter(measurer -> BookBench.kept(campaign, measurer.tables().get(0)).isPresent())
        .toList();
  }

  private static Fault fault(Message message) {
    FaultCode code =
        CODES.stream()
            .filter(one -> one.word().equals(message.code()))
            .findFirst()
            .orElse(FaultCode.IMPORTER_WARNING);
    return Fault.error(code, message.text())
        .as(Fault.Severity.valueOf(message.severity().toUpperCase(Locale.ROOT)))
        .inFile(message.place());
  }

  /**
   * Writes simulated files and their book into a folder. The campaign becomes that book, without
   * what was measured before.
   */
  public void simulate(Campaign campaign, Path folder, long seed, double noise, Outputs outputs)
      throws IOException {
    campaign
        .getNights()
        .forEach(
            night -> {
              night.getObservations().clear();
              night.getSets().clear();
            });
    campaign
        .getLayouts()
        .removeIf(layout -> BookTable.OBSERVATIONS.title().equals(layout.getTable()));
    outputs.tables(
        folder,
        draft -> {
          simulateFiles(campaign, folder, draft.files(), seed, noise);
          BookExport.addTables(campaign, draft);
        });
  }

  private void simulateFiles(Campaign campaign, Path folder, Path draft, long seed, double noise)
      throws IOException {
    for (Measurer measurer : measurersOf(campaign)) {
      measurer.tables().stream()
          .skip(1)
          .forEach(
              name -> BookBench.kept(campaign, name).ifPresent(campaign.getAttachments()::remove));
      List<RawTable> tables =
          measurer
              .simulate(new BookBench(campaign, folder, List.of(), this), draft, seed, noise)
              .stream()
              .filter(table -> !table.rows().isEmpty())
              .map(table -> BookFiles.fromImporter(table, folder))
              .toList();
      BookImport.into(
          new BookEditor(campaign, Changes.DIRECT), new BookFiles("", tables, List.of()));
    }
  }
}
