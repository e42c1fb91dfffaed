package org.plumbline.reduction.input;

/** What every night of a campaign is reduced with. */
public record Setup(Stars stars, Options options) {}
