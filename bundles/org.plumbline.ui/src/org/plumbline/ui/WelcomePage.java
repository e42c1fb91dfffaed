package org.plumbline.ui;

import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ImageHyperlink;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.eclipse.ui.part.EditorPart;
import org.plumbline.core.file.Home;
import org.plumbline.io.CsvTables;
import org.plumbline.io.RawTable;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.common.Icons;
import org.plumbline.ui.common.Palette;
import org.plumbline.ui.common.Settings;
import org.plumbline.ui.dialogs.ImportWizard;
import org.plumbline.ui.dialogs.NewCampaignWizard;
import org.plumbline.ui.dialogs.Opening;
import org.plumbline.ui.session.PartInput;
import org.plumbline.ui.session.Parts;
import org.plumbline.ui.session.Sessions;

/** The first page: new, open, import, recent files and the examples, each one click away. */
public final class WelcomePage extends EditorPart {
  private static final String ID = "org.plumbline.ui.welcome";
  private static final PartInput INPUT = new PartInput("Welcome", null);

  @Inject private Sessions sessions;
  private ScrolledForm form;

  public static void show() {
    Dialogs.attempt("Welcome", () -> Dialogs.page().openEditor(INPUT, ID));
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
    Parts.connect(this, site);
  }

  @Override
  public void createPartControl(Composite parent) {
    FormToolkit toolkit = Palette.toolkit(parent);
    form = toolkit.createScrolledForm(parent);
    form.setText("Plumbline: geodetic astronomy, from field book to report");
    form.setImage(Icons.image("plumbline"));
    GridLayoutFactory.swtDefaults()
        .numColumns(2)
        .margins(16, 10)
        .spacing(28, 10)
        .applyTo(form.getBody());
    Composite left = toolkit.createComposite(form.getBody());
    GridLayoutFactory.fillDefaults().spacing(0, 14).applyTo(left);
    GridDataFactory.fillDefaults().hint(200, SWT.DEFAULT).applyTo(left);
    addStart(toolkit, left);
    addRecentFiles(toolkit, left);
    addExamples(toolkit, form.getBody());
  }

  private void addStart(FormToolkit toolkit, Composite parent) {
    Composite start = section(toolkit, parent, "Start");
    link(
        toolkit,
        start,
        "New campaign",
        "new",
        "Asks for a station and a night, and opens their table",
        () -> NewCampaignWizard.open(sessions));
    link(
        toolkit,
        start,
        "Open a campaign…",
        "open",
        "A .campaign file",
        new Opening(sessions)::choose);
    link(
        toolkit,
        start,
        "Import a field book…",
        "import",
        "CSV tables, a workbook or Leica GSI",
        () -> ImportWizard.open(sessions, null));
  }

  private void addRecentFiles(FormToolkit toolkit, Composite parent) {
    Composite recent = section(toolkit, parent, "Recent files");
    Settings.recentFiles()
        .forEach(
            file ->
                link(
                        toolkit,
                        recent,
                        String.valueOf(file.getFileName()),
                        "campaign",
                        file.toString(),
                        () -> new Opening(sessions).open(file))
                    // A recent file may have the name of an example.
                    .setData(Dialogs.ID, file.toString()));
    if (Settings.recentFiles().isEmpty()) {
      toolkit.createLabel(recent, "None yet");
    }
  }

  private void addExamples(FormToolkit toolkit, Composite parent) {
    Composite examples = section(toolkit, parent, "Examples");
    GridLayoutFactory.swtDefaults().numColumns(2).spacing(18, 2).applyTo(examples);
    for (RawTable.Line line : examples()) {
      Path example = Home.installed("examples").resolve(line.cell(0));
      link(
          toolkit,
          examples,
          line.cell(0),
          "campaign",
          about(example),
          () -> new Opening(sessions).example(example));
      toolkit.createLabel(examples, line.cell(1));
    }
  }

  /** The folder of each example, and what it shows. An installation may be without them. */
  private static List<RawTable.Line> examples() {
    try {
      return CsvTables.read("index", Home.installed("examples").resolve("index.csv")).rows();
    } catch (IOException e) {
      return List.of();
    }
  }

  private static String about(Path example) {
    try {
      return Files.readString(example.resolve("ABOUT.txt")).strip();
    } catch (IOException e) {
      return "";
    }
  }

  private static Composite section(FormToolkit toolkit, Composite parent, String title) {
    Composite body = Palette.section(toolkit, parent, title);
    GridLayoutFactory.swtDefaults().spacing(0, 4).applyTo(body);
    return body;
  }

  private static ImageHyperlink link(
      FormToolkit toolkit, Composite parent, String text, String icon, String tip, Runnable work) {
    ImageHyperlink link = toolkit.createImageHyperlink(parent, SWT.NONE);
    link.setText(text.replace("&", "&&"));
    link.setImage(Icons.image(icon));
    link.setToolTipText(tip);
    link.setUnderlined(false);
    // The dark theme would give it a patch of another colour than its parent's.
    Palette.keepNative(link);
    link.setBackground(null);
    parent.setBackgroundMode(SWT.INHERIT_DEFAULT);
    link.setData(Dialogs.ID, text);
    link.addHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(event -> work.run()));
    return link;
  }

  @Override
  public void setFocus() {
    form.setFocus();
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    // Never dirty.
  }

  @Override
  public void doSaveAs() {
    // Not allowed.
  }
}
