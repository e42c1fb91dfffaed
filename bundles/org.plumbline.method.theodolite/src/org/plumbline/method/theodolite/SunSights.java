package org.plumbline.method.theodolite;

import static org.plumbline.method.Angles.SECOND;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.plumbline.method.Limb;
import org.plumbline.method.Place;
import org.plumbline.method.Pointing;
import org.plumbline.method.SetData;
import org.plumbline.method.Sky;
import org.plumbline.method.Vector;

/** What the theodolite methods do for the Sun: its limbs, and rounds on it by day. */
final class SunSights {
  static final String HELP =
      """

      The star may be the Sun, with the column limb. Never sight it without a solar filter in \
      front of the objective.""";

  private static final double INTERVAL = 40 * SECOND;

  /** One planned pointing on the Sun. */
  interface Sight {
    Pointing of(Place sun, double time, int face);
  }

  private SunSights() {}

  static boolean isDisc(Pointing pointing) {
    return !pointing.isMark() && pointing.place().radius() > 0;
  }

  /** The limb's zenith distance less that of the centre. */
  static double lowering(Pointing pointing) {
    return isDisc(pointing)
        ? Limb.of(pointing).orElse(Limb.CENTRE).inZenithDistance(pointing.place().radius())
        : 0;
  }

  /** The limb's azimuth less that of the centre. */
  static double turning(Pointing pointing, double zenithDistance) {
    return isDisc(pointing)
        ? Limb.of(pointing).orElse(Limb.CENTRE).inAzimuth(pointing.place().radius(), zenithDistance)
        : 0;
  }

  /** Takes the two limbs that the method's wire can touch. */
  static List<String> warnings(SetData set, Limb first, Limb second) {
    var warnings = new LinkedHashSet<String>();
    String remedy = " Write " + first.word() + ", " + second.word() + " or centre.";
    for (Pointing pointing : set.pointings()) {
      Optional<Limb> limb = Limb.of(pointing);
      if (!isDisc(pointing)) {
        limb.filter(any -> !pointing.isMark())
            .ifPresent(
                any ->
                    warnings.add(
                        pointing.target()
                            + " has no disc, so its limb is not applied. Check the star, or clear the limb."));
      } else if (limb.isEmpty()) {
        warnings.add(
            "The Sun's limb is blank, so its centre is taken; a limb is 16′ from it." + remedy);
      } else if (!List.of(first, second, Limb.CENTRE).contains(limb.get())) {
        warnings.add(
            "The "
                + limb.get().word()
                + " limb does not bear on this reading, so the Sun's centre is taken; a limb is 16′ from it."
                + remedy);
      }
    }
    return List.copyOf(warnings);
  }

  /** Faces I, I, II, II from a time on. */
  static List<Pointing> round(Sky sky, double start, Sight sight) {
    return IntStream.range(0, 4)
        .mapToObj(
            i ->
                sight.of(
                    sky.sunAt(start + i * INTERVAL).orElseThrow(),
                    start + i * INTERVAL,
                    i < 2 ? 1 : -1))
        .toList();
  }

  /** The times at which a round may begin. */
  static DoubleStream starts(Sky sky) {
    return DoubleStream.iterate(
        sky.from(), start -> start < sky.to(), start -> start + 120 * SECOND);
  }

  static Vector centre(Sky sky, double time) {
    return sky.site().direction(sky.sunAt(time).orElseThrow(), time);
  }
}
