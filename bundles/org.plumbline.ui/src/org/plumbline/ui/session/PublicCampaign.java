package org.plumbline.ui.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.plumbline.api.internal.Measuring;
import org.plumbline.method.exchange.Reduction;
import org.plumbline.method.exchange.TextTable;
import org.plumbline.model.Named;
import org.plumbline.model.Night;
import org.plumbline.model.ObservationSet;
import org.plumbline.model.Row;
import org.plumbline.model.Station;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.model.book.References;
import org.plumbline.model.edit.RowOperations;
import org.plumbline.report.PublicReduction;
import org.plumbline.workbench.ActiveCampaign;

/** The active session, as the public API has it. */
@Component
public final class PublicCampaign implements ActiveCampaign {
  private final Sessions sessions;

  @Activate
  public PublicCampaign(@Reference Sessions sessions) {
    this.sessions = sessions;
  }

  private Optional<PublicReduction> results() {
    return sessions
        .active()
        .flatMap(session -> session.live().index())
        .map(index -> new PublicReduction(index.results()));
  }

  @Override
  public Optional<Reduction> reduction() {
    return results().map(Reduction.class::cast);
  }

  @Override
  public boolean isStale() {
    return sessions.active().filter(session -> session.live().isStale()).isPresent();
  }

  @Override
  public Optional<Path> file() {
    return sessions.active().flatMap(session -> session.storage().file());
  }

  @Override
  public Optional<Path> folder() {
    return sessions.active().flatMap(Session::folder);
  }

  @Override
  public Optional<TextTable> table(String name) {
    return standard(name)
        .or(() -> sessions.active().flatMap(session -> Measuring.kept(session.campaign(), name)));
  }

  private Optional<TextTable> standard(String name) {
    return sessions
        .active()
        .flatMap(
            session ->
                BookTable.named(name)
                    .map(
                        table -> {
                          List<Row> rows = table.rows(session.campaign());
                          List<Field> fields = Cells.used(table, rows);
                          return new TextTable(
                              table.title(),
                              fields.stream().map(Field::name).toList(),
                              rows.stream()
                                  .map(
                                      row ->
                                          fields.stream()
                                              .map(field -> Cells.text(row, field))
                                              .toList())
                                  .toList());
                        }));
  }

  @Override
  public void edit(String label, List<Cell> cells) {
    Session session =
        sessions.active().orElseThrow(() -> new IllegalArgumentException("No campaign is open"));
    session.commitInput();
    Map<BookTable, List<Row>> rows = new EnumMap<>(BookTable.class);
    // The command stack would swallow an exception, so all cells are checked first.
    Map<BookTable, Integer> counts = new EnumMap<>(BookTable.class);
    for (Cell cell : cells) {
      BookTable table =
          BookTable.named(cell.table())
              .orElseThrow(() -> new IllegalArgumentException("There is no table " + cell.table()));
      int count =
          counts.getOrDefault(
              table,
              rows.computeIfAbsent(table, any -> new ArrayList<>(table.rows(session.campaign())))
                  .size());
      boolean pointing = table == BookTable.OBSERVATIONS;
      if (cell.row() < 0
          || cell.row() > (pointing ? count - 1 : count)
          || table.field(cell.column()) == Fields.OBSERVATION_NIGHT) {
        throw new IllegalArgumentException(cell + " cannot be written");
      }
      counts.put(table, Math.max(count, cell.row() + 1));
    }
    session.edit(label, editor -> cells.forEach(cell -> write(editor, rows, cell)));
  }

  private static void write(BookEditor editor, Map<BookTable, List<Row>> rows, Cell cell) {
    BookTable table = BookTable.named(cell.table()).orElseThrow();
    if (cell.row() == rows.get(table).size()) {
      rows.get(table).add(editor.add(table));
    }
    new RowOperations(editor)
        .write(rows.get(table).get(cell.row()), table.field(cell.column()), cell.text());
  }

  @Override
  public Selection selection() {
    List<EObject> path =
        Stream.iterate(
                sessions.active().map(Session::focus).orElse(null),
                Objects::nonNull,
                ResultIndex::parent)
            .toList();
    Function<Class<? extends Named>, String> name =
        type ->
            path.stream()
                .filter(type::isInstance)
                .map(row -> Cells.name((Named) row))
                .findFirst()
                .orElse("");
    String set = name.apply(ObservationSet.class);
    return new Selection(
        name.apply(Station.class),
        name.apply(Night.class),
        set.isEmpty() ? "" : name.apply(Night.class) + "/" + set);
  }

  @Override
  public void select(String scope, String id) {
    sessions
        .active()
        .ifPresent(
            session ->
                results()
                    .flatMap(
                        results -> References.find(session.campaign(), results.source(scope, id)))
                    .ifPresent(row -> session.reveal(row, "")));
  }

  @Override
  public Runnable listen(Runnable listener) {
    ISelectionChangedListener selected = event -> listener.run();
    sessions.selection().addSelectionChangedListener(selected);
    Runnable stop =
        sessions.listen(
            null,
            change -> {
              if (change != Sessions.Change.STATE && change != Sessions.Change.REVEAL) {
                listener.run();
              }
            });
    return () -> {
      stop.run();
      sessions.selection().removeSelectionChangedListener(selected);
    };
  }
}
