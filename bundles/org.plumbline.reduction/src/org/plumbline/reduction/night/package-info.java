/** The sets of a night, adjusted together. */
package org.plumbline.reduction.night;
