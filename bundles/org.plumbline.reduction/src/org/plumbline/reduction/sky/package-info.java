/** The kinds of clock, and a night's readings turned into times and places in the sky. */
package org.plumbline.reduction.sky;
