package org.plumbline.astro.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.plumbline.astro.catalogue.Catalogue;
import org.plumbline.astro.catalogue.StarList;
import org.plumbline.astro.catalogue.StarNames;
import org.plumbline.astro.catalogue.Tycho;
import org.plumbline.astro.place.CatalogueStar;
import org.plumbline.astro.time.OrientationSeries;
import org.plumbline.astro.time.TimeScales;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.FileFault;
import org.plumbline.core.file.Draft;
import org.plumbline.core.file.Home;
import org.plumbline.core.notation.Days;
import org.plumbline.core.notation.NotationException;
import org.plumbline.core.notation.Numbers;
import org.plumbline.core.notation.Print;
import org.plumbline.core.notation.Words;

/**
 * The data files that the user added. One file of each kind is kept, in its publisher's layout.
 * What is added is merged with what is stored, within an exclusive draft, so that two processes
 * lose nothing.
 */
public final class DataFolder {
  /** One source of data: its title, what it covers, and where it is. */
  public record Status(String title, String coverage, String place) {}

  private static final String OWN_STARS = "own-stars.txt";
  private static final String OWN_TITLE = "Own stars";
  private static final String OWN_SOURCE = "added stars table";

  private final Path folder;

  public DataFolder(Path folder) {
    this.folder = folder;
  }

  public static DataFolder ofUser() {
    return new DataFolder(Home.folder().resolve("data"));
  }

  /** Adds a file once all of it parses; empty if it is of no known kind. */
  public Optional<Status> add(Path file) throws IOException {
    Optional<Survey> survey = Surveys.recognise(file);
    if (survey.isPresent()) {
      return Optional.of(new Surveys(folder).add(survey.get(), List.of(file)));
    }
    try (InputStream stream = Files.newInputStream(file)) {
      return add(
          file.toString(),
          DataFile.content(file.toString(), stream),
          EnumSet.allOf(DataKind.class));
    }
  }

  Optional<Status> add(String name, byte[] content, Set<DataKind> wanted) throws IOException {
    Optional<DataFile> file =
        DataFile.recognise(name, content).filter(found -> wanted.contains(found.kind()));
    if (file.isEmpty()) {
      return Optional.empty();
    }
    try (Draft draft = Draft.exclusive(folder)) {
      return Optional.of(merge(file.get(), name, content, draft));
    }
  }

  private Status merge(DataFile file, String name, byte[] content, Draft draft) throws IOException {
    DataKind kind = file.kind();
    // Adding a whole file must mend a damaged one, so the user's leap seconds are not needed for
    // that.
    TimeScales scales = kind == DataKind.C01 ? timeScales() : TimeScales.builtIn();
    String own = file.describe(scales);
    byte[] merged = withStored(file, scales).orElse(content);
    String coverage =
        merged == content ? own : DataFile.recognise(name, merged).orElseThrow().describe(scales);
    draft.add(kind.fileName(), out -> out.write(merged));
    draft.commit();
    return new Status(kind.title(), coverage, folder.resolve(kind.fileName()).toString());
  }

  /** Empty if the added file takes the stored one's place. */
  private Optional<byte[]> withStored(DataFile added, TimeScales scales) throws IOException {
    try {
      Optional<DataFile> old = stored(added.kind());
      if (old.isPresent() && added.kind().isOrientation()) {
        return Optional.of(DatedRow.merge(old.get().datedRows(scales), added.datedRows(scales)));
      }
      return old.isPresent()
              && added.kind() == DataKind.LEAP_SECONDS
              && old.get().leapSeconds().lastKey() > added.leapSeconds().lastKey()
          ? Optional.of(Files.readAllBytes(folder.resolve(added.kind().fileName())))
          : Optional.empty();
    } catch (FileFault e) {
      // The stored file is damaged.
      return Optional.empty();
    }
  }

  /** Whether a file is Tycho-2 or a part of it. */
  public static boolean isTycho(Path file) throws IOException {
    return Files.isRegularFile(file) && Surveys.recognise(file).equals(Optional.of(Survey.TYCHO));
  }

  /** Adds parts of Tycho-2 in one pass. */
  public Status addTycho(List<Path> parts) throws IOException {
    return new Surveys(folder).add(Survey.TYCHO, parts);
  }

  /** Adds the user's own stars; one of the same name as an earlier one replaces it. */
  public Status add(List<CatalogueStar> stars) throws IOException {
    try (Draft draft = Draft.exclusive(folder)) {
      return merge(stars, draft);
    }
  }

