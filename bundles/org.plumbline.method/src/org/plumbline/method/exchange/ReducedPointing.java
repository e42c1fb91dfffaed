package org.plumbline.method.exchange;

import org.plumbline.method.Values;

/**
 * A pointing after the adjustment.
 *
 * @param set its set's id in the results table
 * @param seconds the clock reading, running on through 0h; NaN for a mark without one
 * @param values its cells, as its method reads them
 * @param residual observed minus computed, in arcseconds
 * @param test the test value; NaN if nothing checks it
 * @param used false if the book excludes it
 * @since 1.2
 */
public record ReducedPointing(
    String set,
    String method,
    String target,
    double seconds,
    Values values,
    double residual,
    double test,
    boolean used) {}
