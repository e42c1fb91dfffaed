/** What a plug-in's views and commands can know of the workbench. */
package org.plumbline.workbench;
