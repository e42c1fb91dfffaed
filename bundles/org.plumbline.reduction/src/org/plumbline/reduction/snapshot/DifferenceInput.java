package org.plumbline.reduction.snapshot;

import org.plumbline.model.Difference;

/** A reduced longitude difference in seconds; weight and sigma may both be NaN. */
public record DifferenceInput(
    Difference source,
    String from,
    String to,
    double seconds,
    double weight,
    double sigma,
    String fromObserver,
    String toObserver) {}
