package org.plumbline.ui.editor;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.plumbline.core.notation.Words;
import org.plumbline.model.Campaign;
import org.plumbline.model.Instrument;
import org.plumbline.model.Mark;
import org.plumbline.model.ModelFactory;
import org.plumbline.model.Night;
import org.plumbline.model.Observation;
import org.plumbline.model.ObservationSet;
import org.plumbline.model.Observer;
import org.plumbline.model.Setting;
import org.plumbline.model.Wire;
import org.plumbline.model.book.BookTable;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.common.Palette;
import org.plumbline.ui.dialogs.Saving;
import org.plumbline.ui.help.HelpTopic;
import org.plumbline.ui.session.PartInput;
import org.plumbline.ui.session.Parts;
import org.plumbline.ui.session.Session;
import org.plumbline.ui.session.Sessions;

/** The editor of one campaign, with a page for each kind of row. */
public final class CampaignEditor extends MultiPageEditorPart implements ISaveablePart2, HelpTopic {
  /** A page; it is built when it is first shown. */
  private record Page(
      String title, Predicate<EObject> shows, Function<Composite, EditorPage> builder) {}

  private final List<Page> pages = new ArrayList<>();
  private final Map<Integer, EditorPage> built = new HashMap<>();

  /** The focus when each page was last on top; its cursor moves only if that has changed since. */
  private final Map<Integer, EObject> leftAt = new HashMap<>();

