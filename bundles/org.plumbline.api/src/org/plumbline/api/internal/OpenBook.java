package org.plumbline.api.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.plumbline.astro.store.SkyData;
import org.plumbline.core.Version;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Refusal;
import org.plumbline.core.notation.Words;
import org.plumbline.diagnostics.DecisionMessages;
import org.plumbline.diagnostics.Rejections;
import org.plumbline.geoid.CampaignGeoid;
import org.plumbline.io.Input;
import org.plumbline.method.exchange.PlausibilityRule;
import org.plumbline.model.Campaign;
import org.plumbline.model.Row;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Changes;
import org.plumbline.model.book.Field;
import org.plumbline.model.file.CampaignFile;
import org.plumbline.model.snapshot.SnapshotReader;
import org.plumbline.plugins.Extensions;
import org.plumbline.reduction.input.Guarded;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.Progress;
import org.plumbline.reduction.input.SetInput;
import org.plumbline.reduction.input.Snapshot;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.testing.Decision;
import org.plumbline.report.CampaignReport;
import org.plumbline.report.PublicReduction;
import org.plumbline.report.chart.Illustrations;

/** A campaign with the faults of the files that it came from, read and reduced on demand. */
public final class OpenBook {

  private final Campaign campaign;
  private final List<Fault> faults;
  private final Extensions extensions;
  private final SkyData data;
  private Snapshot snapshot;
  private Results results;
  private String checksum;
  private List<String> readers;

  /** Takes the snapshot; the campaign must not change meanwhile. */
  public OpenBook(Input input, Extensions extensions, SkyData data) {
    campaign = input.campaign();
    faults = new ArrayList<>(input.faults());
    this.extensions = extensions;
    this.data = data;
    snapshot = new SnapshotReader(extensions.methods()).read(campaign);
  }

  /** Adds what only the files and the installation can tell to the faults of results. */
  public static Results complete(Results results, List<Fault> ofFiles, Extensions extensions) {
    var more = new ArrayList<>(ofFiles);
    if (ofFiles.stream().noneMatch(fault -> fault.code() == FaultCode.FRAME_FAILED)
        && results.sets().findAny().isEmpty()
        && results.network().links().isEmpty()
        && results.stations().stream()
            .noneMatch(station -> station.input().known().hasDeflection())) {
      more.add(
          Fault.warning(
              FaultCode.NOTHING_TO_REDUCE,
              "There is nothing to reduce. Add observations, signals or differences."));
    }
    if (results.sets().anyMatch(set -> set.input().method() == null)) {
      extensions.plugins().stream()
          .filter(plugin -> !plugin.problem().isEmpty())
          .forEach(
              plugin ->
                  more.add(
                      Fault.warning(
                          FaultCode.PLUGIN_FAILED,
                          "The plug-in " + plugin.id() + " does not run; " + plugin.problem())));
    }
    more.addAll(Illustrations.faults(results.snapshot().options()));
    var reduction = new PublicReduction(results.with(more));
    extensions.rules().forEach(rule -> more.addAll(findings(rule, reduction)));
    return results.with(more);
  }

  private static List<Fault> findings(Guarded<PlausibilityRule> rule, PublicReduction reduction) {
    try {
      return rule.call(
          service ->
              service.check(reduction).stream()
                  .map(
                      found ->
                          Fault.warning(
                                  FaultCode.PLUGIN_RULE,
                                  found.text().strip() + " (Rule " + rule.name() + ".)")
                              .at(reduction.source(found.scope(), found.id())))
                  .toList());
    } catch (Refusal e) {
      return List.of(Fault.warning(FaultCode.PLUGIN_FAILED, e.getMessage()));
    }
  }

  public Campaign campaign() {
    return campaign;
  }

  public Snapshot snapshot() {
    return snapshot;
  }

  public SkyData data() {
    return data;
  }

  public Results results(Progress progress) {
    if (results == null) {
      results = complete(extensions.reducer().reduce(snapshot, data, progress), faults, extensions);
    }
    return results;
  }

