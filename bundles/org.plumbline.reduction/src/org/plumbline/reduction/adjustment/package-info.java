/** Adjusts each night, and then the campaign of their blocks, and states the results. */
package org.plumbline.reduction.adjustment;
