package org.plumbline.method.exchange;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.method.Place;
import org.plumbline.method.Site;
import org.plumbline.method.Values;

/**
 * A book as a {@link Measurer} sees it. Any thread may call it. Use this interface, and do not
 * implement it: later releases add to it.
 *
 * @since 1.2
 */
public interface Bench {
  /**
   * An observation to come, by the cells that its rows will have.
   *
   * @param scale "UTC", "TAI", "TT" or "GPS" if the time is an ISO timestamp on that scale; the
   *     empty string for a reading of the night's clock
   * @param source file:line of the row that asks for it
   */
  record Request(
      String night,
      String set,
      String method,
      String time,
      String scale,
      String face,
      String source) {}

  /** The sky at the time of a request. */
  interface Moment {
    /** Why the book cannot tell, with the remedy; then nothing else may be asked. */
    Optional<String> obstacle();

    /** The request's time, as its rows must have it. */
    String reading();

    /** Whether a plain reading of the night's clock is on the request's scale, or on UTC. */
    boolean isOnOwnScale();

    /** The values of the night and its instrument, for the request's method. */
    Values settings();

    /** The station, at the book's latitude. */
    Site site();

    /** Local apparent sidereal time, by the book's longitude and clock correction. */
    double siderealTime();

    /** The stars of the book and of the catalogues within an angle of the zenith, each once. */
    List<Place> stars(double radius);

    /** The apparent place of a star of the ICRS that has no motion; the angles are radians. */
    Place place(String name, double rightAscension, double declination);
  }

  /** From which the names of files count. */
  Path folder();

  /**
   * One of the measurer's tables as it is typed, with headers in lower case and the column {@link
   * Importer#SOURCE}; without rows if the book lacks it.
   */
  TextTable table(String name);

  /**
   * For each word in a column of the observations, the first row that has it, by column; a blank
   * cell is absent.
   */
  Map<String, Map<String, String>> observationsBy(String column);

  /** One for each request. Those of a night are dated in their order, like its rows. */
  List<Moment> moments(List<Request> requests);

  /**
   * Tells how far the work is. It throws an unchecked exception, which must pass, if the user has
   * cancelled.
   */
  void progress(int done, int total);
}
