/** Identifies the stars of an image, and ties the image to the sky. */
package org.plumbline.image.match;
