package org.plumbline.ui.views;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TreeColumnLayout;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TreeItem;
import org.plumbline.core.fault.RowReference;
import org.plumbline.core.notation.Words;
import org.plumbline.io.CsvTables;
import org.plumbline.model.Night;
import org.plumbline.model.Observation;
import org.plumbline.model.ObservationSet;
import org.plumbline.model.book.References;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.report.chart.Ink;
import org.plumbline.report.style.Style;
import org.plumbline.ui.common.Clipboards;
import org.plumbline.ui.common.Columns;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.common.Icons;
import org.plumbline.ui.common.Palette;
import org.plumbline.ui.common.Settings;
import org.plumbline.ui.session.Parts;
import org.plumbline.ui.session.ResultIndex;
import org.plumbline.ui.session.Session;

/** The results as a tree: stations, nights and sets, then the network. */
public final class ResultsView extends LiveView {
  /**
   * A line of the tree. Lines are equal by their key, so the tree stays open through new results.
   */
  private record Line(
      String key,
      Line parent,
      String name,
      Estimate estimate,
      String icon,
      RowReference source,
      Function<Line, Stream<Line>> children) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Line line && key.equals(line.key);
    }

    @Override
    public int hashCode() {
      return key.hashCode();
    }

    Line child(
        String label,
        Estimate value,
        String image,
        RowReference row,
        Function<Line, Stream<Line>> below) {
      return new Line(key + "\0" + label, this, label, value, image, row, below);
    }

    Stream<Line> values(List<Estimate> estimates) {
      return estimates.stream()
          .map(one -> child(Style.name(one), one, "", source, line -> Stream.empty()));
    }
  }

  private static final String SET = "set";

  private TreeViewer tree;
  private Session shown;
  private Line root;
  private EObject revealed;
  private boolean following;

  @Override
  protected void build(Composite holder) {
    var area = new Composite(holder, SWT.NONE);
    area.setLayout(new TreeColumnLayout());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
    tree = new TreeViewer(area, SWT.FULL_SELECTION | SWT.MULTI);
    tree.setUseHashlookup(true);
    Palette.onPaper(tree.getTree());
    tree.getTree().setData(Dialogs.ID, "results");
    tree.setContentProvider(Columns.children(this::childrenOf, ResultsView::parentOf));
    addColumns();
    tree.setInput(this);
    tree.addSelectionChangedListener(
        event -> {
          if (!following
              && event.getStructuredSelection().getFirstElement() instanceof Line line
              && line.source() != null) {
            revealSource(line);
          }
        });
    Clipboards.serve(tree.getTree(), this::copySelection);
    Parts.contextMenu(getSite(), tree.getTree(), "org.plumbline.menu.copy");
  }

  private List<Line> childrenOf(Object element) {
    Line line = element instanceof Line own ? own : root;
    return line == null ? List.of() : line.children().apply(line).toList();
  }

  /** Null for a line at the top, since the root is not shown. */
  private static Line parentOf(Object element) {
    return element instanceof Line line && line.parent() != null && line.parent().parent() != null
        ? line.parent()
        : null;
  }

  private void addColumns() {
    Columns.add(
        tree,
        "Result",
        47,
        SWT.LEFT,
        Line.class,
        Line::name,
        line -> line.icon().isEmpty() ? null : Icons.image(line.icon()),
        this::isStale);
    Columns.add(
        tree, "Value", 32, SWT.RIGHT, Line.class, ResultsView::value, line -> null, this::isStale);
    Columns.add(
        tree, "Error", 21, SWT.RIGHT, Line.class, ResultsView::error, line -> null, this::isStale);
  }

  private void revealSource(Line line) {
    sessions()
        .active()
        .ifPresent(
            session -> {
              revealed = References.find(session.campaign(), line.source()).orElse(null);
              select(line.source());
            });
  }

  private void copySelection() {
    Clipboards.copy(
        CsvTables.text(
            Stream.of(tree.getStructuredSelection().toArray())
                .map(Line.class::cast)
                .map(line -> List.of(line.name(), value(line), error(line))),
            '\t'));
  }

  private static String value(Line line) {
    return line.estimate() != null
        ? Settings.style().value(line.estimate())
        : line.icon().equals(SET) ? "not solved" : "";
  }

  private static String error(Line line) {
    return line.estimate() == null ? "" : Settings.style().error(line.estimate());
  }

  private static Stream<Line> top(Line root, Results results) {
    Stream<Line> stations =
        results.stations().stream()
            .map(
                station ->
                    root.child(
                        station.name(),
                        null,
                        "station",
                        station.input().source(),
                        line ->
                            Stream.concat(
                                line.values(station.estimates()),
                                station.nights().stream().map(night -> night(line, night)))));
    Stream<Line> links =
        results.network().links().stream()
            .map(
                link ->
                    root.child(
                        link.from() + " → " + link.to(),
                        link.estimates().get(0),
                        "signal",
                        null,
                        line -> line.values(link.estimates().subList(1, link.estimates().size()))));
    Stream<Line> observers =
        results.network().personalEquations().entrySet().stream()
            .map(
                entry ->
                    root.child(
                        entry.getKey() + ", personal equation",
                        entry.getValue(),
                        "observer",
                        null,
                        line -> Stream.empty()));
    return Stream.of(stations, links, observers).flatMap(lines -> lines);
  }

  private static Line night(Line station, NightResult night) {
    return station.child(
        night.input().name(),
        null,
        "night",
        night.input().source(),
        line ->
            Stream.concat(
                line.values(night.estimates()),
                night.sets().stream()
                    .map(
                        set ->
                            line.child(
                                set.input().name() + "  " + set.method(),
                                set.isSolved() ? set.estimates().get(0) : null,
                                SET,
                                set.input().source(),
                                own ->
                                    own.values(
                                        set.estimates().size() > 1
                                            ? set.estimates()
                                            : List.of())))));
  }

  @Override
  protected void show(boolean newResults) {
    following = true;
    if (newResults) {
      reload();
    }
    EObject wanted = focus() instanceof Observation row ? row.getSet() : focus();
    if (root != null && wanted != null && wanted != revealed) {
      select(wanted);
    }
    following = false;
  }

  private void reload() {
    boolean other = root == null || shown != sessions().active().orElse(null);
    shown = sessions().active().orElse(null);
    revealed = other ? null : revealed;
    root =
        index()
            .map(
                index -> new Line("", null, "", null, "", null, line -> top(line, index.results())))
            .orElse(null);
    tree.refresh();
    if (index().filter(index -> index.results().nights().size() == 1).isPresent()) {
      tree.expandToLevel(3);
    }
  }

  private void select(EObject wanted) {
    List<EObject> path = Stream.iterate(wanted, Objects::nonNull, ResultIndex::parent).toList();
    Line line = root;
    for (int i = path.size() - 2; i >= 0 && line != null; i--) {
      EObject row = path.get(i);
      line =
          line.children()
              .apply(line)
              .filter(child -> child.source() != null && References.isOf(child.source(), row))
              .findFirst()
              .orElse(null);
    }
    if (line != null && line != root) {
      boolean first = revealed == null && wanted instanceof Night;
      revealed = wanted;
      tree.setSelection(new StructuredSelection(line), true);
      tree.setExpandedState(line, !(wanted instanceof ObservationSet));
      // The station's own results stand above its first night.
      tree.getTree()
          .setTopItem(first ? tree.getTree().getItem(0) : tree.getTree().getSelection()[0]);
    }
  }

  @Override
  protected void fade() {
    var open = new ArrayDeque<>(List.of(tree.getTree().getItems()));
    while (!open.isEmpty()) {
      TreeItem item = open.pop();
      IntStream.range(0, tree.getTree().getColumnCount())
          .forEach(column -> item.setForeground(column, Palette.of(Ink.MUTED)));
      open.addAll(item.getExpanded() ? List.of(item.getItems()) : List.of());
    }
  }

  @Override
  protected String caption() {
    long failed =
        index().stream()
            .flatMap(index -> index.results().sets())
            .filter(set -> !set.isSolved())
            .count();
    return failed == 0
        ? "Up to date."
        : "Up to date; " + Words.count(failed, "set") + " not solved.";
  }
}
