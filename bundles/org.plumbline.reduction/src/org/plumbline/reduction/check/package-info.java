/** What looks wrong in a result: one small rule for each fault code. */
package org.plumbline.reduction.check;
