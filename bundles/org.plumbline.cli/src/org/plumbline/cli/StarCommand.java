package org.plumbline.cli;

import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;
import static org.plumbline.method.Angles.SECOND;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.plumbline.astro.catalogue.SolarSystem;
import org.plumbline.astro.place.CatalogueStar;
import org.plumbline.astro.place.Ephemeris;
import org.plumbline.astro.place.StarMotion;
import org.plumbline.astro.store.DataFolder;
import org.plumbline.astro.store.SkyData;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.ClockReading;
import org.plumbline.core.notation.Dates;
import org.plumbline.core.notation.Days;
import org.plumbline.core.notation.NotationException;
import org.plumbline.core.notation.Print;
import org.plumbline.reduction.input.Stars;
import org.plumbline.report.document.Document;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** plumbline star. */
@Command(
    description =
        "Print a star's geocentric apparent place, for the true equator and equinox of date.")
final class StarCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "NAME",
      arity = "1..*",
      description =
          "Polaris, alpha UMi, α UMi, alf UMi, 1 Peg, HIP 11767, TYC 4628-237-1, HR 424; or Sun.")
  private List<String> words;

  @Option(
      names = "--at",
      paramLabel = "TIME",
      description = "A UTC timestamp or a date; universal time before 1961 (default: now).")
  private String at;

  @Spec private CommandLine.Model.CommandSpec command;

  @Override
  public Integer call() {
    ClockReading time = time(Objects.requireNonNullElse(at, Instant.now().toString()));
    var data = new SkyData(DataFolder.ofUser());
    double terrestrial = data.timeScales().terrestrialTime(time.day(), time.seconds());
    Notation.require(
        command,
        Ephemeris.covers(terrestrial),
        "--at: star places are computed for 1795 to 2105 only.");
    String name = String.join(" ", words);
    if (SolarSystem.isSun(name) && data.catalogue().find(name).isEmpty()) {
      return sun(time, terrestrial);
    }
    CatalogueStar star =
        data.catalogue().find(name).orElseThrow(() -> new Stars(Map.of(), data).refusal(name));
    Ephemeris.ApparentPlace place = new Ephemeris().place(new StarMotion(star), terrestrial);
    var document = new Document(String.join(", ", star.names()));
    document.paragraph(
        "Apparent place at "
            + Print.timestamp(time.day(), time.seconds(), 0)
            + ", without diurnal aberration."
            + (Double.isNaN(star.magnitude())
                ? ""
                : " Magnitude " + Print.decimal(star.magnitude(), 2) + "."));
    addPlace(document, place);
    document.paragraph("Data used: " + star.source() + ", IAU 2006/2000A.");
    Terminal.print(document);
    if (!star.fit()) {
      Terminal.fault(
          Fault.warning(
              FaultCode.STAR_UNFIT,
              "The built-in place of this star is off by more than 0.2″. Add Hipparcos-2 for a better one."));
    }
    return 0;
  }

  private ClockReading time(String text) {
    try {
      ClockReading reading =
          text.contains(":")
              ? ClockReading.parse(text)
              : new ClockReading(Days.of(Dates.parse(text)), 0);
      Notation.require(
          command, reading.isDated(), "--at needs a date too, like 1927-08-30T22:15:00Z.");
      return reading;
    } catch (NotationException e) {
      throw new CommandLine.ParameterException(command.commandLine(), "--at: " + e.getMessage(), e);
    }
  }

  private static int sun(ClockReading time, double terrestrial) {
    Ephemeris.Disc disc = new Ephemeris().disc(terrestrial);
    var document = new Document(SolarSystem.SUN);
    document.paragraph(
        "Apparent place at "
            + Print.timestamp(time.day(), time.seconds(), 0)
            + ", without diurnal aberration. Semi-diameter "
            + Print.decimal(disc.radius() / ARCSECOND, 2)
            + "″, horizontal parallax "
            + Print.decimal(disc.parallax() / ARCSECOND, 2)
            + "″.");
    addPlace(document, disc.centre());
    Terminal.print(document);
    return 0;
  }

  private static void addPlace(Document document, Ephemeris.ApparentPlace place) {
    document.table(
        "",
        "Coordinate|>Sexagesimal|>Degrees",
        Stream.of(
            List.of(
                "right ascension",
                Print.clock(place.rightAscension() / SECOND, 5),
                Print.decimal(place.rightAscension() / DEGREE, 9)),
            List.of(
                "declination",
                Print.degrees(place.declination() / DEGREE, 4),
                Print.signed(place.declination() / DEGREE, 9))));
  }
}
