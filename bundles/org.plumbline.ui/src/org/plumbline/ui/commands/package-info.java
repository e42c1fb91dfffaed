/** The handlers and changing menus that plugin.xml declares. */
package org.plumbline.ui.commands;
