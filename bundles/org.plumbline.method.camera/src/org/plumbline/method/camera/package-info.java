/** The zenith camera: from star images to the plumb line, on the public API alone. */
package org.plumbline.method.camera;
