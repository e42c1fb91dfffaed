/** Charts, drawn once for every format and for the workbench. */
package org.plumbline.report.chart;
