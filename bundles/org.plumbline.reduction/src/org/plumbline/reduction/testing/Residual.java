package org.plumbline.reduction.testing;

/** The test of one observation. */
public record Residual(double residual, double redundancy, double blunder, double blunderSigma)
    implements Tested {}
