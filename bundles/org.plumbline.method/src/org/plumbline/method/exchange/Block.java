package org.plumbline.method.exchange;

import java.util.ArrayList;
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
   * A formula on a line of its own. An underscore begins a subscript, which runs to the next
   * character that is no letter or digit.
   */
  record Formula(String text) implements Block {
    /** Plain parts and subscripts in turn, a plain one first. */
    public List<String> parts() {
      var parts = new ArrayList<String>();
      for (String piece : text.split("_", -1)) {
        String rest = parts.isEmpty() ? piece : piece.replaceFirst("^[\\p{L}\\p{Nd}]*", "");
        if (!parts.isEmpty()) {
          parts.add(piece.substring(0, piece.length() - rest.length()));
        }
        parts.add(rest);
      }
      return List.copyOf(parts);
    }
  }

  /** A logo: a PNG or JPEG file, with its media type, in Base64. */
  record Picture(String text, String mediaType, String base64) implements Block {}

  /** The place for a table of contents, after the pages that can stand alone. */
  record Contents(String text) implements Block {}

  /** What follows is for reference, and may be set small and in columns. Its text is empty. */
  record SmallPrint(String text) implements Block {}

  /**
   * * A table as a reader sees it. {@link Report#data} has the numbers unrounded.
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
