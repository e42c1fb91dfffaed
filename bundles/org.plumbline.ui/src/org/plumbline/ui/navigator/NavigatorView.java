package org.plumbline.ui.navigator;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.plumbline.core.notation.Words;
import org.plumbline.model.Campaign;
import org.plumbline.model.Night;
import org.plumbline.model.Observation;
import org.plumbline.model.Row;
import org.plumbline.model.Station;
import org.plumbline.model.book.BookTable;
import org.plumbline.ui.common.Columns;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.common.Icons;
import org.plumbline.ui.common.Palette;
import org.plumbline.ui.session.CampaignView;
import org.plumbline.ui.session.Parts;
import org.plumbline.ui.session.ResultIndex;
import org.plumbline.ui.session.Session;
import org.plumbline.ui.session.Sessions;

/** The open campaigns as a tree, with a filter and markers for faults. */
public final class NavigatorView extends CampaignView {
  private static final List<BookTable> GROUPS =
      List.of(BookTable.INSTRUMENTS, BookTable.OBSERVERS, BookTable.SIGNALS, BookTable.DIFFERENCES);

  /** With more matches than this, the tree is not opened for them. */
  private static final int MOST_SHOWN = 300;

  private record Group(Campaign campaign, BookTable table) {}

  private TreeViewer tree;
  private Text filter;
  private boolean following;
  private boolean choosing;
  private final Set<Session> known = new HashSet<>();

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(parent);
    filter = new Text(parent, SWT.SEARCH | SWT.ICON_CANCEL);
    filter.setMessage("Filter");
    filter.setData(Dialogs.ID, "navigator filter");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(filter);
    tree = new TreeViewer(parent, SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL);
    tree.setUseHashlookup(true);
    Palette.onPaper(tree.getTree());
    tree.getTree().setData(Dialogs.ID, "navigator");
    GridDataFactory.fillDefaults().grab(true, true).applyTo(tree.getTree());
    tree.setContentProvider(
        Columns.children(
            element -> children(element).stream().filter(this::passes).toList(),
            NavigatorView::parent));
    tree.setLabelProvider(LabelProvider.createTextImageProvider(this::text, this::image));
    tree.setInput(this);
    filter.addModifyListener(event -> applyFilter());
    addTreeActions();
    sessions().listen(parent, this::update);
    onSelection(parent, () -> follow(!tree.getTree().isFocusControl()));
    update(Sessions.Change.SESSIONS);
  }

  private void addTreeActions() {
    tree.addSelectionChangedListener(
        event -> {
          if (!following) {
            choosing = true;
            selected()
                .map(StructuredSelection::new)
                .ifPresent(getSite().getSelectionProvider()::setSelection);
            choosing = false;
          }
        });
    tree.addDoubleClickListener(
        event -> sessions().active().ifPresent(session -> Dialogs.attempt("Open", session::show)));
    Parts.contextMenu(getSite(), tree.getTree(), "org.plumbline.menu.row");
    Parts.whileFocused(getSite(), tree.getTree(), "org.plumbline.context.tree");
  }

  private Optional<EObject> selected() {
    Object element = tree.getStructuredSelection().getFirstElement();
    return Optional.ofNullable(
        element instanceof Group group ? group.campaign() : (EObject) element);
  }

  private void update(Sessions.Change change) {
    if (change == Sessions.Change.STATE) {
      sessions().all().forEach(session -> tree.update(session.campaign(), null));
      return;
    }
    if (change != Sessions.Change.REVEAL) {
      following = true;
      tree.refresh();
      known.retainAll(sessions().all());
      sessions().all().stream().filter(known::add).map(Session::campaign).forEach(this::expand);
      following = false;
    }
    follow(
        change == Sessions.Change.REVEAL
            || change != Sessions.Change.RESULTS && !tree.getTree().isFocusControl());
  }

  /** As far as it fits the view. */
  private void expand(Campaign campaign) {
    int nights = campaign.getNights().size();
    tree.expandToLevel(campaign, nights <= 2 ? 3 : nights <= 20 ? 2 : 1);
  }

  private void follow(boolean wanted) {
    if (wanted && !choosing) {
      following = true;
      sessions()
          .active()
          .map(Session::focus)
          .map(row -> row instanceof Observation ? row.eContainer() : row)
          .ifPresent(row -> tree.setSelection(new StructuredSelection(row), true));
      following = false;
    }
  }

  private void applyFilter() {
    following = true;
    tree.refresh();
    if (!filter.getText().isBlank()) {
      sessions().all().stream()
          .flatMap(session -> descendants(session.campaign()))
          .filter(this::matches)
          .limit(MOST_SHOWN)
          .forEach(tree::reveal);
    }
    following = false;
  }

  private Stream<Object> descendants(Object element) {
    return Stream.concat(Stream.of(element), children(element).stream().flatMap(this::descendants));
  }

  private boolean matches(Object element) {
    return Words.key(text(element)).contains(Words.key(filter.getText()));
  }

  /** A match shows with all above and below it. */
  private boolean passes(Object element) {
    return filter.getText().isBlank()
        || Stream.iterate(element, Objects::nonNull, NavigatorView::parent)
            .anyMatch(above -> !(above instanceof Campaign) && matches(above))
        || descendants(element).anyMatch(this::matches);
  }

  private List<?> children(Object element) {
    if (element instanceof Campaign campaign) {
      return Stream.of(
              campaign.getStations().stream(),
              campaign.getNights().stream().filter(night -> night.getStation() == null),
              GROUPS.stream()
                  .filter(table -> campaign.eIsSet(table.containment()))
                  .map(table -> new Group(campaign, table)))
          .flatMap(part -> part)
          .toList();
    } else if (element instanceof Station station
        && station.eContainer() instanceof Campaign campaign) {
      return campaign.getNights().stream().filter(night -> night.getStation() == station).toList();
    } else if (element instanceof Group group) {
      return group.table().rows(group.campaign());
    }
    return element instanceof Night night
        ? night.getSets()
        : element instanceof NavigatorView
            ? sessions().all().stream().map(Session::campaign).toList()
            : List.of();
  }

  private static Object parent(Object element) {
    if (element instanceof Row row
        && row.eContainer() instanceof Campaign campaign
        && GROUPS.contains(BookTable.of(row))) {
      return new Group(campaign, BookTable.of(row));
    }
    return element instanceof Group group
        ? group.campaign()
        : element instanceof EObject row ? ResultIndex.parent(row) : null;
  }

  private String text(Object element) {
    if (element instanceof Campaign campaign) {
      return sessions().of(campaign).map(Session::title).orElse("");
    }
    return element instanceof Group group
        ? Words.capital(group.table().title())
        : RowLabels.text(element);
  }

  private Image image(Object element) {
    if (element instanceof Group group) {
      return Icons.marked(
          "open",
          sessions()
              .of(group.campaign())
              .flatMap(session -> session.live().index())
              .flatMap(
                  index ->
                      group.table().rows(group.campaign()).stream()
                          .map(index::worst)
                          .filter(Objects::nonNull)
                          .min(Comparator.naturalOrder()))
              .orElse(null));
    }
    return RowLabels.image(sessions(), (EObject) element);
  }

  @Override
  public void setFocus() {
    tree.getTree().setFocus();
  }
}
