package org.plumbline.planning;

import static java.lang.Math.abs;
import static java.lang.Math.sin;
import static org.plumbline.method.Angles.DEGREE;
import static org.plumbline.method.Angles.SECOND;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.plumbline.astro.place.Ephemeris;
import org.plumbline.astro.store.SkyData;
import org.plumbline.astro.time.TimeScales;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Refusal;
import org.plumbline.core.notation.Days;
import org.plumbline.core.notation.Print;
import org.plumbline.method.Place;
import org.plumbline.method.Pointing;
import org.plumbline.method.SetData;
import org.plumbline.method.Site;
import org.plumbline.method.Sky;
import org.plumbline.reduction.Reducer;
import org.plumbline.reduction.clock.NightClock;
import org.plumbline.reduction.input.ClockKind;
import org.plumbline.reduction.input.InstalledMethod;
import org.plumbline.reduction.input.Reckoning;
import org.plumbline.reduction.input.Stars;
import org.plumbline.reduction.set.SetForecast;
import org.plumbline.reduction.set.Sightline;

/**
 * Chooses a night's sets: the methods take turns, each with the set that adds most weight for its
 * time.
 */
public final class Planner {
  /** The Sun sinks by less than half a degree in this time. */
  private static final double SCAN_SECONDS = 120;

  /** Keeps a plan inside the 24 hours that begin at local mean noon. */
  private static final double NOON_MARGIN = 600;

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
  public Programme plan(Reducer.Progress progress) {
    double[] dark = darkness();
    var warnings = new LinkedHashSet<String>();
    double begin = begin(dark, warnings);
    double end = Math.min(dark[dark.length - 1], begin + 3600 * request.hours());
    Sky sky = sky(begin, end);
    var sets = new ArrayList<Programme.PlannedSet>();
    for (Offer offer :
        choose(
            sky,
            request.methods().stream()
                .map(method -> offers(method, sky, warnings, progress))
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
    if (sets.isEmpty()) {
      throw new Refusal(FaultCode.NOT_OBSERVABLE, String.join(" ", warnings));
    }
    missingOrientation(stars.data(), request.date(), request.clock()).ifPresent(warnings::add);
    return new Programme(request, clock, begin, end, sets, List.copyOf(warnings));
  }

  /** The night from dusk to dawn, as methods are asked to propose for it. */
  public Sky sky() {
    double[] dark = darkness();
    return sky(dark[0], dark[dark.length - 1]);
  }

  private Sky sky(double begin, double end) {
    return new Sky(
        site,
        places((begin + end) / 2),
        siderealTime(begin),
        siderealTime(end),
        request.transits(),
        request.polePointings());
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

  private double begin(double[] dark, Set<String> warnings) {
    double dusk = dark[0];
    double dawn = dark[dark.length - 1];
    if (Double.isNaN(request.start())) {
      return dusk;
    }
    double start =
        request.start()
            + Days.SECONDS * Math.rint(((dusk + dawn) / 2 - request.start()) / Days.SECONDS);
    String darkness =
        "It is dark from "
            + Print.clock(dusk, 0)
            + " to "
            + Print.clock(dawn, 0)
            + " "
            + request.clock().title();
    if (start >= dawn) {
      throw new Refusal(FaultCode.NOT_OBSERVABLE, darkness + ". Start within that time.");
    }
    if (start < dusk) {
      warnings.add(darkness + ", so the programme starts later than you asked.");
    }
    return Math.max(start, dusk);
  }

  /** The seconds of the clock from dusk to dawn, in steps. */
  private double[] darkness() {
    double noon = clock.secondsAt(Days.SECONDS / 2 - request.longitude() / SECOND);
    if (!Ephemeris.covers(clock.terrestrialTime(noon))
        || !Ephemeris.covers(clock.terrestrialTime(noon) + 1)) {
      throw new Refusal(
          FaultCode.DATE_OUT_OF_RANGE,
          "Star places are computed for 1795 to 2105 only. Check the date.");
    }
    double[] dark =
        DoubleStream.iterate(
                noon + NOON_MARGIN,
                time -> time < noon + Days.SECONDS - NOON_MARGIN,
                time -> time + SCAN_SECONDS)
            .dropWhile(time -> !isDark(time))
            .takeWhile(this::isDark)
            .toArray();
    if (dark.length < 2) {
      throw new Refusal(
          FaultCode.NOT_OBSERVABLE,
          "The Sun does not sink below "
              + Print.decimal(request.sunAltitude() / DEGREE, 0)
              + "° in that night. Choose another date, or allow a higher Sun.");
    }
    return dark;
  }

  private double siderealTime(double seconds) {
    return clock.siderealReading(seconds, 0, () -> ephemeris);
  }

  private boolean isDark(double seconds) {
    Ephemeris.ApparentPlace sun = ephemeris.sun(clock.terrestrialTime(seconds));
    return site.direction(
                new Place("Sun", sun.rightAscension(), sun.declination()), siderealTime(seconds))
            .up()
        < sin(request.sunAltitude());
  }

  private List<Place> places(double seconds) {
    double time = clock.terrestrialTime(seconds);
    return stars.candidates().stream()
        .filter(
            found ->
                found.star().fit()
                    && !(found.star().magnitude()
                        > Math.max(
                            request.faintest(),
                            abs(found.star().declination()) > 87
                                ? FAINTEST_POLE_STAR
                                : Double.NEGATIVE_INFINITY)))
        .map(
            found -> {
              Ephemeris.ApparentPlace place = ephemeris.place(found.motion(), time);
              return new Place(
                  found.star().name(),
                  place.rightAscension(),
                  place.declination(),
                  false,
                  found.star().magnitude());
            })
        .toList();
  }

  private List<Offer> offers(
      InstalledMethod method, Sky sky, Set<String> warnings, Reducer.Progress progress) {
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
    if (offers.isEmpty()) {
      warnings.add(
          "The method "
              + method.id()
              + " finds no set in that time. Allow fainter stars or more hours, or choose another method.");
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
}
