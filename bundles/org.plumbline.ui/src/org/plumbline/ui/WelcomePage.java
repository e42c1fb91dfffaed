package org.plumbline.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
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
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.common.Icons;
import org.plumbline.ui.common.Palette;
import org.plumbline.ui.common.Settings;
import org.plumbline.ui.dialogs.ImportWizard;
import org.plumbline.ui.session.Opening;
import org.plumbline.ui.session.PartInput;

/** The first page: new, open, import, recent files and the examples, each one click away. */
public final class WelcomePage extends EditorPart {
  private static final String ID = "org.plumbline.ui.welcome";
  private static final PartInput INPUT = new PartInput("Welcome", null);

  private ScrolledForm form;

  static void show() {
    Dialogs.attempt("Welcome", () -> Dialogs.page().openEditor(INPUT, ID));
  }

  static Path installed(String name) {
    return Path.of(System.getProperty("plumbline.install", "."), name);
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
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
    GridDataFactory.fillDefaults().hint(220, SWT.DEFAULT).applyTo(left);
    addStart(toolkit, left);
    addRecentFiles(toolkit, left);
    addExamples(toolkit, form.getBody());
  }

  private static void addStart(FormToolkit toolkit, Composite parent) {
    Composite start = section(toolkit, parent, "Start");
    link(
        toolkit,
        start,
        "New campaign",
        "new",
        "An empty campaign with one station and one night",
        Opening::create);
    link(toolkit, start, "Open a campaign…", "open", "A .campaign file", Opening::choose);
    link(
        toolkit,
        start,
        "Import a field book…",
        "import",
        "CSV tables, a workbook or Leica GSI",
        () -> ImportWizard.open(null));
  }

  private static void addRecentFiles(FormToolkit toolkit, Composite parent) {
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
                        () -> Opening.open(file))
                    // A recent file may have the name of an example.
                    .setData(Dialogs.ID, file.toString()));
    if (Settings.recentFiles().isEmpty()) {
      toolkit.createLabel(recent, "None yet");
    }
  }

  private static void addExamples(FormToolkit toolkit, Composite parent) {
    Composite examples = section(toolkit, parent, "Examples");
    GridLayoutFactory.swtDefaults().numColumns(2).spacing(18, 2).applyTo(examples);
    for (Path example : examples()) {
      link(
          toolkit,
          examples,
          example.getFileName().toString(),
          "campaign",
          about(example),
          () -> Opening.example(example));
    }
  }

  /** Zürich first, since the manual's tour begins there. */
  private static List<Path> examples() {
    try (Stream<Path> folders = Files.list(installed("examples"))) {
      return folders
          .filter(folder -> Files.exists(folder.resolve("ABOUT.txt")))
          .sorted(
              Comparator.comparing((Path folder) -> !folder.endsWith("zurich-1927"))
                  .thenComparing(Comparator.naturalOrder()))
          .toList();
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
