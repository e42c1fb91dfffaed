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
import org.plumbline.astro.notation.Words;
import org.plumbline.method.exchange.Report;
import org.plumbline.method.exchange.TextTable;
import org.plumbline.model.Campaign;
import org.plumbline.model.book.Fault;
import org.plumbline.model.file.CampaignFile;
import org.plumbline.reduction.Reducer;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.snapshot.InstalledMethod;

/** The report of a campaign. Its document is made when a format first asks for it. */
public final class CampaignReport implements Report {
  /** How deep a report goes. */
  public enum Detail {
    SUMMARY,
    NIGHTS,
    FULL
  }

  private final Campaign campaign;
  private final Results results;
  private final List<Fault> faults;
  private final Detail detail;
  private final Map<String, String> provenance = new LinkedHashMap<>();
  private final Supplier<Analysis> analysis;
  private Document document;

  /**
   * Sets the report up. The campaign must not change until it is written.
   *
   * @param faults of the files, beside those of the results
   * @throws IOException if SOURCE_DATE_EPOCH is set to nonsense; without it a report has no date
   */
  public CampaignReport(
      Campaign campaign,
      Reducer reducer,
      Results results,
      List<Fault> faults,
      Detail detail,
      String version,
      Reducer.Progress progress)
      throws IOException {
    this.campaign = campaign;
    this.results = results;
    this.faults =
        Remarks.condense(Stream.concat(faults.stream(), results.faults().stream()).toList());
    analysis =
        () ->
            Analysis.of(
                reducer,
                results,
                detail == Detail.FULL ? Analysis.usualRuns(results) : 0,
                1,
                progress);
    this.detail = detail;
    provenance.put("product", "Plumbline " + version);
    provenance.put(
        "methods",
        methods()
            .map(method -> method.id() + " " + method.version())
            .collect(Collectors.joining(", ")));
    provenance.put("input_sha256", CampaignFile.checksum(campaign));
    provenance.put("data", String.join("; ", results.sources()));
    sourceDate().ifPresent(instant -> provenance.put("date", instant.toString()));
    provenance.values().removeIf(String::isEmpty);
  }

  /** The time that SOURCE_DATE_EPOCH gives, if it is set. */
  private static Optional<Instant> sourceDate() throws IOException {
    String seconds = Objects.requireNonNullElse(System.getenv("SOURCE_DATE_EPOCH"), "").strip();
    if (!seconds.matches("\\d{0,11}")) {
      throw new IOException(
          "SOURCE_DATE_EPOCH is “"
              + Words.shorten(seconds)
              + "”. Set it to whole seconds since 1970, or unset it.");
    }
    return seconds.isEmpty()
        ? Optional.empty()
        : Optional.of(Instant.ofEpochSecond(Long.parseLong(seconds)));
  }

  private Stream<InstalledMethod> methods() {
    return results.sets().map(set -> set.input().method()).filter(Objects::nonNull).distinct();
  }

  @Override
  public String title() {
    return results.snapshot().name();
  }

  @Override
  public TextTable results() {
    return new TextTable("results", Results.HEADER, results.table().toList());
  }

  @Override
  public List<TextTable> tables() {
    return document().blocks().stream()
        .filter(Document.Table.class::isInstance)
        .map(block -> ((Document.Table) block).content())
        .toList();
  }

  public Campaign campaign() {
    return campaign;
  }

  public Results reduction() {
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
    if (document == null) {
      document = new Document(title());
      var chapters = new ReportChapters(this, document);
      chapters.summary();
      if (detail != Detail.SUMMARY) {
        chapters.body(analysis.get());
        chapters.formulas(methods());
      }
      document.heading(1, "Provenance");
      document.table(
          "",
          "Item|Value",
          provenance.entrySet().stream()
              .map(
                  entry ->
                      List.of(
                          entry.getKey().replace("input_sha256", "input checksum (SHA-256)"),
                          entry.getValue())));
    }
    return document;
  }
}
