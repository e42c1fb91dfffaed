package org.plumbline.method;

import java.util.List;

/**
 * A column of the observations that holds a word or a name.
 *
 * @param name the column's header, in lower case
 * @param words what a cell may say, in any letter case; empty if it is free
 * @since 1.2
 */
public record TextColumn(String name, String description, List<String> words) {
  public TextColumn {
    Column.requireName(name);
    words = List.copyOf(words);
  }
}
