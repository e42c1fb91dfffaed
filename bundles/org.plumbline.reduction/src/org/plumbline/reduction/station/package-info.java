/** The nights of a station: iterated to agreement, and combined. */
package org.plumbline.reduction.station;
