package org.plumbline.ui.dialogs;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.plumbline.io.BookFiles;
import org.plumbline.io.BookImport;
import org.plumbline.io.BookMembers;
import org.plumbline.io.Input;
import org.plumbline.io.Mapping;
import org.plumbline.io.MappingProposal;
import org.plumbline.io.Outputs;
import org.plumbline.method.exchange.Importer;
import org.plumbline.model.Campaign;
import org.plumbline.model.book.BookEditor;
import org.plumbline.ui.common.Buttons;
import org.plumbline.ui.common.Choices;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.session.Session;
import org.plumbline.ui.session.Sessions;

/** Imports a field book, into a new campaign or as one edit of the active one. */
public final class ImportWizard extends Wizard {
  private final Sessions sessions;
  private final Session active;
  private final PreviewPage preview;
  private final Path start;
  private Text source;
  private boolean adding;

  private ImportWizard(Sessions sessions, Path start) {
    this.sessions = sessions;
    active = sessions.active().orElse(null);
    preview = new PreviewPage(sessions.toolbox().methods(), this::read, this::scratch);
    this.start = start;
    setWindowTitle("Import Field Book");
  }

  /** The path may be null. */
  public static void open(Sessions sessions, Path path) {
    var dialog = new WizardDialog(Dialogs.shell(), new ImportWizard(sessions, path));
    dialog.setPageSize(900, 460);
    dialog.setHelpAvailable(false);
    dialog.open();
  }

  @Override
  public void addPages() {
    addPage(new SourcePage());
    addPage(preview);
  }

  private final class SourcePage extends WizardPage {
    SourcePage() {
      super("source", "Choose the field book", null);
    }

    @Override
    public void createControl(Composite parent) {
      setDescription(
          "A folder of CSV tables (and Leica GSI files with events.csv), an xlsx workbook, or a single table.");
      var area = new Composite(parent, SWT.NONE);
      GridLayoutFactory.swtDefaults().numColumns(4).spacing(6, 12).applyTo(area);
      source =
          Choices.text(
              area, "&Source", start == null ? "" : start.toString(), "The folder or file to read");
      Buttons.push(
          area,
          "F&older…",
          () -> Dialogs.folder("Field book").ifPresent(path -> source.setText(path.toString())));
      Buttons.push(
          area,
          "F&ile…",
          () ->
              Dialogs.fileToOpen("Field book", "*.xlsx;*.csv;*.tsv;*.gsi;*.GSI")
                  .ifPresent(path -> source.setText(path.toString())));
      Choices.combo(
          area,
          "In&to",
          active == null
              ? List.of("A new campaign")
              : List.of("A new campaign", "The campaign " + active.name()),
          0,
          index -> adding = index == 1);
      Runnable check =
          () ->
              setPageComplete(
                  !source.getText().isBlank() && new File(source.getText().strip()).exists());
      source.addModifyListener(event -> check.run());
      check.run();
      setControl(area);
    }
  }

  /**
   * Reads the source; the preview page asks for it as it is shown, and after a change of an option.
   */
  private BookFiles read(UnaryOperator<Mapping> chosen) throws IOException {
    Path path = Path.of(source.getText().strip());
    List<Importer> importers = sessions.toolbox().extensions().importers();
    return Dialogs.busy("Reading " + path, monitor -> BookFiles.readAny(path, importers, chosen));
  }

  /** A campaign to try the import on. */
  private Campaign scratch() {
    return adding ? EcoreUtil.copy(active.campaign()) : BookEditor.newCampaign("");
  }

  @Override
  public boolean canFinish() {
    return getContainer().getCurrentPage() == preview && preview.isPageComplete();
  }

  @Override
  public boolean performFinish() {
    BookFiles book = preview.book();
    Path path = Path.of(source.getText().strip());
    // A book that cannot be written to is imported all the same.
    preview
        .toKeep()
        .ifPresent(
            mapping ->
                Dialogs.attempt(
                    "Keep the Mapping",
                    () ->
                        new Outputs(
                                sessions.toolbox().extensions().importers(),
                                note -> Dialogs.ask("Keep the Mapping", note.message(), "OK"))
                            .book(Mapping.file(path), mapping::writeTo)));
    Dialogs.attempt("Remember the Names", () -> MappingProposal.remember(preview.mapping()));
    if (adding) {
      active.edit("Import", editor -> active.setImportFaults(BookImport.into(editor, book)));
      Dialogs.attempt(
          "Measure Frames", () -> Measurements.addTo(active, BookMembers.folderOf(path)));
      return true;
    }
    return Dialogs.attempt(
        "Import",
        () -> {
          Input input = Dialogs.busy("Importing", monitor -> Input.of(book));
          Session opened = sessions.open(input, null, true);
          opened.setBook(path);
          Dialogs.attempt(
              "Measure Frames", () -> Measurements.addTo(opened, BookMembers.folderOf(path)));
        });
  }
}
