/** Import, export, reports and preferences. */
package org.plumbline.ui.dialogs;
