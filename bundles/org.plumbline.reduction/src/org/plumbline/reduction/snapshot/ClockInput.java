package org.plumbline.reduction.snapshot;

import org.plumbline.astro.notation.ClockReading;

/**
 * A night's clock as the book gives it.
 *
 * @param correction seconds
 * @param epoch null if not given
 * @param rate a pure ratio
 */
public record ClockInput(ClockKind kind, double correction, ClockReading epoch, double rate) {}
