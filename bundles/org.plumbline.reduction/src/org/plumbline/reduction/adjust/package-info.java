/**
 * Least squares for every rung: normal equations, covariances, variance estimates, tests and
 * rejection.
 */
package org.plumbline.reduction.adjust;
