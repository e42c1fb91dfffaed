/** The report of a campaign, made from its results alone. */
package org.plumbline.report;
