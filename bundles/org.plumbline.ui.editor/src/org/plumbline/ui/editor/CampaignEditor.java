package org.plumbline.ui.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.plumbline.model.Campaign;
import org.plumbline.model.Instrument;
import org.plumbline.model.Mark;
import org.plumbline.model.ModelFactory;
import org.plumbline.model.Night;
import org.plumbline.model.Observation;
import org.plumbline.model.ObservationSet;
import org.plumbline.model.Observer;
import org.plumbline.model.Setting;
import org.plumbline.model.Station;
import org.plumbline.model.Wire;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.file.CampaignFile;
import org.plumbline.report.style.Style;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.common.Palette;
import org.plumbline.ui.session.PartInput;
import org.plumbline.ui.session.Session;
import org.plumbline.ui.session.Sessions;

/** The editor of one campaign, with a page for each kind of row. */
public final class CampaignEditor extends MultiPageEditorPart {
  /** A page; it is built when it is first shown. */
  private record Page(
      String title, Predicate<EObject> shows, Function<Composite, EditorPage> builder) {}

  private final List<Page> pages = new ArrayList<>();
  private final Map<Integer, EditorPage> built = new HashMap<>();
  private Session session;

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    super.init(site, input);
    session = ((PartInput) input).session();
    setPartName(session.name());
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
    Sessions.listen(getContainer(), this::update);
    activateSessionWithEditor();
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
            parent -> new CampaignPage(parent, toolkit, session)));
    pages.add(
        new Page(
            "Stations",
            Station.class::isInstance,
            parent -> new DetailPage(parent, toolkit, session, BookTable.STATIONS)));
    pages.add(
        new Page(
            "Instruments",
            row -> row instanceof Instrument || row instanceof Wire,
            parent -> new DetailPage(parent, toolkit, session, BookTable.INSTRUMENTS)));
    pages.add(
        new Page(
            "Nights",
            Night.class::isInstance,
            parent -> new DetailPage(parent, toolkit, session, BookTable.NIGHTS)));
    pages.add(
        new Page(
            "Pointings",
            row -> row instanceof Observation || row instanceof ObservationSet,
            parent -> new PointingsPage(parent, session)));
    for (BookTable table : List.of(BookTable.STARS, BookTable.SIGNALS, BookTable.DIFFERENCES)) {
      pages.add(
          new Page(
              Style.capital(table.title()),
              table.containment().getEReferenceType()::isInstance,
              parent -> new TablePanel(parent, new WholeTable(session, table))));
    }
  }

  /** The pointings if there are any, else the differences if there are any, else the campaign. */
  private int firstPage() {
    if (session.night().filter(night -> !night.getObservations().isEmpty()).isPresent()) {
      return pageOf(ModelFactory.eINSTANCE.createObservation());
    }
    return session.campaign().getDifferences().isEmpty() ? 0 : pages.size() - 1;
  }

  private void activateSessionWithEditor() {
    var listener =
        new IPartListener2() {
          @Override
          public void partActivated(IWorkbenchPartReference part) {
            if (part.getPart(false) == CampaignEditor.this) {
              Sessions.activate(session);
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

  @Override
  protected void pageChange(int index) {
    page(index).refresh();
    page(index).show(session.focus(), "");
    super.pageChange(index);
  }

  private void update(Sessions.Change change) {
    setPartName(session.name());
    firePropertyChange(PROP_DIRTY);
    if (change == Sessions.Change.EDITED) {
      page(getActivePage()).refresh();
    } else if (change == Sessions.Change.RESULTS) {
      page(getActivePage()).showResults();
    } else if (change == Sessions.Change.REVEAL && Sessions.active().orElse(null) == session) {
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
    Sessions.activate(session);
    super.setFocus();
  }

  @Override
  public boolean isDirty() {
    return session.isDirty() || session.isTyping();
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    boolean conflict =
        session.isChangedOnDisk() && session.file().filter(Files::exists).isPresent();
    int answer =
        conflict
            ? Dialogs.ask(
                "Save",
                session.file().orElseThrow()
                    + " was changed by another program. Saving overwrites that change.",
                "Save As…",
                "Overwrite",
                "Cancel")
            : 1;
    Optional<Path> file =
        answer == 1
            ? session.file().or(this::chooseFile)
            : answer == 0 ? chooseFile() : Optional.empty();
    if (file.isEmpty() || !Dialogs.attempt("Save", () -> session.saveTo(file.get()))) {
      // This keeps the editor open, if the save was part of closing it.
      monitor.setCanceled(true);
    }
  }

  private Optional<Path> chooseFile() {
    return Dialogs.fileToSave("Save Campaign", session.name(), CampaignFile.EXTENSION);
  }

  @Override
  public void doSaveAs() {
    chooseFile().ifPresent(file -> Dialogs.attempt("Save", () -> session.saveTo(file)));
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
