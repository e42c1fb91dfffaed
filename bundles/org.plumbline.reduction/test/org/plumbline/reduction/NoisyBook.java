package org.plumbline.reduction;

import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.plumbline.fixtures.Books;
import org.plumbline.method.Angles;
import org.plumbline.model.Campaign;
import org.plumbline.reduction.result.Results;

/** Simulated books without a blunder, with their true results and the columns that can slip. */
enum NoisyBook {
  THREE_NIGHTS(List.of(Truth.LATITUDE, Truth.LONGITUDE), "time", "level_arcsec"),
  ZENITH_POSITION(List.of(Truth.LATITUDE, Truth.LONGITUDE), "time", "zenith_deg"),
  AZIMUTH(List.of(Truth.AZIMUTH), "direction_deg"),
  MERIDIAN(List.of(Truth.LONGITUDE), "time"),
  TALCOTT(List.of(Truth.LATITUDE), "micrometer_rev");

  /** A true result. */
  enum Truth {
    LATITUDE("station", "S", 46.877083),
    LONGITUDE("station", "S", 7.465222),
    AZIMUTH("mark", "S/Tower", 213.4567);

    private final String scope;
    private final String id;
    private final double degrees;

    Truth(String scope, String id, double degrees) {
      this.scope = scope;
      this.id = id;
      this.degrees = degrees;
    }

    /** Empty if the result is missing. */
    Optional<Miss> miss(Results results) {
      return Books.find(results, scope, id, name().toLowerCase(Locale.ROOT))
          .map(
              estimate ->
                  new Miss(
                      Math.abs(Angles.signed(estimate.value() - degrees * DEGREE)) / ARCSECOND,
                      estimate.sigma() / ARCSECOND));
    }
  }

  /** A result's distance from the truth and its stated standard deviation, in arcseconds. */
  record Miss(double error, double sigma) {
    boolean isCovered() {
      return error <= 4 * sigma;
    }

    @Override
    public String toString() {
      return String.format(Locale.ROOT, "%.2f″ ± %.2f″", error, sigma);
    }
  }

  private final List<Truth> truths;
  private final List<String> columns;
  private Campaign original;

  NoisyBook(List<Truth> truths, String... columns) {
    this.truths = truths;
    this.columns = List.of(columns);
  }

  List<Truth> truths() {
    return truths;
  }

  List<String> columns() {
    return columns;
  }

  /** A copy of its own; the files are read once. */
  synchronized Campaign open() {
    try {
      if (original == null) {
        original = Books.campaign("noisy-" + name().toLowerCase(Locale.ROOT).replace('_', '-'));
      }
      return EcoreUtil.copy(original);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
