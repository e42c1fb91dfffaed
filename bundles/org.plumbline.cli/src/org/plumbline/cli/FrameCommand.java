package org.plumbline.cli;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.plumbline.astro.catalogue.StarField;
import org.plumbline.astro.place.StarMotion;
import org.plumbline.astro.store.DataFolder;
import org.plumbline.astro.store.SkyData;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.FileFault;
import org.plumbline.core.fault.Refusal;
import org.plumbline.core.notation.Days;
import org.plumbline.core.notation.Print;
import org.plumbline.core.notation.Words;
import org.plumbline.image.file.ImageFiles;
import org.plumbline.image.file.StarImage;
import org.plumbline.image.match.Field;
import org.plumbline.image.match.Identification;
import org.plumbline.image.match.Identified;
import org.plumbline.image.match.KnownStar;
import org.plumbline.image.measure.Centroid;
import org.plumbline.image.measure.StarFinder;
import org.plumbline.io.CsvTables;
import org.plumbline.method.Angles;
import org.plumbline.method.Vector;
import org.plumbline.report.document.Document;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** plumbline frame. */
@Command(
    description = "Find where on the sky one image is, given its centre to a tenth of its width.")
final class FrameCommand implements Callable<Integer> {
  /** A tenth of the width in each coordinate, and a little more. */
  private static final double SLACK = 0.16;

  private static final double PIXEL_DOUBT = 0.1;

  /** Degrees; in a wider field, a centre that is so far off bends the stars' patterns too much. */
  private static final double WIDEST = 35;

  private enum Format {
    TEXT,
    CSV
  }

  @Parameters(
      paramLabel = "FILE",
      description = "A FITS file, plain or with gzip, or a TIFF or PNG file.")
  private Path file;

  @Option(
      names = "--ra",
      required = true,
      paramLabel = "DEG",
      description = "The right ascension of its centre, in degrees.")
  private double rightAscension;

  @Option(
      names = "--dec",
      required = true,
      paramLabel = "DEG",
      converter = Notation.Latitude.class,
      description = "Its declination.")
  private double declination;

  @Option(
      names = "--pixel",
      required = true,
      paramLabel = "ARCSEC",
      description = "The size of a pixel, to 10%%.")
  private double pixel;

  @Option(
      names = "--year",
      paramLabel = "YEAR",
      description =
          "When it was taken, for the stars' motion (default: by DATE-OBS, or else 2000).")
  private double year = Double.NaN;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text, or csv for rows of the results table (default: text).")
  private Format format = Format.TEXT;

  @Spec private CommandLine.Model.CommandSpec command;

  @Override
  public Integer call() throws IOException {
    Notation.within(command, "--ra", rightAscension, -360, 360);
    Notation.within(command, "--pixel", pixel, 0.01, 3600);
    Notation.within(command, "--year", Double.isNaN(year) ? 2000 : year, 1795, 2105);
    StarImage image = read();
    double width = Math.max(image.width(), image.height()) * pixel * ARCSECOND;
    Notation.require(
        command,
        width < WIDEST * DEGREE,
        "--pixel makes the image wider than 35°, which is not solved. Give it in arcseconds, or crop the image.");
    var field =
        new Field(image.width(), image.height(), pixel * ARCSECOND, PIXEL_DOUBT, SLACK * width);
    var axes =
        new Rotation(
            Vector3D.PLUS_K,
            Vector3D.PLUS_J,
            new Vector3D(rightAscension * DEGREE, declination),
            new Vector3D(rightAscension * DEGREE + PI / 2, 0));
    List<KnownStar> stars = stars(field, axes, (yearOf(image) - 2000) * Days.PER_YEAR);
    List<Centroid> centroids = StarFinder.find(image);
    Identified found =
        Identification.of(field, centroids, stars)
            .orElseThrow(
                () ->
                    new Refusal(
                        FaultCode.FRAME_LEFT_OUT,
                        file
                            + " is not identified. It shows "
                            + Words.count(centroids.size(), "star")
                            + ", and "
                            + stars.size()
                            + " are listed around it, of which "
                            + Identification.FEWEST
                            + " must match. Check --ra, --dec and --pixel; for a narrow field, add Tycho-2 or Gaia with “plumbline data add”."));
    Vector centre = found.plate().centre();
    print(
        found,
        axes.applyTo(new Vector3D(-centre.north(), centre.east(), centre.up())),
        centroids.size());
    return 0;
  }

