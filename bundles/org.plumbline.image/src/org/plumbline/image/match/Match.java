package org.plumbline.image.match;

import org.plumbline.image.measure.Centroid;

/** A listed star and its image. */
public record Match(KnownStar star, Centroid centroid) {}
