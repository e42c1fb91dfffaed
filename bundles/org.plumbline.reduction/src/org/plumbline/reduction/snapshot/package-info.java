/**
 * A campaign parsed into immutable values, safe to reduce on any thread. Angles are radians and NaN
 * is "not given". Each value keeps its model row only as a handle for messages and selection.
 */
package org.plumbline.reduction.snapshot;
