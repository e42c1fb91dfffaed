package org.plumbline.image.match;

import org.plumbline.method.Vector;

/**
 * A listed star.
 *
 * @param direction a unit vector, in a system whose "up" is where the image's centre is expected
 * @param magnitude NaN if it is not known
 */
public record KnownStar(String name, Vector direction, double magnitude) {}
