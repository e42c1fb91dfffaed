/** The one model of headings, tables and charts, for terminal, report and workbench. */
package org.plumbline.report.document;
