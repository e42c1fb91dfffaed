/** Writes documents and reports as text, HTML, PDF, tables and JSON. */
package org.plumbline.report.format;
