package org.plumbline.ui.views;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.DEGREE;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.plumbline.api.internal.PlannedNight;
import org.plumbline.api.internal.SimulatedBook;
import org.plumbline.astro.store.SkyData;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Refusal;
import org.plumbline.io.Input;
import org.plumbline.model.Campaign;
import org.plumbline.model.Night;
import org.plumbline.model.book.Fields;
import org.plumbline.model.snapshot.SnapshotReader;
import org.plumbline.planning.Forecast;
import org.plumbline.planning.PlanRequest;
import org.plumbline.planning.Planner;
import org.plumbline.planning.Programme;
import org.plumbline.planning.Scenario;
import org.plumbline.plugins.Extensions;
import org.plumbline.reduction.input.Snapshot;
import org.plumbline.reduction.input.Stars;
import org.plumbline.report.ReportFiles;
import org.plumbline.report.document.Document;
import org.plumbline.report.section.ForecastSections;
import org.plumbline.report.section.ProgrammeSheet;
import org.plumbline.ui.common.BackgroundWork;
import org.plumbline.ui.common.Banner;
import org.plumbline.ui.common.Buttons;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.common.DocumentCanvas;
import org.plumbline.ui.session.CampaignView;
import org.plumbline.ui.session.Parts;
import org.plumbline.ui.session.Sessions;
import org.plumbline.ui.session.Toolbox;

/** Forecasts and programmes for a station of the active campaign. */
public final class PlanningView extends CampaignView {
  private static final String HINT =
      "Plan picks the stars for a night at a station of the open campaign. Forecast tells the accuracy to expect, and the nights needed.";

  private record Planned(Programme programme, Document sheet) {}

  private PlanningForm form;
  private DocumentCanvas canvas;
  private Banner warning;
  private BackgroundWork work;
  private List<Button> needProgramme;
  private Button save;
  private List<Object> state = List.of();
  private Programme programme;
  private Document document;

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(parent);
    var buttons = new Composite(parent, SWT.NONE);
    buttons.setLayout(new RowLayout());
    GridDataFactory.fillDefaults().span(2, 1).hint(100, SWT.DEFAULT).applyTo(buttons);
    var scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(false, true).hint(290, 100).applyTo(scroller);
    var questions = new Composite(scroller, SWT.NONE);
    form = new PlanningForm(questions, sessions(), this::follow);
    scroller.setContent(questions);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    scroller.setMinHeight(questions.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
    var answers = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(answers);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(answers);
    warning = new Banner(answers, "planning warning");
    canvas = new DocumentCanvas(answers);
    canvas.setData(Dialogs.ID, "programme");
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    Parts.contextMenu(getSite(), canvas, "org.plumbline.menu.copy");
    createButtons(buttons);
    sessions()
        .listen(
            parent,
            change -> {
              if (change == Sessions.Change.SESSIONS || change == Sessions.Change.EDITED) {
                form.offer();
                follow();
              }
            });
    form.offer();
    follow();
  }

  private void createButtons(Composite buttons) {
    Buttons.push(buttons, "Plan", () -> Dialogs.attempt("Plan", this::plan));
    Buttons.push(buttons, "Forecast", () -> Dialogs.attempt("Forecast", this::forecast));
    save =
        Buttons.push(
            buttons,
            "Save Sheet…",
            () ->
                Dialogs.fileToSave("Save Sheet", document.title(), ".pdf")
                    .filter(
                        file ->
                            Dialogs.attempt(
                                "Save Sheet",
                                () -> ReportFiles.write(document, file, sessions().outputs())))
                    .ifPresent(Dialogs::launch));
    needProgramme =
        List.of(
            Buttons.push(buttons, "Add as Night", this::addNight),
            Buttons.push(buttons, "Simulate", () -> Dialogs.attempt("Simulate", this::simulate)));
    work = new BackgroundWork(buttons, this::say);
  }

  /** A plan holds only for the answers that it was made from. */
  private void follow() {
    warning.show(form.warning());
    if (!form.state().equals(state)) {
      state = form.state();
      work.abandon();
    }
  }

  private void say(String text) {
    var note = new Document("");
    note.paragraph(text.isEmpty() ? HINT : text);
    show(null, null);
    canvas.setDocument(note);
  }

  private void show(Programme planned, Document shown) {
    programme = planned;
    document = shown;
    needProgramme.forEach(button -> button.setEnabled(planned != null));
    save.setEnabled(shown != null);
    if (shown != null) {
      canvas.setDocument(shown);
    }
  }

  private void plan() {
    Snapshot snapshot = form.snapshot();
    Campaign campaign = sessions().active().orElseThrow().campaign();
    Extensions extensions = sessions().toolbox().extensions();
    SkyData data = sessions().toolbox().data();
    var planner = new Planner(form.request(snapshot), new Stars(snapshot.stars(), data));
    work.start(
        "Planning",
        watcher -> {
          Programme planned = planner.plan(watcher);
          Campaign alone;
          synchronized (campaign) {
            alone = PlannedNight.alone(planned, campaign);
          }
          return new Planned(
              planned,
              ProgrammeSheet.of(
                  planned,
                  PlannedNight.expected(
                      alone, extensions.methods(), extensions.reducer().watched(watcher), data)));
        },
        planned -> show(planned.programme(), planned.sheet()));
  }

  private void forecast() {
    PlanRequest request = form.request(form.snapshot());
    if (abs(request.latitude()) < DEGREE || abs(request.latitude()) > 89 * DEGREE) {
      throw new Refusal(
          FaultCode.USAGE, "Neither method works within 1° of the equator or a pole.");
    }
    work.abandon();
    show(
        null,
        ForecastSections.forecast(
            new Forecast(
                request.latitude(),
                request.settings(),
                request.transits(),
                request.polePointings()),
            ForecastSections.Wanted.usual()));
  }

  private void addNight() {
    Programme planned = programme;
    sessions()
        .active()
        .ifPresent(
            session -> {
              var night = new AtomicReference<Night>();
              session.edit(
                  "Add Planned Night", editor -> night.set(PlannedNight.add(planned, editor)));
              session.reveal(night.get().getObservations().get(0), Fields.TIME.name());
            });
  }

  /** Opens the programme, observed once with random errors, as a campaign of its own. */
  private void simulate() throws CoreException {
    Campaign planned = PlannedNight.alone(programme, sessions().active().orElseThrow().campaign());
    Toolbox toolbox = sessions().toolbox();
    Campaign book =
        SimulatedBook.of(
            planned,
            new SnapshotReader(toolbox.methods()).read(planned),
            Scenario.of(1, 1),
            toolbox.data());
    sessions().open(new Input(book, List.of()), null, false);
  }

  @Override
  public void setFocus() {
    form.setFocus();
  }
}
