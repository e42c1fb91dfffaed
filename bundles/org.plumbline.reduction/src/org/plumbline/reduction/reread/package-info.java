/** Mistakes in how a night is written down, found by reducing it as it may have been meant. */
package org.plumbline.reduction.reread;
