/** Finds the stars of an image and measures their centres. */
package org.plumbline.image.measure;
