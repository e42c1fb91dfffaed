package org.plumbline.report.section;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.Faults;
import org.plumbline.reduction.adjust.Blunder;
import org.plumbline.reduction.night.NightResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.report.document.Document;
import org.plumbline.report.style.Style;

/** What is left out of the results, and what is doubtful in them. */
public record AttentionSections(Document document) {
  public static final String LEFT_OUT = "Where|What|Why";

  /** By the book, for failing, as gross errors, and from the geoid. */
  public static List<List<String>> leftOut(Results results) {
    return Stream.of(
            results.snapshot().exclusions().values().stream()
                .map(
                    row ->
                        List.of(Style.capital(row.source().subject()), row.what(), row.reason())),
            results.nights().stream()
                .flatMap(NightResult::observedSets)
                .filter(set -> !set.isSolved())
                .map(set -> List.of("Set " + set.id(), set.method(), set.failure())),
            results.blunders().stream()
                .filter(Blunder::leftOut)
                .map(
                    one ->
                        List.of(
                            Style.capital(one.source().subject()),
                            one.what(),
                            "A gross error of " + one.sizeText())),
            results.geoid().stream()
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
                        Style.capital(fault.text()),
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
                  .map(fault -> Style.capital(fault.severity().word()) + ": " + fault.text())
                  .collect(Collectors.joining("\n"))
              + (serious.size() > most
                  ? "\n" + (serious.size() - most) + " more are among the messages."
                  : ""));
    }
  }
}
