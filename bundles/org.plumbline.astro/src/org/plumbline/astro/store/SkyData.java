package org.plumbline.astro.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.plumbline.astro.catalogue.Catalogue;
import org.plumbline.astro.place.Ephemeris;
import org.plumbline.astro.time.OrientationSeries;
import org.plumbline.astro.time.TimeScales;
import org.plumbline.core.notation.Days;

/** The data of one folder, each part read when first needed. Safe to share between threads. */
public final class SkyData {
  /** Earth orientation, and the series it comes from. */
  public record Orientation(OrientationSeries.Entry value, String source) {}

  interface Loader<T> {
    T load() throws IOException;
  }

  private final Supplier<TimeScales> timeScales;
  private final Supplier<Catalogue> catalogue;
  private final Supplier<List<OrientationSeries>> series;

  /** The accessors throw {@link UncheckedIOException} if a stored file is damaged. */
  public SkyData(DataFolder folder) {
    timeScales = once(folder::timeScales);
    catalogue = once(folder::catalogue);
    series = once(folder::orientation);
  }

  public TimeScales timeScales() {
    return timeScales.get();
  }

  public Catalogue catalogue() {
    return catalogue.get();
  }

  /** From the best series that has the day (UTC, MJD); measured values before predictions. */
  public Optional<Orientation> orientation(double day) {
    return series.get().stream()
        .flatMap(
            one ->
                one.at(day, timeScales()).map(entry -> new Orientation(entry, one.name())).stream())
        .sorted(Comparator.comparing(found -> found.value().predicted()))
        .findFirst();
  }

  static <T> Supplier<T> once(Loader<T> loader) {
    return new Supplier<>() {
      private volatile T value;

      @Override
      public T get() {
        return value != null ? value : load();
      }

      private synchronized T load() {
        try {
          if (value == null) {
            value = loader.load();
          }
          return value;
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    };
  }

  /**
   * Loads the series, the stars and the Earth's orientation on another core, while a book is read.
   */
  public SkyData loadAhead() {
    inBackground(
        () -> {
          new Ephemeris().sun(0);
          series.get();
          catalogue();
        });
    return this;
  }

  /** Begins with the series alone, before there is a folder. */
  public static void loadSeriesAhead() {
    inBackground(() -> new Ephemeris().sun(0));
  }

  /** Likewise computes precession and nutation for the nights of these dates. */
  public void computeAhead(List<LocalDate> dates) {
    inBackground(
        () ->
            dates.stream()
                .mapToDouble(date -> Days.of(date) + 1 - Days.J2000)
                .filter(Ephemeris::covers)
                .forEach(new Ephemeris()::sun));
  }

  /** What fails here fails again, with its message, where it is needed. */
  private static void inBackground(Runnable work) {
    CompletableFuture.runAsync(
        work,
        task -> {
          var thread = new Thread(task, "Sky data");
          thread.setDaemon(true);
          thread.start();
        });
  }
}
