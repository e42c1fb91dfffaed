/** Numbers, angles, times and dates as people write them: the one reader and the one printer. */
package org.plumbline.core.notation;
