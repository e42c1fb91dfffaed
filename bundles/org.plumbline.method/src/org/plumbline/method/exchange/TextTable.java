package org.plumbline.method.exchange;

import java.util.List;

/** A table of text. A row has as many cells as the header; a blank cell is the empty string. */
public record TextTable(String name, List<String> header, List<List<String>> rows) {
  public TextTable {
    header = List.copyOf(header);
    rows = rows.stream().map(List::copyOf).toList();
  }
}
