package org.plumbline.ui.views;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.DEGREE;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.part.ViewPart;
import org.plumbline.api.internal.PlannedNight;
import org.plumbline.api.internal.SimulatedBook;
import org.plumbline.astro.store.SkyData;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Refusal;
import org.plumbline.core.notation.Dates;
import org.plumbline.core.notation.Numbers;
import org.plumbline.method.Values;
import org.plumbline.model.Campaign;
import org.plumbline.model.Night;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Fields;
import org.plumbline.model.snapshot.SnapshotReader;
import org.plumbline.planning.Forecast;
import org.plumbline.planning.PlanRequest;
import org.plumbline.planning.Planner;
import org.plumbline.planning.Programme;
import org.plumbline.planning.Scenario;
import org.plumbline.plugins.Extensions;
import org.plumbline.reduction.clock.Clocks;
import org.plumbline.reduction.input.ClockKind;
import org.plumbline.reduction.input.InstalledMethod;
import org.plumbline.reduction.input.Snapshot;
import org.plumbline.reduction.input.Stars;
import org.plumbline.reduction.input.StationInput;
import org.plumbline.report.document.Document;
import org.plumbline.report.format.ReportFiles;
import org.plumbline.report.section.ForecastSections;
import org.plumbline.report.section.ProgrammeSheet;
import org.plumbline.ui.common.Actions;
import org.plumbline.ui.common.Choices;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.common.DocumentCanvas;
import org.plumbline.ui.dialogs.Exports;
import org.plumbline.ui.session.Session;
import org.plumbline.ui.session.Sessions;

/** Forecasts and programmes for a station of the active campaign. */
public final class PlanningView extends ViewPart {
  private Combo station;
  private Combo instrument;
  private Combo clock;
  private Combo methods;
  private Text date;
  private Text magnitude;
  private Text hours;
  private Text transits;
  private Text polePointings;
  private DocumentCanvas canvas;
  private List<Button> needProgramme;
  private Button save;
  private Programme programme;
  private Document document;

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(parent);
    var buttons = new Composite(parent, SWT.NONE);
    buttons.setLayout(new RowLayout());
    GridDataFactory.fillDefaults().span(2, 1).applyTo(buttons);
    var scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(false, true).hint(300, 100).applyTo(scroller);
    var form = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(4).spacing(5, 3).applyTo(form);

    createButtons(buttons);
    createForm(form);
    scroller.setContent(form);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setMinHeight(form.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
    canvas = new DocumentCanvas(parent);
    canvas.setData(Dialogs.ID, "programme");
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    Sessions.listen(parent, change -> offer());
    offer();
    show(null, null);
  }

  private void createButtons(Composite buttons) {
    Actions.button(buttons, "Plan", () -> Dialogs.attempt("Plan", this::plan));
    Actions.button(buttons, "Forecast", () -> Dialogs.attempt("Forecast", this::forecast));
    save =
        Actions.button(
            buttons,
            "Save Sheet…",
            () ->
                Dialogs.fileToSave("Save Sheet", document.title(), ".pdf")
                    .filter(
                        file ->
                            Dialogs.attempt("Save Sheet", () -> ReportFiles.write(document, file)))
                    .ifPresent(Exports::launch));
    needProgramme =
        List.of(
            Actions.button(buttons, "Add as Night", this::addNight),
            Actions.button(buttons, "Simulate", () -> Dialogs.attempt("Simulate", this::simulate)));
  }

  private void createForm(Composite form) {
    station = wide(Choices.combo(form, "Station", List.of(), 0, index -> {}));
    date = wide(Choices.text(form, "Date", LocalDate.now().toString(), "The date of the evening"));
    methods = wide(Choices.combo(form, "Methods", List.of(), 0, index -> {}));
    instrument = wide(Choices.combo(form, "Instrument", List.of(), 0, index -> {}));
    clock =
        wide(
            Choices.combo(
                form,
                "Clock",
                Clocks.ALL.stream().map(ClockKind::word).toList(),
                Clocks.ALL.indexOf(Clocks.UTC),
                index -> {}));
    magnitude = Choices.text(form, "Magnitude", PlanRequest.FAINTEST, "The faintest star");
    hours = Choices.text(form, "Hours", PlanRequest.HOURS, "How long to observe from dusk");
    transits = Choices.text(form, "n", PlanRequest.TRANSITS, "Transits of each star");
    polePointings =
        Choices.text(form, "n′", PlanRequest.POLE_POINTINGS, "Pointings on the pole star");
  }

  private static <T extends Control> T wide(T control) {
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .grab(true, false)
        .hint(80, SWT.DEFAULT)
        .applyTo(control);
    return control;
  }

