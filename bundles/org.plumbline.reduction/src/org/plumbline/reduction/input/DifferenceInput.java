package org.plumbline.reduction.input;

import org.plumbline.core.fault.RowReference;

/** A reduced longitude difference in seconds; weight and sigma may both be NaN. */
public record DifferenceInput(
    RowReference source,
    String from,
    String to,
    double seconds,
    double weight,
    double sigma,
    String fromObserver,
    String toObserver) {}
