package org.plumbline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.plumbline.analysis.Analysis;
import org.plumbline.analysis.ErrorConstants;
import org.plumbline.api.internal.Findings;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.testing.Decision;
import org.plumbline.report.document.Document;
import org.plumbline.report.section.AnalysisSections;
import org.plumbline.report.section.ResultSections;
import org.plumbline.report.style.Style;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** plumbline analyse. */
@Command(
    aliases = "analyze",
    description = "Error budgets, outlier tests, error constants and a Monte Carlo run.")
final class AnalyseCommand implements Callable<Integer> {
  @Parameters(paramLabel = "INPUT", description = Job.INPUT)
  private Path input;

  @Option(names = "--reject", description = Job.REJECT)
  private boolean reject;

  @Option(
      names = "--adopt",
      description = "Use the estimated error constants. INPUT is not changed.")
  private boolean adopt;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description =
          "Save the campaign with those changes (folder, .xlsx or .campaign), or the analysis (.html or .pdf).")
  private List<Path> outputs = List.of();

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Monte Carlo runs of each night (default: 200, or 0 above 5000 pointings).")
  private Integer runs;

  @Option(names = "--seed", paramLabel = "N", description = "Their seed (default: 1).")
  private long seed = 1;

  @Option(names = "--strict", description = Job.STRICT)
  private boolean strict;

  @Spec private CommandLine.Model.CommandSpec command;

  @Override
  public Integer call() throws IOException {
    Notation.within(command, "--runs", Objects.requireNonNullElse(runs, 0), 0, 100_000);
    var job = Job.open(input);
    if (adopt) {
      List<ErrorConstants> constants = job.analysis(0, seed).constants();
      job.book().edit(editor -> constants.forEach(group -> Findings.adopt(group, editor)));
    }
    List<Decision> rejected = reject ? job.reject() : List.of();
    Results results = job.results();
    Analysis analysis =
        job.analysis(Objects.requireNonNullElse(runs, Analysis.usualRuns(results)), seed);
    var document = new Document("Error analysis of " + results.snapshot().name());
    var sections = new AnalysisSections(document, Style.USUAL, results);
    sections.decisions("Left out on request", rejected);
    new ResultSections(document, Style.USUAL).stations("Results", results.stations().stream());
    sections.all(analysis);
    if (!adopt && analysis.constants().stream().anyMatch(ErrorConstants::canBeAdopted)) {
      document.paragraph("To adopt the estimated constants, run again with --adopt -o OUT.");
    }
    Terminal.print(document);
    OutputFiles.write(outputs, document, job.book()::campaign, job.outputs());

    return job.finish(strict)
        | (strict && !results.decisions().isEmpty() ? Plumbline.FAULTY_DATA : 0);
  }
}
