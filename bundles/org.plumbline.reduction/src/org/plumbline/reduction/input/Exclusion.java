package org.plumbline.reduction.input;

import org.plumbline.core.fault.RowReference;

/**
 * A row that the book leaves out, with its cells as they were typed, since they may be unreadable.
 *
 * @param what tells the reader which it is
 */
public record Exclusion(RowReference source, String what, String reason) {}
