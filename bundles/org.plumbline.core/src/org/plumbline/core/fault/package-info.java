/** What the user must know of a book: faults with stable codes, and the rows they concern. */
package org.plumbline.core.fault;
