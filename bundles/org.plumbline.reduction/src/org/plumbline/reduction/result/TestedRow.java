package org.plumbline.reduction.result;

import org.plumbline.core.fault.RowReference;
import org.plumbline.reduction.testing.Status;
import org.plumbline.reduction.testing.Tested;

/**
 * A night, signal or difference, with its test. Angles and times are radians.
 *
 * @param label which quantity of a night, or between which stations
 * @param sigma the standard deviation by which it is weighted
 */
public record TestedRow(
    RowReference source,
    String label,
    double observed,
    double sigma,
    Tested tested,
    Status status) {}
