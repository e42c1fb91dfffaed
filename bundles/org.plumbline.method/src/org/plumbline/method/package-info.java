/**
 * What a reduction method implements: start at {@link org.plumbline.method.Method}.
 *
 * <p>Every angle and every time is in radians (24 h are 2π). Latitude is positive north, longitude
 * positive east, azimuth runs from north through east. All values are immutable. Within version 1
 * of this package nothing is removed or changes its meaning, and new interface methods have
 * defaults.
 */
package org.plumbline.method;
