/** Longitudes, transmission times and personal equations, adjusted together. */
package org.plumbline.reduction.network;
