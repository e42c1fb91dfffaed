package org.plumbline.reduction.snapshot;

import org.plumbline.model.ObservationSet;

/**
 * A set of a night.
 *
 * @param method null if it is not installed
 * @param faulty whether one of its rows has a cell that cannot be read
 */
public record SetInput(
    ObservationSet source,
    String name,
    String methodName,
    InstalledMethod method,
    boolean faulty) {}
