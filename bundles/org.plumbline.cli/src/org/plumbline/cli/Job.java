package org.plumbline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.plumbline.analysis.Analysis;
import org.plumbline.api.internal.Measuring;
import org.plumbline.api.internal.OpenBook;
import org.plumbline.astro.store.DataFolder;
import org.plumbline.astro.store.SkyData;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.io.Outputs;
import org.plumbline.plugins.Extensions;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.testing.Decision;
import org.plumbline.report.CampaignReport;

/** One input on its way through a command, with the progress and the faults on the terminal. */
final class Job {
  static final String INPUT =
      "A field book (folder of CSV tables, or xlsx workbook) or a .campaign file.";
  static final String REJECT =
      "Leave out all suspects that the tests find, and not only the gross errors. INPUT is not changed.";
  static final String STRICT = "Fail on warnings too.";

  /** The input has errors, which have been printed. */
  static final class Refused extends RuntimeException {}

  private final Path path;
  private final Extensions extensions;
  private final OpenBook book;

  private Job(Path path, Extensions extensions, OpenBook book) {
    this.path = path;
    this.extensions = extensions;
    this.book = book;
  }

  /**
   * Reads the input.
   *
   * @throws Refused if a file or a cell is faulty
   */
  static Job open(Path path, Extensions extensions) throws IOException {
    HeapWatch.over(path);
    Terminal.progress("Reading " + path);
    SkyData data = new SkyData(DataFolder.ofUser()).loadAhead();
    var book =
        new OpenBook(
            new Measuring(extensions, data, Terminal.meter("Measuring")).read(path),
            extensions,
            data);
    // A frame that fails is like a set that does: the others are reduced.
    if (book.faults().stream()
        .anyMatch(fault -> fault.isError() && fault.code() != FaultCode.FRAME_FAILED)) {
      Terminal.faults(book.faults());
      throw new Refused();
    }
    return new Job(path, extensions, book);
  }

  static Job open(Path path) throws IOException {
    return open(path, Extensions.load());
  }

  OpenBook book() {
    return book;
  }

  /** Writes files, with this job's input protected. */
  Outputs outputs() {
    return OutputFiles.service(extensions).reads(path, book.campaign());
  }

  Results results() {
    HeapWatch.require(book.snapshot());
    return book.results(Terminal.meter("Reducing"));
  }

  List<Decision> reject() {
    return book.reject(Terminal.meter("Reducing"));
  }

  Analysis analysis(int runs, long seed) {
    return Analysis.of(results(), runs, seed, Terminal.meter("Analysing"));
  }

  CampaignReport report(CampaignReport.Detail detail, String format) throws IOException {
    return book.report(detail, format, Terminal.meter("Analysing"));
  }

  /** Prints the faults and gives the exit code. */
  int finish(boolean strict) {
    Terminal.faults(book.faults());
    return book.faults().stream().anyMatch(fault -> strict ? !fault.isNote() : fault.isError())
        ? Plumbline.FAULTY_DATA
        : 0;
  }
}
