package org.plumbline.ui.camera;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.ui.part.ViewPart;
import org.plumbline.image.file.ImageFiles;
import org.plumbline.method.camera.ReducedFrame;
import org.plumbline.workbench.ActiveCampaign;

/** The frames of the selected night, one at a time. */
public final class FrameView extends ViewPart {
  /** The slider's ends: white is so many times the noise above the sky. */
  private static final double FAINTEST_WHITE = 8;

  private static final double BRIGHTEST_WHITE = 2000;

  /** A frame of the book, with its set's id. */
  private record Listed(String file, String set) {}

  /** An image as it was read, or why it was not; both are for one path. */
  private record Loaded(Path path, Stretch stretch, String failure) {}

  private ActiveCampaign campaign;
  private Combo choice;
  private Scale slider;
  private Label status;
  private FrameCanvas canvas;
  private List<Listed> listed = List.of();
  private List<ReducedFrame> reduced = List.of();
  private List<Object> shown = List.of();
  private String selectedSet = "";
  private Path chosenFolder;
  private volatile Loaded loaded;
  private Job loading;

  @Override
  public void createPartControl(Composite parent) {
    campaign = getSite().getService(ActiveCampaign.class);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    var bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(7).margins(5, 2).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    choice = new Combo(bar, SWT.READ_ONLY);
    GridDataFactory.swtDefaults().hint(190, SWT.DEFAULT).applyTo(choice);
    choice.addListener(SWT.Selection, event -> chosen());
    button(bar, "+", "Zoom in; the wheel zooms too", () -> canvas.zoom(2));
    button(bar, "−", "Zoom out", () -> canvas.zoom(0.5));
    button(bar, "Fit", "Show the whole frame", () -> canvas.fit());
    new Label(bar, SWT.NONE).setText("Stretch");
    slider = new Scale(bar, SWT.HORIZONTAL);
    slider.setSelection(60);
    slider.setToolTipText("To the right, fainter stars show");
    slider.addListener(SWT.Selection, event -> show());
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(60, SWT.DEFAULT)
        .applyTo(slider);
    button(bar, "Folder…", "Say where the images are", this::chooseFolder);
    canvas = new FrameCanvas(parent);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    status = new Label(parent, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .indent(5, 2)
        .hint(100, SWT.DEFAULT)
        .applyTo(status);
    Runnable stop = campaign.listen(this::follow);
    canvas.addDisposeListener(event -> stop.run());
    follow();
  }

  private static void button(Composite bar, String text, String tip, Runnable action) {
    var button = new Button(bar, SWT.PUSH);
    button.setText(text);
    button.setToolTipText(tip);
    button.addListener(SWT.Selection, event -> action.run());
  }

  private void chooseFolder() {
    var dialog = new DirectoryDialog(canvas.getShell());
    dialog.setText("The folder from which the frames' names count");
    Optional.ofNullable(dialog.open())
        .ifPresent(
            folder -> {
              chosenFolder = Path.of(folder);
              show();
            });
  }

  private void follow() {
    ActiveCampaign.Selection selection = campaign.selection();
    String night =
        selection.night().isEmpty()
            ? campaign.reduction().flatMap(all -> all.nights().stream().findFirst()).orElse("")
            : selection.night();
    String before = current().map(Listed::file).orElse("");
    reduced = campaign.reduction().map(all -> ReducedFrame.of(all, night)).orElse(List.of());
    List<Listed> frames = frames(night);
    if (!frames.equals(listed)) {
      listed = frames;
      choice.setItems(listed.stream().map(Listed::file).toArray(String[]::new));
      choice.select(first(frame -> frame.file().equals(before)).orElse(0));
    }
    if (!selection.set().equals(selectedSet)
        && current().filter(frame -> frame.set().equals(selection.set())).isEmpty()) {
      first(frame -> frame.set().equals(selection.set())).ifPresent(choice::select);
    }
    selectedSet = selection.set();
    choice.setEnabled(!listed.isEmpty());
    show();
  }

  /** Also those that gave no result, whose image may tell why. */
  private List<Listed> frames(String night) {
    Map<String, String> sets =
        reduced.stream().collect(Collectors.toMap(ReducedFrame::file, ReducedFrame::set));
    Stream<Listed> ofBook =
        campaign
            .table("frames")
            .filter(table -> table.header().containsAll(List.of("night", "file")))
            .stream()
            .flatMap(
                table ->
                    table.rows().stream()
                        .filter(
                            row -> row.get(table.header().indexOf("night")).equalsIgnoreCase(night))
                        .map(row -> row.get(table.header().indexOf("file"))))
            .map(file -> new Listed(file, sets.getOrDefault(file, "")));
    return Stream.concat(
            ofBook, reduced.stream().map(frame -> new Listed(frame.file(), frame.set())))
        .distinct()
        .toList();
  }

  private OptionalInt first(Predicate<Listed> wanted) {
    return IntStream.range(0, listed.size())
        .filter(index -> wanted.test(listed.get(index)))
        .findFirst();
  }

  private Optional<Listed> current() {
    return Optional.of(choice.getSelectionIndex()).filter(index -> index >= 0).map(listed::get);
  }

  private void chosen() {
    current()
        .filter(frame -> !frame.set().isEmpty())
        .ifPresent(frame -> campaign.select("set", frame.set()));
    show();
  }

  private void show() {
    String file = current().map(Listed::file).orElse("");
    Optional<ReducedFrame> frame =
        reduced.stream().filter(one -> one.file().equals(file)).findFirst();
    Optional<Path> path = file.isEmpty() ? Optional.empty() : path(file);
    List<Object> wanted = List.of(file, frame, path, slider.getSelection());
    if (wanted.equals(shown)) {
      return;
    }
    shown = wanted;
    Optional.ofNullable(loading).ifPresent(Job::cancel);
    if (path.isEmpty()) {
      display(
          null,
          frame,
          file.isEmpty()
              ? "The night has no frames of a zenith camera."
              : describe(frame) + " Folder… finds the image.");
      return;
    }
    double white =
        BRIGHTEST_WHITE * Math.pow(FAINTEST_WHITE / BRIGHTEST_WHITE, slider.getSelection() / 100.0);
    Display display = canvas.getDisplay();
    loading =
        Job.create(
            "Reading " + file,
            monitor -> {
              Loaded image = load(path.get());
              ImageData greys =
                  image.stretch() == null || monitor.isCanceled()
                      ? null
                      : image.stretch().greys(white);
              if (!display.isDisposed()) {
                display.asyncExec(
                    () -> {
                      if (shown == wanted && !canvas.isDisposed()) {
                        display(greys, frame, describe(frame) + image.failure());
                      }
                    });
              }
            });
    // The delay gathers the steps of the slider.
    loading.schedule(30);
  }

  /** Empty if the image is in no folder that is known. */
  private Optional<Path> path(String file) {
    return Stream.concat(Stream.ofNullable(chosenFolder), campaign.folder().stream())
        .map(folder -> new File(folder.toFile(), file.replace('\\', '/')))
        .filter(File::isFile)
        .map(File::toPath)
        .findFirst();
  }

  private Loaded load(Path path) {
    Loaded image = loaded;
    if (image == null || !image.path().equals(path)) {
      try {
        image = new Loaded(path, new Stretch(ImageFiles.read(path)), "");
      } catch (IOException e) {
        image = new Loaded(path, null, " The image is not shown. " + e.getMessage());
      }
      loaded = image;
    }
    return image;
  }

  private static String describe(Optional<ReducedFrame> frame) {
    return frame
        .map(
            one ->
                String.format(
                    Locale.ROOT,
                    "Set %s: %d stars, %.2f″ rms. The zenith is at x %.2f, y %.2f.",
                    one.set(),
                    one.stars().stream().filter(ReducedFrame.Star::used).count(),
                    one.scatter(),
                    one.zenith().x() + 1,
                    one.zenith().y() + 1))
        .orElse("This frame gives no result; Problems says why.");
  }

  private void display(ImageData greys, Optional<ReducedFrame> frame, String text) {
    canvas.show(greys, frame.orElse(null));
    status.setText(text.replace("&", "&&"));
    status.requestLayout();
  }

  @Override
  public void setFocus() {
    canvas.setFocus();
  }
}
