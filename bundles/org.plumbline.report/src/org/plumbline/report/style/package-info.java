/** How results are named and printed. */
package org.plumbline.report.style;
