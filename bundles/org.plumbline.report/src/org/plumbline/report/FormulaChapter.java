package org.plumbline.report;

import static org.plumbline.method.Angles.ARCSECOND;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.core.notation.Print;
import org.plumbline.method.Column;
import org.plumbline.method.Values;
import org.plumbline.reduction.input.InstalledMethod;
import org.plumbline.reduction.input.Methods;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.SetResult;
import org.plumbline.report.document.Document;

/** The chapter that says how a report's numbers were made. */
record FormulaChapter(Results results, Document document) {
  void write(Stream<InstalledMethod> methods) {
    document.heading(1, "Formulas, constants and signs");
    document.prose(
        """
        Latitude is positive north, longitude positive east, and azimuth runs from north through east. \
        A clock correction is true time minus reading, for the meridian of date. A residual is \
        observed minus computed. The deflection of the vertical and the geoid's height N are
          ξ = φ − φ_geodetic
          η = (Λ − λ_geodetic) cos φ
          dN = −(ξ cos A + η sin A) ds
        The exact result is the weighted least-squares solution of the method's conditions. Star \
        directions hold diurnal aberration, 0.320″ cos φ toward the east point, and polar motion, \
        observed minus reference:
          Δφ = x cos Λ − y sin Λ
          ΔΛ = (x sin Λ + y cos Λ) tan φ""");
    document.paragraph(
        "A set's standard deviation is a priori. Every other one includes the variance components of pointings, sets and ties, each from its prior and its residuals; the uncertainties of given and assumed values; and the effect of any suspect that is still used. Above the night it also includes the error common to a night"
            + nightErrors()
            + ". A sensitivity is the result's error over its source's, both as angles (1 s is 15″).");
    if (results.network().isNetwork()) {
      document.prose(
          """
        An observer who is late by e finds u − e. Nights at a fixed station determine e; where \
        nothing does, personal equations sum to zero. A signal gives
          Λ_to − Λ_from = (received + u_to) − (sent + u_from) − τ""");
    }
    methods.forEach(
        method -> {
          document.heading(2, method.title());
          document.prose(method.help());
        });
    document.table(
        "Constants of the error model",
        "Instrument|Column|Meaning|>Value|Source",
        results.nights().stream().flatMap(FormulaChapter::constants).distinct());
  }

  private String nightErrors() {
    return results.nightErrors().entrySet().stream()
        .filter(
            entry ->
                results.stations().stream()
                    .flatMap(station -> station.estimates().stream())
                    .anyMatch(estimate -> estimate.quantity().equals(entry.getKey())))
        .map(
            entry ->
                "; in "
                    + entry.getKey()
                    + " that is "
                    + Print.decimal(entry.getValue() / ARCSECOND, 2)
                    + "″")
        .collect(Collectors.joining());
  }

  private static Stream<List<String>> constants(NightResult night) {
    Values settings = night.input().settings();
    return night.sets().stream()
        .filter(SetResult::isSolved)
        .map(set -> set.input().method())
        .distinct()
        .flatMap(method -> method.columns().stream())
        .filter(
            column ->
                column.table() == Column.Table.INSTRUMENTS
                    && (settings.has(column) || !Double.isNaN(column.fallback())))
        .map(
            column ->
                List.of(
                    night.input().instrument(),
                    column.name(),
                    column.description(),
                    Print.exact(Math.rint(settings.get(column) / Methods.size(column) * 1e6) / 1e6),
                    settings.has(column) ? "the book" : "default"));
  }
}
