/** One set, solved by its method's conditions. */
package org.plumbline.reduction.set;
