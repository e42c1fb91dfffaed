/** Finds stars by the names that people write. */
package org.plumbline.astro.catalogue;
