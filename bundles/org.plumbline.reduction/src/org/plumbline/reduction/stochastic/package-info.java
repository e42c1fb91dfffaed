/** The stochastic model: variance components, and the propagation of errors to results. */
package org.plumbline.reduction.stochastic;
