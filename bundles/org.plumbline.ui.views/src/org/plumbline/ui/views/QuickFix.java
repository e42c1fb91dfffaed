package org.plumbline.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.plumbline.api.internal.Findings;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Fix;
import org.plumbline.model.Campaign;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.References;
import org.plumbline.model.edit.MissingName;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.testing.Decision;
import org.plumbline.ui.dialogs.Downloads;
import org.plumbline.ui.session.ResultIndex;
import org.plumbline.ui.session.Session;
import org.plumbline.ui.session.Sessions;

/** What mends a fault: an edit, or a download. */
record QuickFix(String title, BiConsumer<Sessions, Session> action) {
  private static final Set<FaultCode> OF_ORIENTATION =
      Set.of(
          FaultCode.UT1_MISSING,
          FaultCode.UT1_PREDICTED,
          FaultCode.POLE_MISSING,
          FaultCode.POLE_PREDICTED);

  QuickFix(String title, Consumer<BookEditor> edit) {
    this(title, (sessions, session) -> session.edit(title, edit));
  }

  static List<QuickFix> of(Campaign campaign, ResultIndex index, List<Fault> selected) {
    var fixes = new ArrayList<QuickFix>();
    download(index, selected).ifPresent(fixes::add);
    selected.stream()
        .map(Fault::fix)
        .filter(Objects::nonNull)
        .findFirst()
        .ifPresent(
            fix -> {
              fixes.add(new QuickFix(fix.title(), editor -> Findings.mend(fix, editor)));
              List<Fix> alike =
                  index.faults().stream()
                      .map(Fault::fix)
                      .filter(other -> other != null && other.title().equals(fix.title()))
                      .toList();
              if (alike.size() > 1) {
                fixes.add(
                    new QuickFix(
                        "The Same in All " + alike.size() + " Places",
                        editor -> alike.forEach(one -> Findings.mend(one, editor))));
              }
            });
    selected.stream()
        .filter(fault -> fault.code() == FaultCode.NAME_UNKNOWN)
        .flatMap(
            fault ->
                References.find(campaign, fault.row())
                    .flatMap(row -> MissingName.of(row, BookTable.of(row).field(fault.column())))
                    .stream())
        .findFirst()
        .ifPresent(
            missing -> fixes.add(new QuickFix("Create the " + missing.title(), missing::create)));
    exclusion("Exclude with This Reason", index, selected)
        .ifPresent(
            own -> {
              fixes.add(own);
              exclusion("Exclude All Suspects", index, index.faults()).ifPresent(fixes::add);
            });
    return fixes;
  }

  private static Optional<QuickFix> exclusion(String title, ResultIndex index, List<Fault> faults) {
    List<Decision> decisions =
        faults.stream()
            .flatMap(
                fault ->
                    index.decision(fault).filter(one -> !one.rowsToReject().isEmpty()).stream())
            .toList();
    return decisions.isEmpty()
        ? Optional.empty()
        : Optional.of(new QuickFix(title, editor -> Findings.reject(decisions, editor)));
  }

  private static Optional<QuickFix> download(ResultIndex index, List<Fault> selected) {
    return selected.stream()
        .filter(fault -> OF_ORIENTATION.contains(fault.code()))
        .findFirst()
        .map(
            any ->
                new QuickFix(
                    "Download the Earth's Orientation",
                    (sessions, session) ->
                        Downloads.earthOrientation(
                            sessions,
                            index.results().snapshot().nights().stream()
                                .mapToInt(NightInput::day)
                                .toArray())));
  }
}
