/** The views of the active campaign's results, linked by its focus. */
package org.plumbline.ui.views;
