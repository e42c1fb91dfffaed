/** Baarda's testing: hypotheses, their one test statistic, and the one policy that acts on them. */
package org.plumbline.reduction.testing;
