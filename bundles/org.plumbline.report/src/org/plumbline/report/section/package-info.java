/** The tables and paragraphs that make up documents. */
package org.plumbline.report.section;
