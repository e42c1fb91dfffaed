package org.plumbline.planning;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.SECOND;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.plumbline.astro.place.Ephemeris;
import org.plumbline.astro.store.SkyData;
import org.plumbline.astro.time.TimeScales;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Refusal;
import org.plumbline.core.notation.Days;
import org.plumbline.method.OwnTable;
import org.plumbline.method.Place;
import org.plumbline.method.Pointing;
import org.plumbline.method.SetData;
import org.plumbline.method.Site;
import org.plumbline.method.Sky;
import org.plumbline.reduction.equation.Sightline;
import org.plumbline.reduction.input.ClockKind;
import org.plumbline.reduction.input.InstalledMethod;
import org.plumbline.reduction.input.Progress;
import org.plumbline.reduction.input.Reckoning;
import org.plumbline.reduction.input.Stars;
import org.plumbline.reduction.sky.NightClock;
import org.plumbline.reduction.sky.Places;

/**
 * Chooses a night's sets: the methods take turns, each with the set that adds most weight for its
 * time.
 */
public final class Planner {
  private static final String FILTER =
      "Never sight the Sun without a solar filter in front of the objective: it blinds at once, and ruins a distance meter.";

  /**
   * Without a magnitude asked for, a method gets the bright stars, and fainter ones if those leave
   * it idle.
   */
  private static final double USUAL_MAGNITUDE = 5;

  private static final double FAINTER_MAGNITUDE = 6.5;

  /** A method is idle if its sets, one after the other, take less than this share of the time. */
  private static final double BUSY = 0.5;

  /** The pole star is taken whatever the magnitude limit, if it is as bright as σ Octantis. */
  private static final double FAINTEST_POLE_STAR = 5.5;

  private record Offer(
      InstalledMethod method, List<Pointing> pointings, Map<String, Double> errors) {
    double begin() {
      return pointings.get(0).time();
    }

    double end() {
      return pointings.get(pointings.size() - 1).time();
    }
  }

  private final PlanRequest request;
  private final Stars stars;
  private final NightClock clock;
  private final Site site;
  private final Ephemeris ephemeris = new Ephemeris();

  public Planner(PlanRequest request, Stars stars) {
    this.request = request;
    this.stars = stars;
    clock =
        new NightClock(
            request.clock(),
            Reckoning.PLAIN,
            Days.of(request.date()),
            request.longitude(),
            0,
            stars.data().timeScales());
    site = new Site(request.latitude());
  }

  /**
   * Plans the night. UT1 is taken as UTC, so times on a UTC clock are good to a second.
   *
   * @throws Refusal if it does not get dark, or no set can be observed
   */
  public Programme plan(Progress progress) {
    var warnings = new LinkedHashSet<String>();
    Window window = Window.of(request, clock, ephemeris).asked(request, warnings);
    double begin = window.opens();
    Sky sky = sky(window, request.faintest());
    var sets = new ArrayList<Programme.PlannedSet>();
    for (Offer offer :
        choose(
            sky,
            request.methods().stream()
                .map(method -> offers(method, window, sky, warnings, progress))
                .toList())) {
      List<Programme.Step> steps =
          offer.pointings().stream()
              .map(
                  pointing ->
                      new Programme.Step(
                          pointing,
                          begin + (pointing.time() - sky.from()) / request.clock().second(),
                          Sightline.of(pointing, site, 0)))
              .toList();
      sets.add(new Programme.PlannedSet(offer.method(), steps, offer.errors()));
      var data =
          new SetData(
              site,
              Pointing.perCondition(offer.pointings(), offer.method().conditions()),
              request.settings(),
              0);
      warnings.addAll(
          offer.method().guard().call(() -> offer.method().service().setUp(data).warnings()));
    }
    sets.stream()
        .flatMap(set -> set.method().tables().stream())
        .map(Planner::unfilled)
        .forEach(warnings::add);
    if (sets.isEmpty()) {
      throw new Refusal(FaultCode.NOT_OBSERVABLE, String.join(" ", warnings));
    }
    missingOrientation(stars.data(), request.date(), request.clock()).ifPresent(warnings::add);
    return new Programme(
        request,
        clock,
        begin,
        window.closes(),
        sets,
        Stream.concat(Stream.of(FILTER).filter(any -> request.byDay()), warnings.stream())
            .toList());
  }

  /** The night from dusk to dawn, as methods are asked to propose for it. */
  public Sky sky() {
    return sky(Window.of(request, clock, ephemeris), request.faintest());
  }

