package org.plumbline.ui.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Widget;
import org.plumbline.api.internal.OpenBook;
import org.plumbline.astro.store.SkyData;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.io.BookMembers;
import org.plumbline.io.Input;
import org.plumbline.io.Outputs;
import org.plumbline.model.Campaign;
import org.plumbline.model.Night;
import org.plumbline.model.Observation;
import org.plumbline.model.ObservationSet;
import org.plumbline.model.Row;
import org.plumbline.model.Station;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.model.book.References;
import org.plumbline.model.edit.CampaignDomain;
import org.plumbline.model.edit.RowOperations;
import org.plumbline.plugins.Extensions;
import org.plumbline.ui.common.Dialogs;

/** One open campaign. For the window's thread; others read the campaign under its lock. */
public final class Session {
  private static final String EDITOR = "org.plumbline.ui.editor";

  private final Sessions sessions;
  private final Campaign campaign;
  private final CampaignDomain domain;
  private final LiveResults live;
  private final Storage storage;
  private final PartInput input = new PartInput("", this);
  private final List<Typing> inputs = new CopyOnWriteArrayList<>();
  private volatile List<Fault> importFaults;
  private String remark = "";
  private Path bookFolder;
  private Path book;
  private Outputs outputs;
  private EObject focus;
  private String focusColumn = "";

  Session(Sessions sessions, Input source, Path file, boolean unsaved) {
    this.sessions = sessions;
    campaign = source.campaign();
    importFaults = source.faults();
    focus = campaign.getNights().isEmpty() ? campaign : campaign.getNights().get(0);
    domain = new CampaignDomain(campaign);
    storage = new Storage(this, file, unsaved);
    live = new LiveResults(this);
    domain.stack().addCommandStackListener(event -> changed());
    live.restart();
  }

  public Sessions sessions() {
    return sessions;
  }

  public Toolbox toolbox() {
    return sessions.toolbox();
  }

  public Storage storage() {
    return storage;
  }

  public void show() throws CoreException {
    Dialogs.page().openEditor(input, EDITOR);
  }

  /** Closes its editor without asking. */
  public void discard() {
    Dialogs.page().closeEditor(Dialogs.page().findEditor(input), false);
  }

  /** The editor calls this as it closes; the user has been asked about unsaved work by then. */
  public void closed() {
    live.stop();
    storage.close();
    sessions.remove(this);
  }

  private void changed() {
    live.changed(domain.affectedNights());
    if (EcoreUtil.getRootContainer(focus) != campaign) {
      focus = campaign;
    }
    storage.keepRecoverable();
    sessions.tell(Sessions.Change.EDITED);
  }

  public Campaign campaign() {
    return campaign;
  }

  public CampaignDomain domain() {
    return domain;
  }

  public LiveResults live() {
    return live;
  }

  public String name() {
    return campaign.getName() == null || campaign.getName().isEmpty()
        ? "Untitled"
        : campaign.getName();
  }

  /** Its name in the window, which tells it from another version of itself. */
  public String title() {
    return name() + remark;
  }

  /** Lets go of the file, whose newer version is opened beside this one. */
  public void setAside() {
    remark = " (my edits)";
    storage.detach();
  }

  /** What was wrong with the files that it came from. */
  public List<Fault> importFaults() {
    return importFaults;
  }

  public void setImportFaults(List<Fault> faults) {
    importFaults = faults;
  }

  /** From which the names of files in its tables count. */
  public Optional<Path> folder() {
    return Optional.ofNullable(bookFolder).or(() -> storage.file().map(Path::getParent));
  }

  public void setFolder(Path folder) {
    bookFolder = folder.toAbsolutePath();
    sessions.tell(Sessions.Change.STATE);
  }

  /** The field book that the campaign was read from. */
  public void setBook(Path path) {
    book = path;
    setFolder(BookMembers.folderOf(path));
  }

  /** Writes the user's files, and keeps results off those that this campaign comes from. */
  public Outputs outputs() {
    if (outputs == null) {
      outputs = new Outputs(toolbox().extensions().importers(), storage::backupKept);
    }
    Stream.concat(Stream.ofNullable(book), storage.file().stream())
        .forEach(path -> outputs.reads(path, campaign));
    return outputs;
  }

