package org.plumbline.method.exchange;

/**
 * A row of the results table. Value and standard deviation are in its unit, not in radians.
 *
 * @param sigma NaN if there is none
 * @since 1.2
 */
public record Result(
    String scope, String id, String quantity, double value, double sigma, String unit) {}
