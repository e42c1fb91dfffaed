package org.plumbline.report.section;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.ARCSECOND;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.core.notation.Print;
import org.plumbline.core.notation.Words;
import org.plumbline.geoid.CampaignGeoid;
import org.plumbline.geoid.Datum;
import org.plumbline.geoid.Geoid;
import org.plumbline.geoid.GeoidModel;
import org.plumbline.geoid.Kernel;
import org.plumbline.geoid.Misfit;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.report.chart.GeoidCharts;
import org.plumbline.report.document.Document;
import org.plumbline.report.geoid.Profile;

/** The geoid: how it was made, and its heights. */
public final class GeoidSections {
  private final Document document;
  private final CampaignGeoid found;
  private final Geoid geoid;

  public GeoidSections(Document document, CampaignGeoid found) {
    this.document = document;
    this.found = found;
    geoid = found.geoid();
  }

  public void method() {
    Kernel kernel = geoid.surface().kernel();
    long heights = geoid.surface().data().stream().filter(Datum::isHeight).count();
    String first =
        found
            .stations()
            .get(geoid.surface().data().get(geoid.surface().data().size() - 1).station())
            .name();
    document.paragraph(
        "Least-squares collocation of the deflections at "
            + Words.count(geoid.surface().layout().spots().size(), "station")
            + (found.anchored()
                ? " and " + Words.count(heights, "known height") + ". "
                : ". No height is known, so "
                    + first
                    + " is given "
                    + (geoid.model() == GeoidModel.NONE ? "0" : "the model's")
                    + ", and all heights and errors are relative to it. ")
            + covariance(kernel)
            + "The normal curvature of the plumb line is "
            + (found.reduced() ? "applied where a station has a height." : "not applied.")
            + (geoid.surface().layout().isLine() && geoid.surface().layout().spots().size() > 1
                ? " The stations lie along one line, so they give a profile and no surface."
                : ""));
  }

  private String covariance(Kernel kernel) {
    return geoid.surface().layout().spots().size() == 1
        ? "One station gives only a plane. "
        : "The trend is a plane. The covariance about it has the length L = "
            + Print.decimal(kernel.length() / 1000, 1)
            + " km and "
            + Print.decimal(kernel.slope() / ARCSECOND, 1)
            + "″ of deflection; "
            + Print.decimal(kernel.local() / ARCSECOND, 2)
            + "″ more is local to a station. ";
  }

  public void heights() {
    List<Profile> points = Profile.of(found);
    Map<String, Misfit> misfits =
        Stream.concat(geoid.misfits().stream(), geoid.leftOut().stream())
            .collect(
                Collectors.toMap(
                    one ->
                        one.datum().quantity() + found.stations().get(one.datum().station()).name(),
                    one -> one));
    Set<String> leftOut =
        geoid.leftOut().stream()
            .map(one -> found.stations().get(one.datum().station()).name())
            .collect(Collectors.toSet());
    document.table(
        "Geoid heights, and each observation less what the others make of it",
        "Station|>Distance (km)|>N (m)|>σ (m)|>Δξ (″)|>Δη (″)|>ΔN (m)|>Largest test value|Note",
        points.stream()
            .map(
                point -> {
                  List<Optional<Misfit>> own =
                      Stream.of(Estimate.XI, Estimate.ETA, Estimate.GEOID_HEIGHT)
                          .map(
                              key -> Optional.ofNullable(misfits.get(key + point.station().name())))
                          .toList();
                  IntToDoubleFunction residual =
                      index -> own.get(index).map(Misfit::residual).orElse(Double.NaN);
                  return List.of(
                      point.station().name(),
                      Print.decimal(point.distance() / 1000, 2),
                      Print.signed(point.height().value(), 3),
                      Print.decimal(point.height().sigma(), 3),
                      Print.signed(residual.applyAsDouble(0) / ARCSECOND, 2),
                      Print.signed(residual.applyAsDouble(1) / ARCSECOND, 2),
                      Print.signed(residual.applyAsDouble(2), 3),
                      Print.decimal(
                          own.stream()
                              .flatMap(Optional::stream)
                              .mapToDouble(one -> abs(one.test()))
                              .filter(Double::isFinite)
                              .max()
                              .orElse(Double.NaN),
                          1),
                      leftOut.contains(point.station().name()) ? "left out" : "");
                }));
    if (!Double.isNaN(points.get(0).distance()) && points.size() > 1) {
      document.figure(GeoidCharts.profile(points));
    }
  }

  /** As they went into the collocation, so after any reduction for the plumb line's curvature. */
  public void againstModel() {
    Map<Integer, Map<String, Datum>> byStation =
        Stream.concat(geoid.surface().data().stream(), geoid.leftOut().stream().map(Misfit::datum))
            .filter(datum -> !datum.isHeight())
            .collect(
                Collectors.groupingBy(
                    Datum::station,
                    TreeMap::new,
                    Collectors.toMap(Datum::quantity, datum -> datum)));
    document.table(
        "Observed less model deflections",
        "Station|>Model's ξ (″)|>Observed less it (″)|>Model's η (″)|>Observed less it (″)",
        byStation.entrySet().stream()
            .map(
                entry ->
                    Stream.concat(
                            Stream.of(found.stations().get(entry.getKey()).name()),
                            Stream.of(Estimate.XI, Estimate.ETA)
                                .map(entry.getValue()::get)
                                .flatMap(
                                    datum ->
                                        datum == null
                                            ? Stream.of("", "")
                                            : Stream.of(
                                                Print.signed(
                                                    geoid.model().of(datum.quantity(), datum.spot())
                                                        / ARCSECOND,
                                                    2),
                                                Print.signed(datum.value() / ARCSECOND, 2))))
                        .toList()));
  }
}
