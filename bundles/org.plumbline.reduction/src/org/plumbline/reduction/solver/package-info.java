/**
 * Linear least squares: sparse normal equations, their elimination by Helmert blocks, and
 * cofactors.
 */
package org.plumbline.reduction.solver;