  private Sky sky(Window window, double faintest) {
    return new Sky(
        site,
        request.byDay() ? List.of() : places((window.opens() + window.closes()) / 2, faintest),
        siderealTime(window.opens()),
        siderealTime(window.closes()),
        request.transits(),
        request.polePointings(),
        Stream.of(window.opens(), window.closes())
            .filter(any -> request.byDay())
            .map(seconds -> Places.sun(ephemeris, clock.terrestrialTime(seconds)))
            .toList());
  }

  /** What the reduction of a night will lack, if anything. */
  public static Optional<String> missingOrientation(SkyData data, LocalDate date, ClockKind clock) {
    if (data.orientation(Days.of(date) + 1).isPresent()) {
      return Optional.empty();
    }
    return Optional.of(
        "No Earth-orientation data cover "
            + date
            + ", so the night will give "
            + (clock.isUniversal() && Days.of(date) >= TimeScales.FIRST_UTC_DAY
                ? "no longitude, and "
                : "")
            + "results without polar motion. Before you reduce it, run “plumbline data update”.");
  }

  private double siderealTime(double seconds) {
    return clock.siderealReading(seconds, 0, () -> ephemeris);
  }

  private List<Place> places(double seconds, double faintest) {
    double time = clock.terrestrialTime(seconds);
    return (Double.isNaN(faintest) ? stars.candidates() : stars.toMagnitude(faintest))
        .stream()
            .filter(
                found ->
                    found.star().fit()
                        && !(found.star().magnitude()
                            > Math.max(
                                Double.isNaN(faintest) ? USUAL_MAGNITUDE : faintest,
                                abs(found.star().declination()) > 87
                                    ? FAINTEST_POLE_STAR
                                    : Double.NEGATIVE_INFINITY)))
            .map(found -> Places.star(found, false, ephemeris, time))
            .toList();
  }

  private List<Offer> offers(
      InstalledMethod method, Window window, Sky sky, Set<String> warnings, Progress progress) {
    if (request.byDay() && !method.usesSun()) {
      warnings.add(
          "The method "
              + method.id()
              + " does not take the Sun. By day, choose azimuth, zenith-latitude or zenith-position.");
      return List.of();
    }
    List<Offer> offers = offers(method, sky, progress);
    if (!request.byDay() && Double.isNaN(request.faintest()) && isIdle(sky, offers)) {
      offers = offers(method, sky(window, FAINTER_MAGNITUDE), progress);
    }
    if (offers.isEmpty()) {
      warnings.add(
          "The method "
              + method.id()
              + " finds no set in that time. Allow "
              + (request.byDay() ? "" : "fainter stars or ")
              + "more hours, or choose another method.");
    }
    return offers;
  }

  private boolean isIdle(Sky sky, List<Offer> offers) {
    double free = sky.from();
    double busy = 0;
    for (Offer offer : offers.stream().sorted(Comparator.comparingDouble(Offer::begin)).toList()) {
      if (offer.begin() >= free) {
        free = offer.end() + request.resetSeconds() * SECOND;
        busy += free - offer.begin();
      }
    }
    return busy < BUSY * (sky.to() - sky.from());
  }

  private List<Offer> offers(InstalledMethod method, Sky sky, Progress progress) {
    var offers = new ArrayList<Offer>();
    for (List<Pointing> pointings :
        method.guard().call(() -> List.copyOf(method.service().propose(sky)))) {
      progress.reached(0, 1);
      try {
        if (!pointings.isEmpty()
            && pointings.get(0).time() >= sky.from()
            && pointings.get(pointings.size() - 1).time() <= sky.to()) {
          offers.add(
              new Offer(
                  method,
                  pointings,
                  SetForecast.errors(method, new SetData(site, pointings, request.settings(), 0))));
        }
      } catch (Refusal e) {
        // A set that would give no result is simply not offered.
      }
    }
    return offers;
  }

  private List<Offer> choose(Sky sky, List<List<Offer>> offers) {
    var chosen = new ArrayList<Offer>();
    double reset = request.resetSeconds() * SECOND;
    double free = sky.from();
    for (int turn = 0, idle = 0; idle < offers.size(); turn++) {
      double now = free;
      Optional<Offer> best =
          offers.get(turn % offers.size()).stream()
              .filter(offer -> offer.begin() >= now)
              .min(
                  Comparator.comparingDouble(
                      offer ->
                          offer.errors().values().stream().mapToDouble(error -> error * error).sum()
                              * (offer.end() + reset - now)));
      idle = best.isPresent() ? 0 : idle + 1;
      if (best.isPresent()) {
        chosen.add(best.get());
        free = best.get().end() + reset + SECOND;
      }
    }
    return chosen;
  }

  private static String unfilled(OwnTable table) {
    return "The programme does not fill the table "
        + table.name()
        + ". Give it a row for each "
        + table.key().name()
        + " before you simulate or reduce.";
  }
}
