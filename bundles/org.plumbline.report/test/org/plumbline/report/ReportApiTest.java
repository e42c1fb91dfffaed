package org.plumbline.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plumbline.fixtures.Books;
import org.plumbline.method.exchange.Block;
import org.plumbline.method.exchange.Report;
import org.plumbline.method.exchange.TextTable;
import org.plumbline.reduction.input.Progress;

/** What a report format, a rule and a user of the library get. */
class ReportApiTest {
  private static Report report() throws IOException {
    return new CampaignReport(
        new CampaignReport.Source("1", List.of(), "", List.of()),
        Books.reduce(Books.campaign("doellen-reversed")),
        CampaignReport.Detail.FULL,
        Progress.NONE);
  }

  @Test
  void aFormatGetsHeadingsProseChartsAndTablesWithIdsOfTheirOwn() throws IOException {
    List<Block> blocks = report().blocks();
    Stream.of(Block.Heading.class, Block.Paragraph.class, Block.Figure.class)
        .forEach(kind -> assertTrue(blocks.stream().anyMatch(kind::isInstance), kind.getName()));
    List<String> ids =
        blocks.stream()
            .filter(Block.Table.class::isInstance)
            .map(table -> ((Block.Table) table).id())
            .toList();
    assertEquals(ids.size(), Set.copyOf(ids).size());
    assertTrue(ids.stream().anyMatch(id -> id.endsWith("Night n1 / Sets")), ids.toString());
  }

  @Test
  void aFormatGetsUnroundedCellsAndCovariances() throws IOException {
    Report report = report();
    TextTable residuals =
        report.data().stream()
            .filter(table -> table.name().equals("residuals"))
            .findFirst()
            .orElseThrow();
    assertEquals(
        report.reduction().pointings("n1").get(0).residual(),
        Double.parseDouble(
            residuals.rows().get(0).get(residuals.header().indexOf("residual_arcsec"))));
    double sigma =
        report.reduction().result("night", "n1", "clock_correction").orElseThrow().sigma();
    assertEquals(
        sigma * sigma,
        report
            .reduction()
            .covariance("night", "n1")
            .orElseThrow()
            .get("clock_correction", "clock_correction"),
        1e-12);
  }
}
