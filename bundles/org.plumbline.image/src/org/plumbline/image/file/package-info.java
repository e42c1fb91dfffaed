/** Star images in their files: FITS, TIFF and PNG. */
package org.plumbline.image.file;
