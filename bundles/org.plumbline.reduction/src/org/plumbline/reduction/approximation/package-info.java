/** Starting values. They are robust against gross errors, and never decide what is left out. */
package org.plumbline.reduction.approximation;