  public void edit(String label, Consumer<BookEditor> edit) {
    domain.edit(label, edit);
  }

  /** An edit that makes or moves a row, which then gets the cursor. */
  public void editAndReveal(String label, Function<RowOperations, Row> edit) {
    var made = new AtomicReference<Row>();
    edit(label, editor -> made.set(edit.apply(new RowOperations(editor))));
    if (made.get() != null) {
      enter(made.get());
    }
  }

  /** Puts the cursor in the cell that a row is begun with. */
  public void enter(Row row) {
    BookTable table = BookTable.of(row);
    reveal(
        row,
        (table == BookTable.OBSERVATIONS ? Fields.OBSERVATION_STAR : table.needed().get(0)).name());
  }

  /** Registers a control that is typed in. */
  public void watch(Widget owner, Typing typing) {
    inputs.add(typing);
    owner.addDisposeListener(event -> inputs.remove(typing));
  }

  /** Whether a control holds text that the campaign does not have yet. */
  public boolean isTyping() {
    return inputs.stream().anyMatch(Typing::isTyping);
  }

  /** A key was typed, so Save may have become possible. */
  public void typed() {
    sessions.tell(Sessions.Change.STATE);
  }

  /** Puts what is being typed into the campaign, and ends the typing. */
  public void commitInput() {
    inputs.forEach(Typing::finish);
  }

  /** The same, but the user types on where the caret is. */
  void storeInput() {
    inputs.stream().filter(Typing::isTyping).forEach(Typing::store);
  }

  /**
   * Why a cell is wrong or doubtful: at once if it cannot be read, else by the last reduction,
   * which alone knows how a row's method reads its own columns.
   */
  public Optional<Fault> fault(Row row, Field field) {
    Optional<Fault> unreadable =
        row instanceof ObservationSet || field.feature() == null
            ? Optional.empty()
            : field
                .problem(Cells.text(row, field))
                .map(
                    problem ->
                        Fault.error(FaultCode.CELL_UNREADABLE, problem)
                            .at(new References().of(row), field.name()));
    return unreadable.or(
        () ->
            live.index().stream()
                .flatMap(index -> index.faults(row).stream())
                .filter(fault -> fault.column().equals(field.name()))
                .findFirst());
  }

  /** The campaign as it is now, for any thread. It is locked only while it is read. */
  public OpenBook snapshot(Extensions extensions, SkyData data) {
    synchronized (campaign) {
      var book = new OpenBook(new Input(campaign, importFaults), extensions, data);
      book.checksum();
      return book;
    }
  }

  public void undo() {
    commitInput();
    if (domain.stack().canUndo()) {
      domain.stack().undo();
    }
  }

  public void redo() {
    commitInput();
    if (domain.stack().canRedo()) {
      domain.stack().redo();
    }
  }

  /** The campaign, or the row that the views show. */
  public EObject focus() {
    return focus;
  }

  public String focusColumn() {
    return focusColumn;
  }

  /** The night of the focus; for a station its first one. */
  public Optional<Night> night() {
    EObject row =
        focus instanceof Observation || focus instanceof ObservationSet
            ? focus.eContainer()
            : focus;
    return row instanceof Night night
        ? Optional.of(night)
        : campaign.getNights().stream()
            .filter(night -> !(row instanceof Station) || night.getStation() == row)
            .findFirst();
  }

  /**
   * Does not make this the active campaign: a cell may be committed after its editor has gone
   * behind.
   */
  public void focus(EObject row) {
    if (row != focus) {
      focus = row;
      sessions.selection().publish();
    }
  }

  /** Moves the focus, and has the editor go to the row; to its cell, if a column is named. */
  public void reveal(EObject row, String column) {
    if (EcoreUtil.getRootContainer(row) == campaign) {
      sessions.activate(this);
      focus = row;
      focusColumn = column;
      sessions.tell(Sessions.Change.REVEAL);
    }
  }
}
