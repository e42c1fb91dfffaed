package org.plumbline.ui.views;

import static org.plumbline.method.Angles.DEGREE;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Refusal;
import org.plumbline.core.notation.Dates;
import org.plumbline.core.notation.NotationException;
import org.plumbline.core.notation.Numbers;
import org.plumbline.core.notation.Sexagesimal;
import org.plumbline.method.Values;
import org.plumbline.model.Campaign;
import org.plumbline.model.Named;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Fields;
import org.plumbline.model.snapshot.SnapshotReader;
import org.plumbline.planning.PlanRequest;
import org.plumbline.planning.Planner;
import org.plumbline.reduction.input.ClockKind;
import org.plumbline.reduction.input.Snapshot;
import org.plumbline.reduction.input.StationInput;
import org.plumbline.reduction.sky.Clocks;
import org.plumbline.ui.common.Choices;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.session.Session;
import org.plumbline.ui.session.Sessions;

/** The questions of the Planning view. */
final class PlanningForm {
  private static final String NO_INSTRUMENT = "(usual errors)";

  private final Sessions sessions;
  private final Combo station;
  private final Combo methods;
  private final Combo instrument;
  private final Combo clock;
  private final Combo target;
  private final Text date;
  private final Text start;
  private final Text hours;
  private final Text magnitude;
  private final Text transits;
  private final Text polePointings;

  PlanningForm(Composite form, Sessions sessions, Runnable changed) {
    this.sessions = sessions;
    GridLayoutFactory.swtDefaults().numColumns(2).spacing(6, 2).applyTo(form);
    IntConsumer chosen = index -> changed.run();
    station = Choices.combo(form, "Station", List.of(), 0, chosen);
    date = Choices.text(form, "Date", LocalDate.now().toString(), "The date of the evening");
    start = Choices.text(form, "Start", "", "A reading of the chosen clock, like 20:30");
    start.setMessage("At dusk, or in the morning");
    hours = Choices.text(form, "Hours", PlanRequest.HOURS, "How long to observe");
    clock =
        Choices.combo(
            form,
            "Clock",
            Clocks.ALL.stream().map(ClockKind::title).toList(),
            Clocks.ALL.indexOf(Clocks.UTC),
            chosen);
    target =
        Choices.combo(
            form, "Observe", List.of("The stars, by night", "The Sun, by day"), 0, chosen);
    methods = Choices.combo(form, "Methods", List.of(), 0, chosen);
    instrument = Choices.combo(form, "Instrument", List.of(), 0, chosen);
    magnitude = Choices.text(form, "Faintest star", "", "Its visual magnitude");
    magnitude.setMessage("5, or 6.5 if needed");
    transits =
        Choices.text(
            form, "Transits per star", PlanRequest.TRANSITS, "n: how often each star is timed");
    polePointings =
        Choices.text(
            form,
            "Pole-star pointings",
            PlanRequest.POLE_POINTINGS,
            "n′: how often the pole star is timed in a set");
    Stream.of(station, clock, target, methods, instrument)
        .forEach(GridDataFactory.fillDefaults().grab(true, false).hint(80, SWT.DEFAULT)::applyTo);
    texts().forEach(text -> text.addModifyListener(event -> changed.run()));
  }

  private Stream<Text> texts() {
    return Stream.of(date, start, hours, magnitude, transits, polePointings);
  }

  boolean setFocus() {
    return station.setFocus();
  }

  /** Lists what the active campaign has. */
  void offer() {
    Optional<Campaign> campaign = sessions.active().map(Session::campaign);
    Choices.setItems(
        station,
        campaign.stream().flatMap(own -> own.getStations().stream()).map(Cells::name).toList());
    Choices.setItems(
        instrument,
        Stream.concat(
                campaign.stream().flatMap(own -> own.getInstruments().stream()).map(Cells::name),
                Stream.of(NO_INSTRUMENT))
            .toList());
    Choices.setItems(
        methods,
        Stream.concat(
                Stream.of(PlanRequest.METHODS, "zenith-position,azimuth"),
                sessions.toolbox().methods().ids().stream())
            .toList());
  }

