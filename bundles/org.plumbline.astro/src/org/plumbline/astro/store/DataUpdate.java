package org.plumbline.astro.store;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.FileFault;
import org.plumbline.core.fault.Refusal;

/** Downloads data files. What is stored changes only once the whole new file parses. */
public final class DataUpdate {
  /** Told of progress; it may throw an unchecked exception to cancel. */
  @FunctionalInterface
  public interface Progress {
    /** The total is −1 if the server does not give it. */
    void received(long bytes, long total) throws IOException;
  }

  /** Where a kind of file is published: its home, then its mirrors. */
  public record Source(DataKind kind, List<URI> addresses) {
    public Source(DataKind kind, String... addresses) {
      this(kind, Stream.of(addresses).map(URI::create).toList());
    }

    /** The file of the same name in other folders of the web; this source if there are none. */
    public Source mirroredAt(List<URI> mirrors) {
      String path = addresses.get(0).getPath();
      return mirrors.isEmpty()
          ? this
          : new Source(
              kind,
              mirrors.stream()
                  .map(
                      mirror ->
                          URI.create(
                              mirror.toString().replaceFirst("/*$", "")
                                  + path.substring(path.lastIndexOf('/'))))
                  .toList());
    }
  }

  public static final Duration USUAL_TIMEOUT = Duration.ofSeconds(30);

  /** The variable, or Java property, that names mirrors for every download. */
  public static final String MIRROR = "PLUMBLINE_MIRROR";

  /** The daily series begin on 1962-01-01. */
  private static final int FIRST_DAILY = 37665;

  private static final String ASTROPY =
      "https://raw.githubusercontent.com/astropy/astropy-iers-data/main/astropy_iers_data/data/";

  private static final List<Source> SOURCES =
      List.of(
          new Source(
              DataKind.LEAP_SECONDS,
              "https://hpiers.obspm.fr/iers/bul/bulc/Leap_Second.dat",
              ASTROPY + "Leap_Second.dat"),
          new Source(
              DataKind.FINALS,
              "https://datacenter.iers.org/data/9/finals2000A.all",
              "https://maia.usno.navy.mil/ser7/finals2000A.all",
              ASTROPY + "finals2000A.all"),
          new Source(
              DataKind.C04_20,
              "https://hpiers.obspm.fr/iers/eop/eopc04/eopc04.1962-now",
              ASTROPY + "eopc04.1962-now"),
          new Source(
              DataKind.C01,
              "https://hpiers.obspm.fr/iers/eop/eopc01/eopc01.iau2000.1846-now",
              "https://datacenter.iers.org/data/latestVersion/EOP_C01_IAU2000_1846-now.txt"),
          new Source(DataKind.HIPPARCOS, "https://cdsarc.cds.unistra.fr/ftp/I/311/hip2.dat.gz"));

  private final DataFolder folder;
  private final Download download;

  /**
   * The time-out holds for connecting and for each pause in the answer; the environment may name a
   * proxy.
   */
  public DataUpdate(DataFolder folder, Duration timeout, Map<String, String> environment) {
    this.folder = folder;
    download = new Download(timeout, new Proxies(environment));
  }

  /**
   * Every kind that is published, at the user's mirrors if there are any.
   *
   * @throws Refusal if one of them is no address
   */
  public static List<Source> sources() {
    String named = System.getProperty(MIRROR, System.getenv().getOrDefault(MIRROR, ""));
    try {
      List<URI> mirrors =
          Stream.of(named.split("[,\\s]+"))
              .filter(word -> !word.isEmpty())
              .map(URI::create)
              .toList();
      return SOURCES.stream().map(source -> source.mirroredAt(mirrors)).toList();
    } catch (IllegalArgumentException e) {
      throw new Refusal(
          FaultCode.USAGE, MIRROR + " must hold addresses, such as https://example.org/iers.");
    }
  }

  /** What the Earth's orientation on some days needs, each a Modified Julian Date. */
  public static List<Source> sourcesFor(int[] days) {
    boolean early = IntStream.of(days).anyMatch(day -> day < FIRST_DAILY);
    boolean late = !early || IntStream.of(days).anyMatch(day -> day >= FIRST_DAILY);
    return sources().stream()
        .filter(
            source ->
                source.kind() == DataKind.C01
                    ? early
                    : late
                        && (source.kind() == DataKind.FINALS
                            || source.kind() == DataKind.LEAP_SECONDS))
        .toList();
  }

  /** From the first address that gives a whole file of the kind. */
  public DataFolder.Status fetch(Source source, Progress progress) throws IOException {
    var causes = new ArrayList<String>();
    for (URI address : source.addresses()) {
      String name = address.toString();
      try {
        Optional<DataFolder.Status> added =
            folder.add(
                name,
                DataFile.content(name, new ByteArrayInputStream(bytes(address, progress))),
                Set.of(source.kind()));
        if (added.isPresent()) {
          return added.get();
        }
        causes.add(name + " is not a file of " + source.kind().title() + ".");
      } catch (FileFault e) {
        causes.add(e.faults().get(0).message());
      }
    }
    throw new FileFault(
        FaultCode.DOWNLOAD_FAILED,
        String.join(" ", causes)
            + " The data in use are unchanged. Try later, or download the file and add it.");
  }

  private byte[] bytes(URI address, Progress progress) throws FileFault {
    try {
      return download.of(address, progress);
    } catch (IOException e) {
      String cause = e instanceof UnknownHostException ? "the host is not known" : e.getMessage();
      throw new FileFault(
          FaultCode.DOWNLOAD_FAILED, address + " could not be fetched (" + cause + ").", e);
    }
  }
}
