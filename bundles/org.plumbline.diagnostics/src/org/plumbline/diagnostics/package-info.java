/**
 * Puts the engine's decision log into words, and names the usual mistake behind each entry. It
 * decides nothing.
 */
package org.plumbline.diagnostics;
