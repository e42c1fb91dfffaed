/** What all parts of the workbench share: icons, colours, settings, dialogs and painters. */
package org.plumbline.ui.common;
