/** Turns a campaign into the engine's input, and finds the faults of its cells on the way. */
package org.plumbline.model.snapshot;
