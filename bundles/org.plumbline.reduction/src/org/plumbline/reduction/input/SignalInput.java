package org.plumbline.reduction.input;

import org.plumbline.core.fault.RowReference;
import org.plumbline.core.notation.ClockReading;

/** A time signal between two nights, which are named. */
public record SignalInput(
    RowReference source,
    String fromNight,
    ClockReading sent,
    String toNight,
    ClockReading received) {}
