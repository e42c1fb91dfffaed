/**
 * The engine: a snapshot in, immutable results out. It knows no method by name. Its packages are a
 * ladder, and each uses only those before it: input, adjust, clock, set, night, station, network,
 * result, check.
 */
package org.plumbline.reduction;
