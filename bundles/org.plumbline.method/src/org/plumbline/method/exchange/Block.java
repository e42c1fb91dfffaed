package org.plumbline.method.exchange;

import java.util.List;

/**
 * A part of a report's document. Its text is plain text, which a format must escape. Later releases
 * may add kinds; write the {@link #text} of one that you do not know.
 *
 * @since 1.2
 */
public interface Block {
  /** Its words, or its caption. */
  String text();

  /** Level 1 to 3; on paper a new page begins before it if it says so. */
  record Heading(int level, String text, boolean newPage) implements Block {}

  /** Running text. */
  record Paragraph(String text) implements Block {}

  /**
   * A table as a reader sees it. {@link Report#data} has the numbers unrounded.
   *
   * @param id the headings above it and its caption; no other table of the document has the same
   * @param right for each column, whether it is aligned to the right
   */
  record Table(String id, TextTable content, List<Boolean> right) implements Block {
    @Override
    public String text() {
      return content.name();
    }
  }

  /** A chart, which draws itself at any size. Its text is its title. */
  interface Figure extends Block {
    /** The height that suits it, as a share of its width. */
    double aspect();

    List<Shape> shapes(double width, double height);
  }
}
