/**
 * A campaign as immutable values, safe to reduce on any thread. Angles are radians, and NaN is "not
 * given".
 */
package org.plumbline.reduction.input;