  /** Those of the results if there are any yet, else those of the files and cells. */
  public List<Fault> faults() {
    return results != null
        ? results.faults()
        : Stream.concat(faults.stream(), snapshot.faults().stream().filter(fault -> !isEcho(fault)))
            .toList();
  }

  /** Cells that are wrong only because their table or column is missing would bury the cause. */
  private boolean isEcho(Fault fault) {
    return fault.isError()
        && faults.stream().filter(Fault::isError).anyMatch(cause -> explains(cause, fault));
  }

  private static boolean explains(Fault cause, Fault fault) {
    String file = fault.row().origin().file();
    return switch (cause.code()) {
      case COLUMN_MISSING ->
          fault.code() == FaultCode.CELL_BLANK
              && (file.isEmpty()
                  || cause.column().equals(fault.column()) && cause.place().startsWith(file + ":"));
      // The import adds a night that rows name and no table lists; it stands in no file.
      case NAME_UNKNOWN -> fault.code() == FaultCode.CELL_BLANK && file.isEmpty();
      default -> cause.place().isEmpty() && fault.code() == FaultCode.NAME_UNKNOWN;
    };
  }

  public void edit(Consumer<BookEditor> edit) {
    edit.accept(new BookEditor(campaign, Changes.DIRECT));
    snapshot = new SnapshotReader(extensions.methods()).read(campaign);
    results = null;
  }

  /** Excludes the suspects of the decision log that can be left out, and returns them. */
  public List<Decision> reject(Progress progress) {
    // A report names the input as it was read.
    checksum();
    Results before = results(progress);
    List<Decision> rejected =
        before.decisions().stream().filter(one -> !one.rowsToReject().isEmpty()).toList();
    rejected.forEach(
        one ->
            faults.add(
                Fault.note(
                        FaultCode.LEFT_OUT,
                        "Left out, because " + DecisionMessages.finding(one) + ".")
                    .at(one.source())));
    faults.addAll(Rejections.doubts(before, rejected));
    if (!rejected.isEmpty()) {
      edit(editor -> Findings.reject(rejected, editor));
    }
    return rejected;
  }

  /** Reads the campaign at the first call; after that, a report needs the snapshot alone. */
  public String checksum() {
    if (checksum == null) {
      checksum = CampaignFile.checksum(campaign);
      readers =
          Stream.concat(
                  campaign.getAttachments().stream()
                      .map(table -> "measurer " + Field.normalise(String.valueOf(table.getName()))),
                  Stream.of(BookTable.values())
                      .flatMap(table -> table.rows(campaign).stream())
                      .map(Row::getFile)
                      .filter(Objects::nonNull)
                      .distinct()
                      .map(
                          file ->
                              "importer " + Words.key(file.substring(file.lastIndexOf('.') + 1))))
              .toList();
    }
    return checksum;
  }

  /** The format is the ending of the report's file. */
  public CampaignReport report(CampaignReport.Detail detail, String format, Progress progress)
      throws IOException {
    String input = checksum();
    return new CampaignReport(
        new CampaignReport.Source(
            Version.description(),
            extensions.identify(servicesUsed(format)),
            input,
            extensions.charts()),
        results(progress),
        detail,
        progress);
  }

  /** Every rule and chart sees every book. Other services take part if the book asks for them. */
  private Predicate<String> servicesUsed(String format) {
    Set<String> used = new HashSet<>(Set.of("report format " + format));
    used.addAll(readers);
    for (NightInput night : snapshot.nights()) {
      for (SetInput set : night.sets()) {
        if (set.method() != null) {
          used.add("method " + set.method().id());
        }
      }
    }

    return service ->
        service.startsWith("rule ") || service.startsWith("chart ") || used.contains(service);
  }

  /** Takes another geoid into the results, which must have been made. */
  public void useGeoid(CampaignGeoid geoid) {
    results = results.with(geoid);
  }
}
