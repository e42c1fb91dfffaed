/** Days, time scales and Earth orientation. Days are Modified Julian Dates (MJD). */
package org.plumbline.astro.time;
