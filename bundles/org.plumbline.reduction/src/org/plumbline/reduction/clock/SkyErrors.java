package org.plumbline.reduction.clock;

import java.util.Map;

/**
 * The mean errors of what a night's sky was computed with, in radians.
 *
 * @param stars by their usual names: what their catalogues state, carried to the date
 * @param refraction as a share of it
 */
public record SkyErrors(
    double poleX, double poleY, double ut1, Map<String, Double> stars, double refraction) {}
