/** Catalogue places to apparent places by IAU 2006/2000A, and refraction. */
package org.plumbline.astro.place;
