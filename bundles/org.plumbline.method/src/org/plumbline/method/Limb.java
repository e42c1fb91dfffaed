package org.plumbline.method;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The part of the Sun's disc that was set on the wire, as the unaided eye sees it.
 *
 * @since 1.2
 */
public enum Limb {
  LEFT,
  RIGHT,
  UPPER,
  LOWER,
  CENTRE;

  /** A method that {@link Method#usesSun} lists it among its {@link Method#textColumns}. */
  public static final TextColumn COLUMN =
      new TextColumn(
          "limb",
          "The Sun's limb on the wire, as the unaided eye sees it",
          Stream.of(values()).map(Limb::word).toList());

  /** As the field book has it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Empty if the cell is blank. */
  public static Optional<Limb> of(Pointing pointing) {
    String text = pointing.text(COLUMN);
    return text.isEmpty() ? Optional.empty() : Optional.of(valueOf(text.toUpperCase(Locale.ROOT)));
  }

  /** The limb's zenith distance less the centre's, before refraction. */
  public double inZenithDistance(double radius) {
    return this == UPPER ? -radius : this == LOWER ? radius : 0;
  }

  /** The limb's azimuth less the centre's, at the centre's unrefracted zenith distance. */
  public double inAzimuth(double radius, double zenithDistance) {
    return this == LEFT || this == RIGHT
        ? (this == LEFT ? -1 : 1) * Math.asin(Math.sin(radius) / Math.sin(zenithDistance))
        : 0;
  }
}
