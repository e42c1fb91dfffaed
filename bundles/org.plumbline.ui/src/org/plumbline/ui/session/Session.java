package org.plumbline.ui.session;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Widget;
import org.plumbline.api.internal.OpenBook;
import org.plumbline.astro.store.SkyData;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.RowReference;
import org.plumbline.io.Input;
import org.plumbline.model.Campaign;
import org.plumbline.model.Night;
import org.plumbline.model.Observation;
import org.plumbline.model.ObservationSet;
import org.plumbline.model.Row;
import org.plumbline.model.Station;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.References;
import org.plumbline.model.edit.CampaignDomain;
import org.plumbline.model.edit.RowOperations;
import org.plumbline.model.file.CampaignFile;
import org.plumbline.plugins.Extensions;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.common.Settings;

/** One open campaign. For the window's thread; others read the campaign under its lock. */
public final class Session {
  private static final String EDITOR = "org.plumbline.ui.editor";

  private final Campaign campaign;
  private final CampaignDomain domain;
  private final LiveResults live;
  private final Recovery recovery;
  private final PartInput input = new PartInput("", this);
  private final Map<BooleanSupplier, Runnable> inputs = new LinkedHashMap<>();
  private List<Fault> importFaults;
  private Path file;
  private String fileState = "";
  private boolean unsaved;
  private boolean saving;
  private EObject focus;
  private String focusColumn = "";

  /**
   * Wraps a campaign; {@link #open} shows it.
   *
   * @param file null if it has none yet
   * @param unsaved whether it holds work that no file has
   */
  public Session(Campaign campaign, Path file, boolean unsaved, List<Fault> importFaults) {
    this.campaign = campaign;
    this.file = file;
    this.unsaved = unsaved;
    this.importFaults = importFaults;
    focus = campaign.getNights().isEmpty() ? campaign : campaign.getNights().get(0);
    domain = new CampaignDomain(campaign);
    live = new LiveResults(this);
    recovery = new Recovery(campaign);
    acceptDisk();
    domain.stack().addCommandStackListener(event -> changed());
  }

  public void open() throws CoreException {
    live.restart();
    Sessions.add(this);
    keepRecoverable();
    show();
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
    recovery.close();
    Sessions.remove(this);
  }

  private void changed() {
    live.changed(domain.affectedNights());
    if (EcoreUtil.getRootContainer(focus) != campaign) {
      focus = campaign;
    }
    keepRecoverable();
    Sessions.tell(Sessions.Change.EDITED);
  }

  private void keepRecoverable() {
    if (isDirty()) {
      recovery.keep(file);
    } else {
      recovery.drop();
    }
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

  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  public boolean isDirty() {
    return unsaved || domain.stack().isSaveNeeded();
  }

  /** What was wrong with the files that it came from. */
  public List<Fault> importFaults() {
    return importFaults;
  }

  public void setImportFaults(List<Fault> faults) {
    importFaults = faults;
  }

  public void edit(String label, Consumer<BookEditor> edit) {
    domain.edit(label, edit);
  }

  /** An edit that makes or moves a row, which is then shown. */
  public void editAndReveal(String label, Function<RowOperations, Row> edit) {
    var made = new AtomicReference<Row>();
    edit(label, editor -> made.set(edit.apply(new RowOperations(editor))));
    if (made.get() != null) {
      reveal(made.get(), "");
    }
  }

  /** Registers a control that is typed in: whether it holds new text, and how to put that in. */
  public void watch(Widget owner, BooleanSupplier typing, Runnable commit) {
    inputs.put(typing, commit);
    owner.addDisposeListener(event -> inputs.remove(typing));
  }

  /** Whether a control holds text that the campaign does not have yet. */
  public boolean isTyping() {
    return inputs.keySet().stream().anyMatch(BooleanSupplier::getAsBoolean);
  }

  /** A key was typed, so Save may have become possible. */
  public void typed() {
    if (!isDirty()) {
      Sessions.tell(Sessions.Change.FOCUS);
    }
  }

  /** Puts what is being typed into the campaign. */
  public void commitInput() {
    new LinkedHashMap<>(inputs)
        .forEach(
            (typing, commit) -> {
              if (typing.getAsBoolean()) {
                commit.run();
              }
            });
  }

  /** Why a cell is wrong or doubtful: at once if it cannot be read, else by the last reduction. */
  public Optional<Fault> fault(Row row, Field field) {
    Optional<Fault> unreadable =
        row instanceof ObservationSet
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

  /** Writes the recovery copy at once. */
  void keepNow() throws IOException {
    recovery.write();
  }

  public void undo() {
    commitInput();
    if (domain.stack().canUndo()) {
      domain.stack().undo();
    }
  }

  public void redo() {
    domain.stack().redo();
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
      Sessions.tell(Sessions.Change.FOCUS);
    }
  }

  /** Moves the focus, and has the editor go to the row; to its cell, if a column is named. */
  public void reveal(EObject row, String column) {
    if (EcoreUtil.getRootContainer(row) == campaign) {
      Sessions.activate(this);
      focus = row;
      focusColumn = column;
      Sessions.tell(Sessions.Change.REVEAL);
    }
  }

  /** The same for the row behind a result, if the campaign still has it. */
  public void reveal(RowReference reference) {
    References.find(campaign, reference).ifPresent(row -> reveal(row, ""));
  }

  /** Saves whatever the cells hold. */
  public void saveTo(Path target) throws IOException {
    commitInput();
    saving = true;
    try {
      Dialogs.busy(
          "Saving " + target.getFileName(),
          monitor -> {
            synchronized (campaign) {
              CampaignFile.save(campaign, target);
            }
            return target;
          });
    } finally {
      saving = false;
    }
    file = target;
    unsaved = false;
    acceptDisk();
    domain.stack().saveIsDone();
    recovery.drop();
    Settings.remember(target);
    Sessions.tell(Sessions.Change.SESSIONS);
  }

  private String diskState() {
    return file == null ? "" : file.toFile().lastModified() + " " + file.toFile().length();
  }

  /** Whether something else has changed or removed the file since it was read or saved here. */
  public boolean isChangedOnDisk() {
    return !saving && !fileState.equals(diskState());
  }

  private void acceptDisk() {
    fileState = diskState();
  }

  /** The user keeps this version, which no file has now. */
  void keepOverDisk() {
    acceptDisk();
    unsaved = true;
    keepRecoverable();
    Sessions.tell(Sessions.Change.SESSIONS);
  }
}
