package org.plumbline.report.section;

import static org.plumbline.method.Angles.SECOND;

import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.analysis.Levelling;
import org.plumbline.core.notation.Print;
import org.plumbline.reduction.result.NetworkResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.stochastic.Fit;
import org.plumbline.reduction.testing.TestLevels;
import org.plumbline.report.document.Document;
import org.plumbline.report.style.Style;

/** The longitude network, and astronomical levelling. */
public final class NetworkSections {
  private final Document document;
  private final Style style;

  public NetworkSections(Document document, Style style) {
    this.document = document;
    this.style = style;
  }

  public void network(Results results) {
    NetworkResult network = results.network();
    differences(network);
    observations(network, TestLevels.of(results.snapshot().options()));
  }

  private void differences(NetworkResult network) {
    document.table(
        "Adjusted differences, second station minus first",
        "From|To|>Difference|>σ|>Transmission time",
        network.links().stream()
            .map(
                link ->
                    List.of(
                        link.from(),
                        link.to(),
                        style.value(link.estimates().get(0)),
                        style.error(link.estimates().get(0)),
                        link.estimates().size() > 1
                            ? style.withError(link.estimates().get(1))
                            : "")));
    document.table(
        "Personal equations, positive when late",
        "Observer|>Value|>σ",
        network.personalEquations().entrySet().stream()
            .map(
                entry ->
                    List.of(
                        entry.getKey(),
                        style.value(entry.getValue()),
                        style.error(entry.getValue()))));
  }

  private void observations(NetworkResult network, TestLevels levels) {
    document.table(
        "Observations, and observed minus adjusted",
        "Observation|>Observed (s)|>σ (s)|>Residual (s)|>Redundancy|>Test value|>Detectable (s)|Note",
        network.residuals().stream()
            .map(
                one ->
                    List.of(
                        one.label(),
                        Print.signed(one.observed() / SECOND, 3),
                        Print.decimal(one.sigma() / SECOND, 3),
                        Print.signed(one.tested().residual() / SECOND, 3),
                        Print.decimal(one.tested().redundancy(), 2),
                        Print.signed(one.tested().test(), 1),
                        Print.decimal(levels.smallestDetectable(one.tested()) / SECOND, 3),
                        ResultSections.verdict(one.tested(), one.status()))));
    document.table(
        "Misclosures of loops, and of chains between fixed stations",
        "Stations|>Misclosure (s)",
        network.loops().stream()
            .map(
                loop ->
                    List.of(
                        String.join(" → ", loop.stations()), Print.signed(loop.misclosure(), 3))));
    Fit fit = network.fit();
    document.paragraph(
        Double.isNaN(fit.ratio())
            ? "The network has no redundancy: nothing checks it."
            : "With "
                + ResultSections.freedom(fit)
                + ", the residuals are "
                + Print.decimal(fit.ratio(), 2)
                + " times their a priori size.");
  }

  public void levelling(List<Levelling.Point> line) {
    document.table(
        "Geoid heights above " + line.get(0).station(),
        "Station|>Distance (km)|>ΔN (m)|>σ (m)",
        line.stream()
            .map(
                point ->
                    List.of(
                        point.station(),
                        Print.decimal(point.distance() / 1000, 2),
                        Print.signed(point.height(), 3),
                        Print.decimal(point.sigma(), 3))));
    double longest =
        IntStream.range(1, line.size())
            .mapToDouble(i -> line.get(i).distance() - line.get(i - 1).distance())
            .max()
            .orElse(0);
    document.paragraph(
        "The deflection is taken to change evenly from station to station, and the standard deviations leave that assumption out. "
            + (longest > 50_000
                ? "Here stations are up to "
                    + Print.decimal(longest / 1000, 0)
                    + " km apart, too far for it to hold. "
                : "")
            + "The curvature of the plumb line is not applied.");
  }
}
