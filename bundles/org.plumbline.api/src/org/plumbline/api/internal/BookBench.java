package org.plumbline.api.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.core.notation.Words;
import org.plumbline.io.BookFiles;
import org.plumbline.io.CsvTables;
import org.plumbline.io.RawTable;
import org.plumbline.method.exchange.Bench;
import org.plumbline.method.exchange.TextTable;
import org.plumbline.model.Attachment;
import org.plumbline.model.Campaign;
import org.plumbline.model.Row;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Field;

/** A campaign as a measurer sees it. */
final class BookBench implements Bench {
  private final Campaign campaign;
  private final Path folder;
  private final List<RawTable> origins;
  private final Measuring measuring;
  private volatile RuntimeException cancelling;

  BookBench(Campaign campaign, Path folder, List<RawTable> origins, Measuring measuring) {
    this.campaign = campaign;
    this.folder = folder;
    this.origins = origins;
    this.measuring = measuring;
  }

  static Optional<Attachment> kept(Campaign campaign, String name) {
    return campaign.getAttachments().stream()
        .filter(table -> Field.normalise(String.valueOf(table.getName())).equals(name))
        .findFirst();
  }

  @Override
  public Path folder() {
    return folder;
  }

  @Override
  public TextTable table(String name) {
    return table(campaign, origins, name);
  }

  static TextTable table(Campaign campaign, List<RawTable> origins, String name) {
    List<List<String>> cells;
    try {
      cells = CsvTables.cells(kept(campaign, name).map(Attachment::getText).orElse(""), ',');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Optional<RawTable> origin =
        origins.stream()
            .filter(
                raw ->
                    Field.normalise(raw.name()).equals(name)
                        && raw.rows().size() == cells.size() - 1)
            .findFirst();
    List<RawTable.Line> lines =
        IntStream.range(1, cells.size())
            .mapToObj(
                row ->
                    new RawTable.Line(
                        origin.map(RawTable::file).orElse(name),
                        origin.map(raw -> raw.rows().get(row - 1).number()).orElse(row + 1),
                        cells.get(row).stream().map(Words::trim).toArray(String[]::new)))
            .toList();
    return BookFiles.withSources(
        new RawTable(name, name, 1, cells.isEmpty() ? List.of() : cells.get(0), lines));
  }

  @Override
  public Map<String, Map<String, String>> observationsBy(String column) {
    Field key = BookTable.OBSERVATIONS.field(column);
    Map<String, Map<String, String>> first = new HashMap<>();
    for (Row row : BookTable.OBSERVATIONS.rows(campaign)) {
      first.computeIfAbsent(
          Cells.text(row, key),
          any ->
              Cells.used(BookTable.OBSERVATIONS, List.of(row)).stream()
                  .collect(Collectors.toMap(Field::name, field -> Cells.text(row, field))));
    }
    first.remove("");
    return first;
  }

  @Override
  public List<Moment> moments(List<Request> requests) {
    return requests.isEmpty()
        ? List.of()
        : new TrialRows(campaign, measuring.extensions().methods(), measuring.data())
            .moments(requests);
  }

  @Override
  public void progress(int done, int total) {
    try {
      measuring.progress().reached(done, total);
    } catch (RuntimeException e) {
      cancelling = e;
      throw e;
    }
  }

  /** Throws what the progress has thrown, however the measurer has wrapped it. */
  void passCancelling() {
    if (cancelling != null) {
      throw cancelling;
    }
  }
}