  /** All that a plan depends on; it is equal as long as the plan holds. */
  List<Object> state() {
    var state = new ArrayList<Object>(List.of(sessions.active()));
    texts().map(Text::getText).forEach(state::add);
    Stream.of(station, clock, target, methods, instrument).map(Combo::getText).forEach(state::add);
    sessions
        .active()
        .map(Session::campaign)
        .ifPresent(
            campaign -> {
              state.add(cells(BookTable.STATIONS, campaign, station));
              state.add(cells(BookTable.INSTRUMENTS, campaign, instrument));
            });
    return state;
  }

  private static List<String> cells(BookTable table, Campaign campaign, Combo chosen) {
    return table.rows(campaign).stream()
        .filter(row -> Cells.name((Named) row).equals(chosen.getText()))
        .flatMap(
            row ->
                Cells.used(table, List.of(row)).stream()
                    .map(field -> field.name() + Cells.text(row, field)))
        .toList();
  }

  /** What the chosen night's reduction will lack; the empty string if nothing. */
  String warning() {
    try {
      return Planner.missingOrientation(
              sessions.toolbox().data(),
              Dates.parse(date.getText()),
              Clocks.ALL.get(clock.getSelectionIndex()))
          .orElse("");
    } catch (NotationException e) {
      return "";
    }
  }

  /** Of the campaign as it is now. */
  Snapshot snapshot() {
    Session session =
        sessions
            .active()
            .orElseThrow(
                () -> new Refusal(FaultCode.USAGE, "Open a campaign with a station first."));
    session.commitInput();
    return session
        .live()
        .index()
        .filter(any -> !session.live().isStale())
        .map(index -> index.results().snapshot())
        .orElseGet(() -> new SnapshotReader(sessions.toolbox().methods()).read(session.campaign()));
  }

  PlanRequest request(Snapshot snapshot) {
    StationInput place =
        snapshot.stations().stream()
            .filter(
                one ->
                    one.name().equals(station.getText())
                        && !Double.isNaN(one.latitude() + one.longitude()))
            .findFirst()
            .orElseThrow(
                () ->
                    new Refusal(
                        FaultCode.USAGE, "Choose a station that has a latitude and a longitude."));
    return new PlanRequest(
        place.name(),
        place.latitude(),
        place.longitude(),
        read(date, Dates::parse),
        Clocks.ALL.get(clock.getSelectionIndex()),
        snapshot.instruments().containsKey(instrument.getText()) ? instrument.getText() : "",
        snapshot.instruments().getOrDefault(instrument.getText(), Values.EMPTY),
        Stream.of(methods.getText().split(","))
            .flatMap(id -> sessions.toolbox().methods().find(id).stream())
            .toList(),
        magnitude.getText().isBlank() ? Double.NaN : number(magnitude, -2, 15),
        (int) number(transits, 1, 40),
        (int) number(polePointings, 1, 40),
        Numbers.parse(PlanRequest.RESET_SECONDS),
        Numbers.parse(PlanRequest.SUN_ALTITUDE) * DEGREE,
        start.getText().isBlank() ? Double.NaN : read(start, Sexagesimal::secondsOfDay),
        number(hours, 0.1, 24),
        target.getSelectionIndex() == 1);
  }

  private static double number(Text text, double least, double most) {
    return read(text, Fields.VALUE.within("", least, most)::number);
  }

  private static <T> T read(Text text, Function<String, T> parser) {
    try {
      return parser.apply(text.getText());
    } catch (NotationException e) {
      text.setFocus();
      throw new Refusal(FaultCode.USAGE, text.getData(Dialogs.ID) + ": " + e.getMessage());
    }
  }
}
