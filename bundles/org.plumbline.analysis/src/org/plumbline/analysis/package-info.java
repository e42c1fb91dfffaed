/** How good a result is, and why: error budgets, tests, error constants and Monte Carlo runs. */
package org.plumbline.analysis;
