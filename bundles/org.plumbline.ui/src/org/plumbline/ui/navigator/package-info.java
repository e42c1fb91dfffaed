/** The tree of the open campaigns, and what can be done to its rows. */
package org.plumbline.ui.navigator;
