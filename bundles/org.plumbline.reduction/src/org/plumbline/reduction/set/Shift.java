package org.plumbline.reduction.set;

/** What an error of m* in a star's place, to the east and to the north, does to something. */
public record Shift(double east, double north) {
  public static final Shift NONE = new Shift(0, 0);

  public Shift plus(Shift other) {
    return new Shift(east + other.east, north + other.north);
  }

  double dot(double otherEast, double otherNorth) {
    return east * otherEast + north * otherNorth;
  }

  public double variance() {
    return dot(east, north);
  }
}
