package org.plumbline.report.section;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.Faults;
import org.plumbline.core.notation.Words;
import org.plumbline.diagnostics.DecisionMessages;
import org.plumbline.geoid.CampaignGeoid;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.testing.Decision;
import org.plumbline.report.document.Document;

/** What is left out of the results, and what is doubtful in them. */
public record AttentionSections(Document document) {
  public static final String LEFT_OUT = "Where|What|Why";

  /** By the book, for failing, as gross errors, and from the geoid. */
  public static List<List<String>> leftOut(Results results) {
    return Stream.of(
            results.snapshot().exclusions().values().stream()
                .map(
                    row ->
                        List.of(Words.capital(row.source().subject()), row.what(), row.reason())),
            results.nights().stream()
                .flatMap(NightResult::observedSets)
                .filter(set -> !set.isSolved() && set.pointings().isEmpty())
                .map(set -> List.of("Set " + set.id(), set.method(), set.failure())),
            results.decisions().stream()
                .filter(Decision::isLeftOut)
                .map(
                    one ->
                        List.of(
                            Words.capital(one.source().subject()),
                            one.subject().name(),
                            "A gross error of " + DecisionMessages.size(one))),
            CampaignGeoid.in(results).stream()
                .flatMap(
                    found ->
                        found.geoid().leftOut().stream()
                            .map(
                                one ->
                                    List.of(
                                        "Station "
                                            + found.stations().get(one.datum().station()).name(),
                                        one.datum().quantity(),
                                        "It does not fit the geoid of the others"))))
        .flatMap(rows -> rows)
        .toList();
  }

  public void faults(List<Fault> faults) {
    document.table(
        "",
        "Kind|Message|Code",
        faults.stream()
            .map(
                fault ->
                    List.of(
                        fault.severity().word(),
                        Words.capital(fault.text()),
                        fault.code().word())));
  }

  /** For a terminal, where the whole list follows on standard error. */
  public void brief(Results results, int most) {
    List<Fault> serious =
        Faults.condense(results.faults()).stream().filter(fault -> !fault.isNote()).toList();
    if (!serious.isEmpty()) {
      document.heading(2, "Needs attention");
      document.paragraph(
          serious.stream()
                  .limit(most)
                  .map(fault -> Words.capital(fault.severity().word()) + ": " + fault.text())
                  .collect(Collectors.joining("\n"))
              + (serious.size() > most
                  ? "\n" + (serious.size() - most) + " more are among the messages."
                  : ""));
    }
  }
}
