package org.plumbline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.plumbline.api.internal.Measuring;
import org.plumbline.astro.store.DataFolder;
import org.plumbline.astro.store.SkyData;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.Words;
import org.plumbline.io.BookExport;
import org.plumbline.io.Input;
import org.plumbline.model.file.CampaignFile;
import org.plumbline.plugins.Extensions;
import org.plumbline.reduction.input.SetInput;
import org.plumbline.reduction.result.Results;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The commands that check, make and convert field books. */
final class BookCommands {
  private BookCommands() {}

  /** plumbline validate. */
  @Command(description = "List every fault of a field book or campaign.")
  static final class Validate implements Callable<Integer> {
    @Parameters(paramLabel = "INPUT", description = Job.INPUT)
    private Path input;

    @Option(names = "--strict", description = Job.STRICT)
    private boolean strict;

    @Override
    public Integer call() throws IOException {
      var job = Job.open(input);
      Results results = job.results();
      int code = job.finish(strict);
      Map<Fault.Severity, Long> counts =
          job.book().faults().stream()
              .collect(Collectors.groupingBy(Fault::severity, Collectors.counting()));
      Terminal.OUT.println(
          Words.count(results.nights().size(), "night")
              + ", "
              + Words.count(results.sets().count(), "set")
              + ": "
              + Words.count(counts.getOrDefault(Fault.Severity.ERROR, 0L), "error")
              + ", "
              + Words.count(counts.getOrDefault(Fault.Severity.WARNING, 0L), "warning")
              + ".");
      return code;
    }
  }

  /** plumbline new. */
  @Command(description = "Write an empty field book to fill in.")
  static final class New implements Callable<Integer> {
    @Parameters(
        paramLabel = "OUT",
        arity = "0..1",
        description = "A folder, an .xlsx workbook or a .campaign file.")
    private Path target;

    @Option(
        names = {"-o", "--output"},
        paramLabel = "OUT",
        description = "The same, as an option.")
    private Path output;

    @Spec private CommandLine.Model.CommandSpec command;

    @Override
    public Integer call() throws IOException {
      Notation.require(
          command,
          target == null != (output == null),
          "Name one folder, .xlsx workbook or .campaign file to write.");
      Path out = Objects.requireNonNullElse(target, output);
      BookExport.writeTemplate(out, OutputFiles.service(Extensions.load()));
      Terminal.say("Wrote " + out);
      return 0;
    }
  }

  /** plumbline import. */
  @Command(description = "Turn a field book into a .campaign file.")
  static final class Import implements Callable<Integer> {
    @Parameters(
        paramLabel = "BOOK",
        description = "A folder of CSV tables and GSI files, or an xlsx workbook.")
    private Path input;

    @Option(
        names = {"-o", "--output"},
        required = true,
        paramLabel = "X.campaign",
        description = "The file to write.")
    private Path output;

    @Spec private CommandLine.Model.CommandSpec command;

    @Override
    public Integer call() throws IOException {
      Notation.require(
          command,
          CampaignFile.isCampaign(output),
          "The name of the output must end in .campaign.");
      var job = Job.open(input);
      BookExport.save(job.book().campaign(), output, job.outputs());
      int code = job.finish(false);
      job.book().snapshot().nights().stream()
          .flatMap(night -> night.sets().stream())
          .filter(set -> set.method() == null && !set.methodName().isEmpty())
          .map(SetInput::methodName)
          .distinct()
          .forEach(
              method ->
                  Terminal.fault(
                      Fault.warning(
                          FaultCode.METHOD_MISSING,
                          "The method “" + method + "” is not installed. Its data are kept.")));
      Terminal.say("Wrote " + output);
      return code;
    }
  }

  /** plumbline export. */
  @Command(description = "Turn a campaign into a field book. Faulty cells go along as they are.")
  static final class Export implements Callable<Integer> {
    @Parameters(paramLabel = "INPUT", description = Job.INPUT)
    private Path input;

    @Option(
        names = {"-o", "--output"},
        required = true,
        paramLabel = "OUT",
        description = "A folder for CSV tables, or an .xlsx workbook.")
    private Path output;

    @Override
    public Integer call() throws IOException {
      Extensions extensions = Extensions.load();
      Input read =
          new Measuring(extensions, new SkyData(DataFolder.ofUser()), Terminal.meter("Measuring"))
              .read(input);
      Terminal.faults(read.faults());
      if (read.faults().stream()
          .anyMatch(fault -> fault.isError() && fault.code() != FaultCode.FRAME_FAILED)) {
        return Plumbline.FAULTY_DATA;
      }
      BookExport.save(
          read.campaign(), output, OutputFiles.service(extensions).reads(input, read.campaign()));
      Terminal.say("Wrote " + output);
      return 0;
    }
  }
}