  private StarImage read() throws IOException {
    try {
      return ImageFiles.read(file);
    } catch (IOException e) {
      throw new FileFault(FaultCode.FRAME_FAILED, file + ": " + e.getMessage());
    }
  }

  private double yearOf(StarImage image) {
    Matcher date =
        Pattern.compile("((?:18|19|20)\\d\\d)-(\\d\\d)-.*")
            .matcher(image.header().getOrDefault("DATE-OBS", ""));
    double stated =
        date.matches()
            ? Integer.parseInt(date.group(1)) + (Integer.parseInt(date.group(2)) - 0.5) / 12
            : 2000;
    return Double.isNaN(year) ? stated : year;
  }

  /** The axes turn south, east and the given centre into the ICRS. */
  private List<KnownStar> stars(Field field, Rotation axes, double time) {
    return StarField.around(
            List.of(),
            new SkyData(DataFolder.ofUser()).catalogue(),
            Angles.positive(rightAscension * DEGREE) / DEGREE,
            declination / DEGREE,
            field.reach() / DEGREE,
            time)
        .stream()
        .map(
            star -> {
              Vector3D local =
                  axes.applyInverseTo(new StarMotion(star).direction(time, Vector3D.ZERO));
              return new KnownStar(
                  star.name(),
                  new Vector(-local.getX(), local.getY(), local.getZ()),
                  star.magnitude());
            })
        .toList();
  }

  private void print(Identified found, Vector3D centre, int seen) throws IOException {

    double alpha = Angles.positive(centre.getAlpha()) / DEGREE;
    double delta = centre.getDelta() / DEGREE;
    double size = found.plate().pixel() / ARCSECOND;
    double scatter = found.scatter() / ARCSECOND;
    int count = found.matches().size();
    double error = found.centreError() / ARCSECOND;
    if (format == Format.CSV) {
      Terminal.OUT.print(
          CsvTables.text(
              Stream.of(
                  List.of("scope", "id", "quantity", "value", "sigma", "unit"),
                  row("ra", alpha, error / 3600 / cos(centre.getDelta()), "deg"),
                  row("dec", delta, error / 3600, "deg"),
                  row("pixel", size, Double.NaN, "arcsec"),
                  row("rms", scatter, Double.NaN, "arcsec"),
                  row("stars", count, Double.NaN, "")),
              ','));
      Terminal.flush();
      return;
    }
    var document = new Document(String.valueOf(file.getFileName()));
    document.table(
        "",
        "Centre (ICRS)|>Sexagesimal|>Degrees",
        Stream.of(
            List.of("right ascension", Print.clock(alpha * 240, 3), Print.decimal(alpha, 6)),
            List.of("declination", Print.degrees(delta, 2), Print.signed(delta, 6))));
    document.paragraph(
        "Each is good to ±"
            + Print.decimal(error, 2)
            + "″ on the sky. A pixel is "
            + Print.decimal(size, 4)
            + "″ there. Of "
            + seen
            + " stars, "
            + count
            + " are identified; their images are "
            + Print.decimal(scatter, 2)
            + "″ rms from their places."
            + (found.plate().distortion() == 0
                ? ""
                : " Distortion moves a corner by "
                    + Print.signed(found.plate().distortion(), 1)
                    + " pixels."));
    Terminal.print(document);
  }

  private List<String> row(String quantity, double value, double sigma, String unit) {
    return List.of(
        "frame",
        String.valueOf(file.getFileName()),
        quantity,
        Print.exact(value),
        Double.isNaN(sigma) ? "" : Print.exact(sigma),
        unit);
  }
}
