/** The zenith camera in the workbench, on the public API alone. */
package org.plumbline.ui.camera;
