package org.plumbline.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.FileFault;
import org.plumbline.core.fault.InputAsOutput;
import org.plumbline.io.BookFiles;
import org.plumbline.io.Outputs;
import org.plumbline.plugins.Extensions;
import org.plumbline.report.CampaignReport;
import org.plumbline.report.ReportFiles;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** plumbline report. */
@Command(description = "Build the report of a campaign. If a set fails, OUT is left as it was.")
final class ReportCommand implements Callable<Integer> {
  @Parameters(paramLabel = "INPUT", arity = "1..*", description = Job.INPUT)
  private List<Path> inputs;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description =
          "A file that ends in .html, .pdf, .xlsx, .csv, .json or .geojson; or a folder, for a report of each input.")
  private Path output;

  @Option(
      names = "--format",
      paramLabel = "ENDING",
      description = "The format of the reports in a folder (default: html).")
  private String format;

  @Option(
      names = "--detail",
      paramLabel = "summary|nights|full",
      description = "The depth (default: full).")
  private CampaignReport.Detail detail = CampaignReport.Detail.FULL;

  @Option(names = "--reject", description = Job.REJECT)
  private boolean reject;

  @Option(names = "--strict", description = Job.STRICT)
  private boolean strict;

  @Option(
      names = "--partial",
      description = "Write the report even if sets fail; the exit code is still 1.")
  private boolean partial;

  @Mixin private FreshData data;

  @Spec private CommandLine.Model.CommandSpec command;

  @Override
  public Integer call() throws IOException {
    Extensions extensions = Extensions.load();
    var files = new ReportFiles(extensions.formats());
    List<Path> targets = targets(files.extensions());
    Outputs outputs = OutputFiles.service(extensions);
    inputs.forEach(outputs::reads);
    for (Path target : targets) {
      outputs.check(target);
    }
    int code = 0;
    for (int i = 0; i < inputs.size(); i++) {
      try {
        Job job = data.open(inputs.get(i), extensions);
        code |=
            build(job, files, targets.get(i), outputs.reads(inputs.get(i), job.book().campaign()));
      } catch (InputAsOutput e) {
        throw e;
      } catch (IOException e) {
        Terminal.faults(FileFault.of(e).faults());
        code = Plumbline.FAULTY_DATA;
      } catch (Job.Refused e) {
        code = Plumbline.FAULTY_DATA;
      }
    }
    return code;
  }

  private int build(Job job, ReportFiles files, Path target, Outputs outputs) throws IOException {
    if (reject) {
      job.reject();
    }
    job.results();
    int code = job.finish(strict);
    if (code != 0 && !partial) {
      Terminal.error(
          FaultCode.REPORT_WITHHELD,
          target + " is not written. Mend the faults, or pass --partial for a report of the rest.");
      return code;
    }
    Terminal.progress("Writing " + target);
    files.write(job.report(detail, BookFiles.extension(target)), target, outputs);
    Terminal.say("Wrote " + target);
    return code;
  }

  private List<Path> targets(List<String> known) {
    String ending = BookFiles.extension(output);
    boolean folder =
        Files.isDirectory(output)
            || !known.contains(ending) && (inputs.size() > 1 || format != null);
    String wanted =
        folder
            ? Objects.requireNonNullElse(format, "html")
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^\\.", "")
            : ending;
    Notation.require(
        command,
        folder || inputs.size() == 1,
        "Several inputs go to a folder. Give one as OUT, and the format with --format.");
    Notation.require(
        command,
        known.contains(wanted) && (format == null || folder || format.equalsIgnoreCase(ending)),
        "The format must be one of ."
            + String.join(", .", known)
            + ": as the ending of OUT, or with --format for a folder.");
    var targets = new ArrayList<Path>();
    for (Path input : inputs) {
      Path target = folder ? output.resolve(name(input) + "." + wanted) : output;
      for (int i = 2; targets.contains(target); i++) {
        target = output.resolve(name(input) + "-" + i + "." + wanted);
      }
      targets.add(target);
    }
    return targets;
  }

  /** Folders that are all called "book" go by the folder above. */
  private String name(Path input) {
    Path full = input.toAbsolutePath().normalize();
    boolean shared =
        inputs.stream()
                .filter(
                    other ->
                        Objects.equals(
                            other.toAbsolutePath().normalize().getFileName(), full.getFileName()))
                .count()
            > 1;
    return (shared && full.getNameCount() > 1 ? full.getParent().getFileName() + "-" : "")
        + (Files.isDirectory(full) ? String.valueOf(full.getFileName()) : BookFiles.stem(full));
  }
}