  private void offer() {
    Optional<Campaign> campaign = Sessions.active().map(Session::campaign);
    Choices.setItems(
        station,
        campaign.stream().flatMap(own -> own.getStations().stream()).map(Cells::name).toList());
    Choices.setItems(
        instrument,
        Stream.concat(
                campaign.stream().flatMap(own -> own.getInstruments().stream()).map(Cells::name),
                Stream.of("(defaults)"))
            .toList());
    Choices.setItems(
        methods,
        Stream.concat(
                Stream.of(PlanRequest.METHODS, "zenith-position,azimuth"),
                Sessions.extensions().methods().ids().stream())
            .toList());
  }

  private void show(Programme planned, Document shown) {
    programme = planned;
    document = shown;
    needProgramme.forEach(button -> button.setEnabled(planned != null));
    save.setEnabled(shown != null);
    var hint = new Document("");
    hint.paragraph(
        "Choose a station of the open campaign. Plan picks the stars for a night; Forecast tells the accuracy to expect and the nights needed.");
    canvas.setDocument(shown == null ? hint : shown);
  }

  private static Snapshot snapshot() {
    return Sessions.active()
        .flatMap(session -> session.live().index())
        .map(index -> index.results().snapshot())
        .orElseThrow(() -> new Refusal(FaultCode.USAGE, "Open a campaign with a station first."));
  }

  private StationInput place() {
    return snapshot().stations().stream()
        .filter(
            one ->
                one.name().equals(station.getText())
                    && !Double.isNaN(one.latitude() + one.longitude()))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    FaultCode.USAGE, "Choose a station that has a latitude and a longitude."));
  }

  private static double number(Text text, double least, double most) {
    return Fields.VALUE.within("", least, most).number(text.getText());
  }

  private Values settings() {
    return snapshot().instruments().getOrDefault(instrument.getText(), Values.EMPTY);
  }

  private void plan() throws IOException {
    StationInput place = place();
    List<InstalledMethod> chosen =
        Stream.of(methods.getText().split(","))
            .flatMap(id -> Sessions.extensions().methods().find(id).stream())
            .toList();
    var request =
        new PlanRequest(
            place.name(),
            place.latitude(),
            place.longitude(),
            Dates.parse(date.getText()),
            Clocks.ALL.get(clock.getSelectionIndex()),
            snapshot().instruments().containsKey(instrument.getText()) ? instrument.getText() : "",
            settings(),
            chosen,
            number(magnitude, -2, 15),
            (int) number(transits, 1, 40),
            (int) number(polePointings, 1, 40),
            Numbers.parse(PlanRequest.RESET_SECONDS),
            Numbers.parse(PlanRequest.SUN_ALTITUDE) * DEGREE,
            number(hours, 0.1, 24));
    var planner = new Planner(request, new Stars(snapshot().stars(), Sessions.data()));
    Programme planned = Dialogs.busy("Planning", monitor -> planner.plan());
    Campaign alone = PlannedNight.alone(planned, Sessions.active().orElseThrow().campaign());
    Extensions extensions = Sessions.extensions();
    SkyData data = Sessions.data();
    show(
        planned,
        ProgrammeSheet.of(
            planned,
            Dialogs.busy(
                "Planning",
                monitor ->
                    PlannedNight.expected(
                        alone, extensions.methods(), extensions.reducer(), data))));
  }

  private void forecast() {
    if (abs(place().latitude()) < DEGREE || abs(place().latitude()) > 89 * DEGREE) {
      throw new Refusal(
          FaultCode.USAGE, "Neither method works within 1° of the equator or a pole.");
    }
    show(
        null,
        ForecastSections.forecast(
            new Forecast(
                place().latitude(),
                settings(),
                (int) number(transits, 1, 40),
                (int) number(polePointings, 1, 40)),
            ForecastSections.Wanted.usual()));
  }

  private void addNight() {
    Sessions.active()
        .ifPresent(
            session -> {
              var night = new AtomicReference<Night>();
              session.edit(
                  "Add Planned Night", editor -> night.set(PlannedNight.add(programme, editor)));
              session.reveal(night.get().getObservations().get(0), "");
            });
  }

  /** Opens the programme, observed once with random errors, as a campaign of its own. */
  private void simulate() throws IOException, CoreException {
    Campaign planned =
        PlannedNight.alone(
            programme,
            Sessions.active().map(Session::campaign).orElseGet(() -> BookEditor.newCampaign("")));
    Campaign book =
        SimulatedBook.of(
            planned,
            new SnapshotReader(Sessions.extensions().methods()).read(planned),
            Scenario.of(1, 1),
            Sessions.data());
    new Session(book, null, false, List.of()).open();
  }

  @Override
  public void setFocus() {
    station.setFocus();
  }
}
