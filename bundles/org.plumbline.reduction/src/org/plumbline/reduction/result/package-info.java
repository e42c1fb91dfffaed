/**
 * Immutable results. Angles and times are radians, as in the method API, unless a comment says so.
 */
package org.plumbline.reduction.result;
