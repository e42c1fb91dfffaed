/** The star and Earth-orientation data in use: built in, added by the user, or downloaded. */
package org.plumbline.astro.store;
