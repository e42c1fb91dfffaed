package org.plumbline.reduction.station;

import static org.plumbline.method.Angles.ARCSECOND;

import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.reduction.adjust.ErrorTable;
import org.plumbline.reduction.adjust.Errors;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.adjust.Level;
import org.plumbline.reduction.adjust.Measurement;
import org.plumbline.reduction.adjust.Source;
import org.plumbline.reduction.input.Option;
import org.plumbline.reduction.input.Options;
import org.plumbline.reduction.night.NightResult;
import org.plumbline.reduction.night.Sources;

/**
 * A night's value of a quantity that nights are combined in.
 *
 * @param excluded by the book
 */
public record NightValue(NightResult night, Estimate estimate, boolean excluded) {
  /** A night this far off on the sky is left out; so is a set. */
  private static final double GROSS = 30 * ARCSECOND;

  /** The variance that is common to a night, on the sky. */
  public static Level level(String quantity, Options options) {
    return Level.of(
        quantity, Math.pow(options.get(Option.NIGHT_ERROR_ARCSEC) * ARCSECOND, 2), options);
  }

  /** Of what is common to its night. */
  public Source source() {
    return Sources.ofNight(night.input(), estimate.goal());
  }

  /** For values of one truth: what each shares with the others does not show between them. */
  public static List<Measurement.Known> known(List<NightValue> group) {
    List<Errors> errors = group.stream().map(value -> value.estimate().errors()).toList();
    double[] shared =
        new ErrorTable(errors)
            .covariancesWithSum(
                group.stream().mapToDouble(value -> value.excluded() ? 0 : 1).toArray());
    long counting = group.stream().filter(value -> !value.excluded()).count();
    return IntStream.range(0, group.size())
        .mapToObj(
            i -> {
              Errors own = errors.get(i);
              boolean counts = !group.get(i).excluded();
              long others = counting - (counts ? 1 : 0);
              double common =
                  others == 0 ? 0 : (shared[i] - (counts ? own.variance() : 0)) / others;
              double least =
                  own.variance(
                      EnumSet.of(Source.Kind.TIMING, Source.Kind.POINTING, Source.Kind.SET)
                          ::contains);
              return new Measurement.Known(
                  own,
                  Math.max(least, own.variance() - common),
                  Math.pow(group.get(i).estimate().apriori(), 2));
            })
        .toList();
  }

  /** The size from which a blunder in it is gross, given what an angle on the sky is in it. */
  public static double gross(double onTheSky) {
    return GROSS * onTheSky;
  }

  public Measurement.Role role() {
    return excluded ? Measurement.Role.EXCLUDED : Measurement.Role.OBSERVED;
  }
}
