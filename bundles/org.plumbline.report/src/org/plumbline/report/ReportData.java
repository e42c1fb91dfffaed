package org.plumbline.report;

import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.SECOND;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.plumbline.core.notation.Print;
import org.plumbline.method.Sheet;
import org.plumbline.method.exchange.TextTable;
import org.plumbline.reduction.input.RowInput;
import org.plumbline.reduction.input.Snapshot;
import org.plumbline.reduction.result.PointingResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.SetResult;
import org.plumbline.reduction.result.TestedRow;
import org.plumbline.report.style.Style;

/** The numbers of a report as tables, one for each kind of row, unrounded. */
final class ReportData {

  private ReportData() {}

  static List<TextTable> of(CampaignReport report) {
    Results results = report.reduced();
    var sheets = new ArrayList<>(List.of(report.results()));
    if (report.detail() != CampaignReport.Detail.SUMMARY) {
      add(
          sheets,
          "network",
          "observation observed_s residual_s sigma_s redundancy test",
          results.network().residuals().stream().map(ReportData::tie));
    }
    if (report.detail() == CampaignReport.Detail.FULL) {
      add(
          sheets,
          "residuals",
          "set target time residual_arcsec redundancy test exclude",
          results
              .sets()
              .flatMap(
                  set ->
                      set.pointings().stream()
                          .map(pointing -> residual(set, pointing, results.snapshot()))));
      add(
          sheets,
          "sheets",
          "set symbol meaning value unit text",
          results
              .sets()
              .flatMap(set -> set.sheet().get().stream().map(line -> sheetLine(set, line))));
    }
    add(
        sheets,
        "messages",
        "severity text code",
        report.faults().stream()
            .map(fault -> List.of(fault.severity().word(), fault.text(), fault.code().word())));
    add(
        sheets,
        "provenance",
        "item text",
        report.provenance().entrySet().stream()
            .map(entry -> List.of(entry.getKey(), entry.getValue())));
    return sheets;
  }

  private static List<String> tie(TestedRow row) {
    return List.of(
        row.label(),
        Print.exact(row.observed() / SECOND),
        Print.exact(row.tested().residual() / SECOND),
        Print.exact(row.sigma() / SECOND),
        Print.exact(row.tested().redundancy()),
        Print.exact(row.tested().test()));
  }

  private static List<String> residual(SetResult set, PointingResult pointing, Snapshot snapshot) {
    RowInput row = pointing.row();
    return List.of(
        set.id(),
        row.target().name(),
        row.typedTime(),
        Print.exact(pointing.residual() / ARCSECOND),
        Print.exact(pointing.redundancy()),
        Print.exact(pointing.test()),
        snapshot.reasonToExclude(row.source()));
  }

  private static List<String> sheetLine(SetResult set, Sheet.Line line) {
    return List.of(
        set.id(),
        line.symbol(),
        line.meaning(),
        Print.exact(line.value() / line.unit().size()),
        line.unit().symbol(),
        Style.USUAL.sheet(line));
  }

  private static void add(
      List<TextTable> sheets, String name, String header, Stream<List<String>> rows) {
    var table = new TextTable(name, List.of(header.split(" ")), rows.toList());
    if (!table.rows().isEmpty()) {
      sheets.add(table);
    }
  }
}
