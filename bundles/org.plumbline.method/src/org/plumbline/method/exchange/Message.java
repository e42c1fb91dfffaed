package org.plumbline.method.exchange;

/**
 * An error, a warning or a note. Go by its code; the words may change.
 *
 * @param severity "error", "warning" or "note"
 * @param place file:line:column, as far as they are known
 * @since 1.2
 */
public record Message(String severity, String code, String place, String text) {}
