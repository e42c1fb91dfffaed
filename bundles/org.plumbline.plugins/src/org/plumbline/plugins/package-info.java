/** Finds methods, importers and report formats, and manages the user's plug-in jars. */
package org.plumbline.plugins;
