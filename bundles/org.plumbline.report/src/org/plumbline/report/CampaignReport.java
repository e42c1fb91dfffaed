package org.plumbline.report;

import java.io.IOException;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.analysis.Analysis;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Faults;
import org.plumbline.core.fault.FileFault;
import org.plumbline.core.notation.Words;
import org.plumbline.method.exchange.Block;
import org.plumbline.method.exchange.NightChart;
import org.plumbline.method.exchange.Reduction;
import org.plumbline.method.exchange.Report;
import org.plumbline.method.exchange.TextTable;
import org.plumbline.reduction.input.Guarded;
import org.plumbline.reduction.input.InstalledMethod;
import org.plumbline.reduction.input.Progress;
import org.plumbline.reduction.input.TextOption;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.report.chart.AddedCharts;
import org.plumbline.report.chart.Chart;
import org.plumbline.report.document.Document;

/** The report of a campaign. Its document is made when a format first asks for it. */
public final class CampaignReport implements Report {
  /** How deep a report goes. */
  public enum Detail {
    SUMMARY,
    NIGHTS,
    FULL
  }

  private final Results results;
  private final List<Fault> faults;
  private final Detail detail;
  private final Map<String, String> provenance = new LinkedHashMap<>();
  private final Supplier<Analysis> analysis;
  private final Source source;
  private Document document;
  private boolean unfinished;

  /**
   * What a report was made from.
   *
   * @param version of the product
   * @param plugins the third parties' that took part, each with its version and checksum
   * @param checksum of the campaign's content
   * @param charts that plug-ins add
   */
  public record Source(
      String version, List<String> plugins, String checksum, List<Guarded<NightChart>> charts) {}

  /**
   * Sets the report up.
   *
   * @param results with every fault that the report is to list
   * @throws IOException if SOURCE_DATE_EPOCH is set to nonsense; without it a report has no date
   */
  public CampaignReport(Source source, Results results, Detail detail, Progress progress)
      throws IOException {
    this.source = source;
    this.results = results;
    this.faults = Faults.condense(results.faults());
    analysis =
        () ->
            Analysis.of(
                results, detail == Detail.FULL ? Analysis.usualRuns(results) : 0, 1, progress);
    this.detail = detail;
    provenance.put("product", "Plumbline " + source.version());
    provenance.put(
        "methods",
        methods()
            .map(method -> method.id() + " " + method.version())
            .collect(Collectors.joining(", ")));
    provenance.put("plugins", String.join("; ", source.plugins()));
    provenance.put("input_sha256", source.checksum());
    provenance.put("data", String.join("; ", results.sources()));
    sourceDate().ifPresent(instant -> provenance.put("date", instant.toString()));
    provenance.values().removeIf(String::isEmpty);
  }

  /** The time that SOURCE_DATE_EPOCH gives, if it is set. */
  private static Optional<Instant> sourceDate() throws IOException {
    String seconds = Objects.requireNonNullElse(System.getenv("SOURCE_DATE_EPOCH"), "").strip();
    if (!seconds.matches("\\d{0,11}")) {
      throw new FileFault(
          FaultCode.USAGE,
          "SOURCE_DATE_EPOCH is “"
              + Words.shorten(seconds)
              + "”. Set it to whole seconds since 1970, or unset it.");
    }
    return seconds.isEmpty()
        ? Optional.empty()
        : Optional.of(Instant.ofEpochSecond(Long.parseLong(seconds)));
  }

  private Stream<InstalledMethod> methods() {
    return results.nights().stream()
        .flatMap(NightResult::observedSets)
        .map(set -> set.input().method())
        .filter(Objects::nonNull)
        .distinct();
  }

  @Override
  public String title() {
    String title = results.snapshot().options().text(TextOption.TITLE);
    return title.isEmpty() ? results.snapshot().name() : title;
  }

  @Override
  public TextTable results() {
    return new TextTable("results", Results.HEADER, results.table().toList());
  }

  @Override
  public List<TextTable> tables() {
    return document().blocks().stream()
        .filter(Block.Table.class::isInstance)
        .map(block -> ((Block.Table) block).content())
        .toList();
  }

  @Override
  public List<Block> blocks() {
    return document().blocks();
  }

  @Override
  public List<TextTable> data() {
    return ReportData.of(this);
  }

  @Override
  public Map<String, Object> tree() {
    return ReportTree.of(this, detail == Detail.FULL);
  }

  @Override
  public Reduction reduction() {
    return new PublicReduction(results);
  }

  /** Whether making the document was cancelled or broke down, which is no fault of a format. */
  boolean hasFailed() {
    return unfinished;
  }

  List<Chart> addedCharts(NightResult night) {
    return AddedCharts.of(source.charts(), reduction(), night.input().name());
  }

  public Results reduced() {
    return results;
  }

  public List<Fault> faults() {
    return faults;
  }

  public Detail detail() {
    return detail;
  }

  public Map<String, String> provenance() {
    return Collections.unmodifiableMap(provenance);
  }

  public Document document() {
    if (document == null || unfinished) {
      unfinished = true;
      document = new Document(title());
      var chapters = new ReportChapters(this, document);
      new FrontPages(this, document).write();
      Analysis analysed = detail == Detail.SUMMARY ? null : analysis.get();
      if (analysed != null) {
        chapters.body(analysed);
        new FormulaChapter(results, document).write(methods());
      }
      document.heading(1, "Provenance");
      document.table(
          "",
          "Item|Value",
          provenance.entrySet().stream()
              .map(
                  entry ->
                      List.of(
                          entry
                              .getKey()
                              .replace("input_sha256", "input checksum (SHA-256)")
                              .replace("plugins", "plug-ins"),
                          entry.getValue())));
      if (analysed != null && detail == Detail.FULL) {
        chapters.appendix(analysed);
      }
      unfinished = false;
    }
    return document;
  }
}
