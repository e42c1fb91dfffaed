package org.plumbline.geoid;

import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.reduction.result.Estimate;

/**
 * A campaign's geoid. Heights are metres above the ellipsoid.
 *
 * @param model a global model that was removed before the collocation, and is restored
 * @param misfits of the observations that are in the surface
 * @param leftOut the gross errors, against the surface without them
 */
public record Geoid(Surface surface, GeoidModel model, List<Misfit> misfits, List<Misfit> leftOut) {
  /**
   * Carries out the policy: gross errors are left out, and the standard deviations include the
   * effect of whatever else fails its test.
   *
   * @param length of the covariance in metres, or NaN
   */
  static Geoid of(List<Datum> observed, GeoidModel model, double length, Explanation explanation) {
    Surface clean = explanation.screening().clean();
    if (explanation.outliers().isEmpty() && !explanation.isSystematic()) {
      return new Geoid(clean, model, clean.misfits(), List.of());
    }
    List<Outlier> removed = explanation.outliers().stream().filter(Outlier::isLeftOut).toList();
    List<Outlier> staying =
        explanation.outliers().stream().filter(one -> !one.isLeftOut()).toList();
    int[] used =
        IntStream.range(0, observed.size())
            .filter(i -> removed.stream().noneMatch(one -> one.concerns(observed.get(i))))
            .toArray();
    List<Datum> reduced = less(model, observed);
    List<Datum> data =
        Outlier.widened(
            IntStream.of(used).mapToObj(reduced::get).toList(),
            staying.stream().filter(Outlier::isGross).toList());
    List<double[]> errors = errors(staying, data);
    for (Reading reading : explanation.readings()) {
      List<Datum> meant = reading.apply(observed);
      errors.add(
          IntStream.of(used)
              .mapToDouble(i -> observed.get(i).value() - meant.get(i).value())
              .map(error -> error * sqrt(explanation.share()))
              .toArray());
    }
    // The covariance of another reading does not describe the book as it is written.
    Surface surface =
        (explanation.isSystematic() ? new Surface(data, length) : clean.through(data))
            .including(errors);
    return new Geoid(
        surface,
        model,
        surface.misfits(),
        reduced.stream()
            .filter(datum -> removed.stream().anyMatch(one -> one.concerns(datum)))
            .map(surface::misfit)
            .toList());
  }

  /** For each candidate of the outliers, the errors that it leaves in the observations. */
  private static List<double[]> errors(List<Outlier> outliers, List<Datum> data) {
    var errors = new ArrayList<double[]>();
    for (Outlier outlier : outliers) {
      for (Misfit candidate : outlier.candidates()) {
        errors.add(
            data.stream()
                .mapToDouble(one -> one.observesSame(candidate.datum()) ? outlier.errorIn(one) : 0)
                .toArray());
      }
    }
    return errors;
  }

  /** The observations with a model removed. */
  static List<Datum> less(GeoidModel model, List<Datum> observed) {
    return observed.stream()
        .map(datum -> datum.with(datum.value() - model.of(datum.quantity(), datum.spot())))
        .toList();
  }

  public double height(Spot spot) {
    return model.of(Estimate.GEOID_HEIGHT, spot) + surface.value(Functional.height(spot));
  }

  public double error(Spot spot) {
    return surface.sigma(Functional.height(spot));
  }
}
