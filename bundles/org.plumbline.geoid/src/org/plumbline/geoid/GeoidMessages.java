package org.plumbline.geoid;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.ARCSECOND;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.Print;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.StationResult;

/** Turns the decisions about a geoid's observations into warnings. */
record GeoidMessages(List<StationResult> stations, Explanation explanation) {
  /** A warning about the whole book stands at the station of the first deflection. */
  List<Fault> all(Datum first) {
    var faults = new ArrayList<Fault>();
    if (explanation.isSystematic()) {
      faults.add(
          Fault.warning(
                  FaultCode.SIGN_DOUBTFUL,
                  "The book's deflections fit one geoid far better if "
                      + readings()
                      + ". They are used as they stand, and the heights' mean errors include the effect."
                      + " ξ and η are astronomical less geodetic, positive north and east.")
              .at(stations.get(first.station()).input().source()));
    }
    for (Outlier outlier : explanation.outliers()) {
      outlier.candidates().forEach(one -> faults.add(misfit(one, remedy(outlier, one))));
    }
    return faults;
  }

  private String readings() {
    return explanation.readings().stream().map(Reading::words).collect(Collectors.joining(", or "));
  }

  private String remedy(Outlier outlier, Misfit own) {
    String rivals =
        outlier.candidates().stream()
            .filter(one -> one != own)
            .map(Misfit::datum)
            .map(one -> "the " + name(one) + " of " + stations.get(one.station()).name())
            .collect(Collectors.joining(" or "));
    String action =
        outlier.isLeftOut()
            ? "It is left out of the geoid."
            : rivals.isEmpty()
                ? "It is still used, and the mean errors include its effect."
                : "An error in "
                    + rivals
                    + " explains that as well, so the mean errors cover each.";
    return action
        + (own.datum().isHeight()
            ? " Check it, and its geoid_height_error_m."
            : " Check it, and the station's geodetic coordinates.")
        + (explanation.isSystematic() || explanation.readings().isEmpty()
            ? ""
            : " Check the book's ξ and η too, which fit about as well if " + readings() + ".");
  }

  private static String name(Datum datum) {
    return Map.of(Estimate.XI, "ξ", Estimate.ETA, "η")
        .getOrDefault(datum.quantity(), "geoid height");
  }

  private Fault misfit(Misfit misfit, String remedy) {
    Datum datum = misfit.datum();
    String size =
        datum.isHeight()
            ? Print.signed(misfit.residual(), 3) + " m"
            : Print.signed(misfit.residual() / ARCSECOND, 1) + "″";
    return Fault.warning(
            FaultCode.GEOID_MISFIT,
            "Its "
                + name(datum)
                + " is "
                + size
                + " from what the other stations give, which is "
                + Print.decimal(abs(misfit.test()), 0)
                + " mean errors. "
                + remedy)
        .at(
            stations.get(datum.station()).input().source(),
            datum.quantity() + (datum.isHeight() ? "_m" : "_arcsec"));
  }
}
