/** The manual and the log, as the Help menu shows them. */
package org.plumbline.ui.help;
