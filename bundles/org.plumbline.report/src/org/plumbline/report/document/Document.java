package org.plumbline.report.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.method.exchange.TextTable;
import org.plumbline.report.chart.Chart;

/** A sequence of blocks, and the means to build one. */
public final class Document {
  /** A part of a document. Its text is plain text in every format. */
  public sealed interface Block {}

  /** Level 1 to 3; a new page begins before it on paper if it says so. */
  public record Heading(int level, String text, boolean newPage) implements Block {}

  /** Running text. */
  public record Paragraph(String text) implements Block {}

  /** A chart with its title. */
  public record Figure(Chart chart) implements Block {}

  /** A table, with the columns that are aligned to the right. */
  public record Table(TextTable content, List<Boolean> right) implements Block {}

  private final String title;
  private final List<Block> blocks = new ArrayList<>();

  public Document(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  public List<Block> blocks() {
    return Collections.unmodifiableList(blocks);
  }

  public void heading(int level, String text) {
    blocks.add(new Heading(level, text, false));
  }

  /** A first-level heading on a new page. */
  public void chapter(String text) {
    blocks.add(new Heading(1, text, true));
  }

  public void paragraph(String text) {
    blocks.add(new Paragraph(text));
  }

  public void figure(Chart chart) {
    blocks.add(new Figure(chart));
  }

  /**
   * Adds a table, unless it has no rows. Columns without a value are left out.
   *
   * @param header separated by |; a title that begins with &gt; is aligned to the right
   */
  public void table(String caption, String header, Stream<List<String>> cells) {
    List<List<String>> rows = cells.toList();
    String[] titles = header.split("\\|");
    int[] kept =
        IntStream.range(0, titles.length)
            .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
            .toArray();
    if (kept.length > 0) {
      var content =
          new TextTable(
              caption,
              Arrays.stream(kept)
                  .mapToObj(column -> titles[column].replaceFirst("^>", ""))
                  .toList(),
              rows.stream().map(row -> Arrays.stream(kept).mapToObj(row::get).toList()).toList());
      blocks.add(
          new Table(
              content,
              Arrays.stream(kept).mapToObj(column -> titles[column].startsWith(">")).toList()));
    }
  }
}
