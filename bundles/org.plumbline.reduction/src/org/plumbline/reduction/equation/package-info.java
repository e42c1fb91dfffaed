/** The observation equations of sets, nights and ties, and the hypotheses about them. */
package org.plumbline.reduction.equation;
