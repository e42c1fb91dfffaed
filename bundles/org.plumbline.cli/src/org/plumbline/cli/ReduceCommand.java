package org.plumbline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.plumbline.io.CsvTables;
import org.plumbline.plugins.Extensions;
import org.plumbline.reduction.result.Results;
import org.plumbline.report.CampaignReport;
import org.plumbline.report.ReportTree;
import org.plumbline.report.document.Document;
import org.plumbline.report.format.Json;
import org.plumbline.report.section.ResultSections;
import org.plumbline.report.style.Style;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** plumbline reduce. */
@Command(description = "Reduce a field book or campaign, and print the results.")
final class ReduceCommand implements Callable<Integer> {
  /** The forms of the output. */
  enum Format {
    TEXT,
    CSV,
    JSON
  }

  @Parameters(paramLabel = "INPUT", description = Job.INPUT)
  private Path input;

  @Option(
      names = "--format",
      paramLabel = "text|csv|json",
      description = "text (default), the results table, or JSON.")
  private Format format = Format.TEXT;

  @Option(
      names = "--sheet",
      description =
          "Add each set's computation sheet to text or JSON. Text shows that of a single set anyway.")
  private boolean sheets;

  @Option(names = "--reject", description = Job.REJECT)
  private boolean reject;

  @Option(names = "--strict", description = Job.STRICT)
  private boolean strict;

  @Mixin private FreshData data;

  @Override
  public Integer call() throws IOException {
    var job = data.open(input, Extensions.load());
    if (reject) {
      job.reject();
    }
    Results results = job.results();
    Terminal.progress("");
    switch (format) {
      case CSV ->
          CsvTables.write(Results.HEADER, results.lines(), Results.Line::cells, Terminal.BYTES);
      case JSON ->
          Json.write(
              ReportTree.of(job.report(CampaignReport.Detail.FULL, "json"), sheets),
              Terminal.BYTES);
      default -> {
        var document = new Document(results.snapshot().name());
        new ResultSections(document, Style.USUAL)
            .overview(results, sheets || results.sets().count() == 1);
        if (document.blocks().isEmpty()) {
          document.paragraph("There is nothing to reduce: no nights and no differences.");
        }
        Terminal.print(document);
      }
    }

    return job.finish(strict);
  }
}
