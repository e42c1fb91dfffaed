package org.plumbline.method;

/** How far one pointing is from fitting, and how that changes. */
public final class Condition {
  private final double misclosure;
  private final Vector byStar;
  private final double[] byParameter;

  /**
   * Creates a condition.
   *
   * @param misclosure observed minus computed; zero for a faultless pointing
   * @param byStar its gradient by the star's unit vector; {@link Vector#ZERO} for a mark
   * @param byParameter its derivatives, in the order of {@link SetModel#parameters()}
   */
  public Condition(double misclosure, Vector byStar, double... byParameter) {
    this.misclosure = misclosure;
    this.byStar = byStar;
    // Cloning is a slow call without the optimising compiler.
    this.byParameter = new double[byParameter.length];
    for (int i = 0; i < byParameter.length; i++) {
      this.byParameter[i] = byParameter[i];
    }
  }

  public double misclosure() {
    return misclosure;
  }

  public Vector byStar() {
    return byStar;
  }

  public double byParameter(int index) {
    return byParameter[index];
  }
}
