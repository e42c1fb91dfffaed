package org.plumbline.reduction.snapshot;

import org.plumbline.astro.notation.ClockReading;
import org.plumbline.model.Signal;

/** A time signal between two nights, which are named. */
public record SignalInput(
    Signal source, String fromNight, ClockReading sent, String toNight, ClockReading received) {}
