package org.plumbline.method;

import java.util.List;

/**
 * What a method knows of a set before it is solved.
 *
 * @param site the station, at its approximate latitude
 * @param pointings those not excluded, in the order of the book
 * @param settings the values of the night and its instrument
 * @param clockCorrection added to {@link Pointing#time()} it gives local sidereal time. For a
 *     method that determines time it is only a guess, and may be hours off.
 */
public record SetData(
    Site site, List<Pointing> pointings, Values settings, double clockCorrection) {
  public SetData {
    pointings = List.copyOf(pointings);
  }

  /** Where a pointing's star stands by these approximate values. */
  public Vector direction(Pointing pointing) {
    return site.direction(pointing.place(), pointing.time() + clockCorrection);
  }
}
