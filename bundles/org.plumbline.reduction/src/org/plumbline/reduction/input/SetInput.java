package org.plumbline.reduction.input;

import org.plumbline.core.fault.RowReference;

/**
 * A set of a night.
 *
 * @param method null if it is not installed
 * @param faulty whether one of its rows has a cell that cannot be read
 */
public record SetInput(
    RowReference source, String name, String methodName, InstalledMethod method, boolean faulty) {}
