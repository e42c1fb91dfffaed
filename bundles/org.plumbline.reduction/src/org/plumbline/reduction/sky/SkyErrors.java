package org.plumbline.reduction.sky;

/**
 * The standard deviations of what a night's sky was computed with, in radians.
 *
 * @param refraction as a share of it
 */
public record SkyErrors(double poleX, double poleY, double ut1, double refraction) {}