  @Inject private Sessions sessions;
  private Session session;
  private EditorBanners banners;
  private int onTop = -1;

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    super.init(site, input);
    session = ((PartInput) input).session();
    Parts.connect(this, site);
    setPartName(session.title());
  }

  @Override
  protected Composite createPageContainer(Composite parent) {
    var whole = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 1).applyTo(whole);
    banners = new EditorBanners(whole, getSite(), session);
    var container = new Composite(whole, SWT.NONE);
    container.setLayout(new FillLayout());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(container);
    return container;
  }

  @Override
  protected void createPages() {
    FormToolkit toolkit = Palette.toolkit(getContainer());
    definePages(toolkit);
    for (Page page : pages) {
      Composite holder = toolkit.createComposite(getContainer());
      holder.setLayout(new FillLayout());
      setPageText(addPage(holder), page.title());
    }
    getContainer().setData(Dialogs.ID, "pages");
    setActivePage(firstPage());
    sessions.listen(getContainer(), this::update);
    activateSessionWithEditor();
    banners.showMissingName();
  }

  private void definePages(FormToolkit toolkit) {
    pages.add(
        new Page(
            "Campaign",
            row ->
                row instanceof Campaign
                    || row instanceof Setting
                    || row instanceof Observer
                    || row instanceof Mark,
            parent -> new CampaignPage(parent, getSite(), toolkit, session)));
    addTable(BookTable.STATIONS);
    pages.add(
        new Page(
            "Instruments",
            row -> row instanceof Instrument || row instanceof Wire,
            parent -> new InstrumentsPage(parent, getSite(), toolkit, session)));
    addTable(BookTable.NIGHTS);
    pages.add(
        new Page(
            "Pointings",
            row -> row instanceof Observation || row instanceof ObservationSet,
            parent -> new PointingsPage(parent, getSite(), session)));
    Stream.of(BookTable.STARS, BookTable.SIGNALS, BookTable.DIFFERENCES).forEach(this::addTable);
    pages.add(new Page("Other", row -> false, parent -> new OtherTablesPage(parent, session)));
  }

  private void addTable(BookTable table) {
    pages.add(
        new Page(
            Words.capital(table.title()),
            table.containment().getEReferenceType()::isInstance,
            parent -> new TablePanel(parent, getSite(), new WholeTable(session, table))));
  }

  /** The pointings if there are any, else the differences if there are any, else the campaign. */
  private int firstPage() {
    if (session.night().filter(night -> !night.getObservations().isEmpty()).isPresent()) {
      return pageOf(ModelFactory.eINSTANCE.createObservation());
    }
    return session.campaign().getDifferences().isEmpty()
        ? 0
        : pageOf(ModelFactory.eINSTANCE.createDifference());
  }

  private void activateSessionWithEditor() {
    var listener =
        new IPartListener2() {
          @Override
          public void partActivated(IWorkbenchPartReference part) {
            if (part.getPart(false) == CampaignEditor.this) {
              sessions.activate(session);
            }
          }
        };
    IWorkbenchPage window = getSite().getPage();
    window.addPartListener(listener);
    getContainer().addDisposeListener(event -> window.removePartListener(listener));
  }

  private int pageOf(EObject row) {
    return IntStream.range(0, pages.size())
        .filter(i -> pages.get(i).shows().test(row))
        .findFirst()
        .orElse(0);
  }

  private EditorPage page(int index) {
    if (!built.containsKey(index)) {
      Composite holder = (Composite) getControl(index);
      built.put(index, pages.get(index).builder().apply(holder));
      holder.layout();
    }
    return built.get(index);
  }

  Optional<TablePanel> table() {
    return page(getActivePage()).table();
  }

  @Override
  public String helpAnchor() {
    return table().isPresent() ? "tables" : "settings-and-instruments";
  }

  @Override
  protected void pageChange(int index) {
    session.commitInput();
    leftAt.put(onTop, session.focus());
    onTop = index;
    page(index).refresh();
    if (leftAt.get(index) != session.focus()) {
      page(index).show(session.focus(), "");
    }
    super.pageChange(index);
  }

  private void update(Sessions.Change change) {
    setPartName(session.title());
    firePropertyChange(IEditorPart.PROP_DIRTY);
    banners.showFile();
    getEditorSite().getActionBars().getStatusLineManager().setMessage(session.storage().backup());
    if (change == Sessions.Change.EDITED) {
      banners.showMissingName();
      page(getActivePage()).refresh();
    } else if (change == Sessions.Change.RESULTS) {
      page(getActivePage()).showResults();
    } else if (change == Sessions.Change.REVEAL && sessions.active().orElse(null) == session) {
      reveal(session.focus(), session.focusColumn());
    }
  }

  /** Goes to a row. The keyboard stays where it is, unless a cell is named. */
  private void reveal(EObject row, String column) {
    Control keyboard = Display.getCurrent().getFocusControl();
    getSite().getPage().bringToTop(this);
    // Someone who steps through the nights' pointings wants to stay with the pointings.
    boolean stays =
        row instanceof Night night
            && column.isEmpty()
            && !night.getObservations().isEmpty()
            && built.get(getActivePage()) instanceof PointingsPage;
    if (!stays && pageOf(row) != getActivePage()) {
      setActivePage(pageOf(row));
    }
    if (!column.isEmpty()) {
      getSite().getPage().activate(this);
    } else if (keyboard != null && !keyboard.isDisposed() && keyboard.isVisible()) {
      keyboard.setFocus();
    }
    page(getActivePage()).show(row, column);
  }

  @Override
  public void setFocus() {
    sessions.activate(session);
    super.setFocus();
  }

  @Override
  public boolean isDirty() {
    return session.storage().isDirty() || session.isTyping();
  }

  /** A save that is under way may leave nothing to ask about. */
  @Override
  public int promptToSaveOnClose() {
    return session.storage().finishSaving() && !isDirty() ? NO : DEFAULT;
  }

  /** The platform calls this before it closes the editor, so it waits for the file. */
  @Override
  public void doSave(IProgressMonitor monitor) {
    if (!Saving.save(session) || !session.storage().finishSaving()) {
      monitor.setCanceled(true);
    }
  }

  @Override
  public void doSaveAs() {
    Saving.saveAs(session);
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  @Override
  public void dispose() {
    super.dispose();
    session.closed();
  }
}
