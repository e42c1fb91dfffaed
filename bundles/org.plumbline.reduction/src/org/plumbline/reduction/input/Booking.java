package org.plumbline.reduction.input;

import java.util.Set;

/**
 * How a night is written down, as far as that tells what may have been meant otherwise.
 *
 * @param stated the columns of the night that have a value, its own or a default; and of its
 *     station, the prime meridian and those whose side is given by a letter
 * @param decimals the columns of angles, of its rows or its station, that hold decimal numbers
 *     alone
 */
public record Booking(Set<String> stated, Set<String> decimals) {
  public static final Booking NONE = new Booking(Set.of(), Set.of());
}
