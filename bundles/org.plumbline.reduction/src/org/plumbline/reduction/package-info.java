/**
 * The engine: a snapshot goes in, and immutable results come out. It knows no method by name. Each
 * package uses only those before it: input, sky, solver, stochastic, testing, equation,
 * approximation, result, adjustment.
 */
package org.plumbline.reduction;
