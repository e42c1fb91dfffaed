package org.plumbline.report.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.method.exchange.Block;
import org.plumbline.method.exchange.TextTable;
import org.plumbline.report.chart.Chart;

/** A sequence of blocks, and the means to build one. */
public final class Document {

  private final String title;
  private final List<Block> blocks = new ArrayList<>();

  /** The headings that the next block stands under, by their level less 1. */
  private final List<String> path = new ArrayList<>();

  private final Map<String, Integer> tableIds = new HashMap<>();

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
    add(new Block.Heading(level, text, false));
  }

  private void add(Block.Heading heading) {
    path.subList(Math.min(path.size(), heading.level() - 1), path.size()).clear();
    path.add(heading.text());
    blocks.add(heading);
  }

  private String tableId(String caption) {
    String id =
        String.join(
            " / ",
            Stream.concat(path.stream(), Stream.of(caption.isEmpty() ? "Table" : caption))
                .toList());
    int count = tableIds.merge(id, 1, Integer::sum);
    return count == 1 ? id : id + " (" + count + ")";
  }

  public void paragraph(String text) {
    blocks.add(new Block.Paragraph(text));
  }

  /** Paragraphs, and formulas where a line begins with two spaces. */
  public void prose(String text) {
    text.lines()
        .filter(line -> !line.isBlank())
        .forEach(
            line ->
                blocks.add(
                    line.startsWith("  ")
                        ? new Block.Formula(line.strip())
                        : new Block.Paragraph(line)));
  }

  public void logo(Block.Picture picture) {
    blocks.add(picture);
  }

  public void contents() {
    blocks.add(new Block.Contents("Contents"));
  }

  public void smallPrint() {
    blocks.add(new Block.SmallPrint(""));
  }

  public void figure(Chart chart) {
    blocks.add(chart);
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
          new Block.Table(
              tableId(caption),
              content,
              Arrays.stream(kept).mapToObj(column -> titles[column].startsWith(">")).toList()));
    }
  }
}