  private Status merge(List<CatalogueStar> stars, Draft draft) throws IOException {
    Map<String, CatalogueStar> all = new LinkedHashMap<>();
    Stream.concat(ownStars().stream(), stars.stream())
        .forEach(star -> all.put(StarNames.key(star.name()), star));
    var text =
        new StringBuilder(
            "# ra_deg dec_deg pm_ra_mas pm_dec_mas parallax_mas rv_km_s epoch name\n");
    for (CatalogueStar star : all.values()) {
      DoubleStream.of(
              star.rightAscension(),
              star.declination(),
              star.motionInRightAscension(),
              star.motionInDeclination(),
              star.parallax(),
              star.radialVelocity(),
              star.epoch())
          .forEach(value -> text.append(Print.exact(value)).append(' '));
      text.append(star.name().replaceAll("\\s", " ")).append('\n');
    }
    draft.add(OWN_STARS, out -> out.write(text.toString().getBytes(UTF_8)));
    draft.commit();
    return ownStatus(all.size());
  }

  private Status ownStatus(int count) {
    return new Status(OWN_TITLE, Words.count(count, "star"), folder.resolve(OWN_STARS).toString());
  }

  private List<CatalogueStar> ownStars() throws IOException {
    Path file = folder.resolve(OWN_STARS);
    var stars = new ArrayList<CatalogueStar>();
    List<String> lines = Files.exists(file) ? Files.readAllLines(file) : List.of();
    for (int i = 1; i < lines.size(); i++) {
      try {
        String[] cells = lines.get(i).split(" ", 8);
        double[] value = Arrays.stream(cells, 0, 7).mapToDouble(Numbers::parse).toArray();
        stars.add(
            new CatalogueStar(
                List.of(cells[7]),
                value[0],
                value[1],
                value[2],
                value[3],
                value[4],
                value[5],
                value[6],
                Double.NaN,
                true,
                OWN_SOURCE,
                CatalogueStar.Accuracy.UNSTATED));
      } catch (NotationException | IndexOutOfBoundsException e) {
        throw new FileFault(
            FaultCode.FILE_DAMAGED,
            file
                + ":"
                + (i + 1)
                + ": the line is damaged. Delete the file and add the stars again.",
            e);
      }
    }
    return stars;
  }

  private Optional<DataFile> stored(DataKind kind) throws IOException {
    Path file = folder.resolve(kind.fileName());
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    return Optional.of(
        DataFile.recognise(file.toString(), Files.readAllBytes(file))
            .filter(found -> found.kind() == kind)
            .orElseThrow(
                () ->
                    new FileFault(
                        FaultCode.FILE_DAMAGED,
                        file + " is damaged. Delete it, or add it again.")));
  }

  TimeScales timeScales() throws IOException {
    Optional<DataFile> leaps = stored(DataKind.LEAP_SECONDS);
    return leaps.isPresent()
        ? TimeScales.builtIn().with(leaps.get().leapSeconds())
        : TimeScales.builtIn();
  }

  /** The best first: C04, then the rapid series, then the coarse C01. */
  List<OrientationSeries> orientation() throws IOException {
    var series = new ArrayList<OrientationSeries>();
    for (DataKind kind : DataKind.values()) {
      if (kind == DataKind.FINALS) {
        series.add(OrientationSeries.builtIn());
      }
      Optional<DataFile> file = kind.isOrientation() ? stored(kind) : Optional.empty();
      if (file.isPresent()) {
        series.add(file.get().orientation(timeScales()));
      }
    }
    return series;
  }

  Catalogue catalogue() throws IOException {
    var hipparcos = new ArrayList<StarList>();
    for (DataKind kind : List.of(DataKind.BRIGHT_STARS, DataKind.HIPPARCOS)) {
      Optional<DataFile> file = stored(kind);
      if (file.isPresent()) {
        hipparcos.add(new StarList(file.get().stars()));
      }
    }
    return new Catalogue(
        List.of(new StarList(ownStars())), hipparcos, new Surveys(folder).catalogues());
  }

  /** The built-in data, then the added files. */
  public List<Status> status() throws IOException {
    TimeScales builtIn = TimeScales.builtIn();
    var all =
        new ArrayList<>(
            List.of(
                new Status(
                    "Bright stars",
                    Words.count(StarList.builtIn().stars().size(), "star") + " at epoch J2000",
                    "built in"),
                new Status(
                    "Tycho-2 to VT 7", Words.count(Tycho.count(), "further star"), "built in"),
                new Status(
                    DataKind.C04_14.title(), OrientationSeries.builtIn().coverage(), "built in"),
                new Status(
                    "Leap seconds and ΔT",
                    "last step on " + Days.date(builtIn.lastStep()),
                    "built in")));
    for (DataKind kind : DataKind.values()) {
      Optional<DataFile> file = stored(kind);
      if (file.isPresent()) {
        all.add(
            new Status(
                kind.title(),
                file.get().describe(timeScales()),
                folder.resolve(kind.fileName()).toString()));
      }
    }
    for (Survey survey : Survey.values()) {
      new Surveys(folder).status(survey).ifPresent(all::add);
    }
    if (!ownStars().isEmpty()) {
      all.add(ownStatus(ownStars().size()));
    }
    return all;
  }
}
