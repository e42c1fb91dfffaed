package org.plumbline.reduction.equation;

import org.plumbline.method.Pointing;
import org.plumbline.method.Site;
import org.plumbline.method.Solution;
import org.plumbline.method.Vector;

/** Where the telescope points, in the terms of a method's condition: zero for a mark. */
public final class Sightline {
  private Sightline() {}

  public static Vector of(Pointing pointing, Solution solution) {
    return pointing.isMark() ? Vector.ZERO : solution.direction(pointing);
  }

  /** With a correction to the pointing's sidereal reading. */
  public static Vector of(Pointing pointing, Site site, double correction) {
    return pointing.isMark()
        ? Vector.ZERO
        : site.direction(pointing.place(), pointing.time() + correction);
  }
}
