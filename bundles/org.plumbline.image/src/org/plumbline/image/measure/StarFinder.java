package org.plumbline.image.measure;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.plumbline.image.file.StarImage;

/**
 * Measures the stars of an image. Its bright stars give the outline, trailed or not, with which all
 * are fitted, from the brightest down.
 */
public final class StarFinder {
  /** So many stars give the outline, of so many peaks that are tried. */
  private static final int FOR_OUTLINE = 21;

  private static final int MOST_TRIED = 500;

  /** A peak of less than so many times its noise has no outline worth measuring. */
  private static final double CLEAR = 10;

  /**
   * Distances in σ: a peak within the first is the same star, and stars within the second disturb
   * each other.
   */
  private static final double SAME = 2;

  private static final double NEAR = 6.5;

  /**
   * A star nearer than so many σ to a brighter one, or to one of a fifth of its light, is a blend.
   */
  private static final double BLENDED = 3.5;

  private static final double FAINT_COMPANION = 0.2;

  /**
   * A star is deformed if its elongation passes this, and so many times both its error and the
   * frame's usual one.
   */
  private static final double ROUND = 0.06;

  private static final double DEFORMED = 4;

  /** The standard deviation of a saturated star's centre, in pixels. */
  private static final double SATURATED_ERROR = 0.1;

  /** The smoothing suits stars up to this σ, in pixels. */
  private static final double NARROW = 1.2;

  private final Light light;
  private final Outline outline;
  private final List<Moments> saturated = new ArrayList<>();
  private final List<StarFit> fitted = new ArrayList<>();

  private StarFinder(Light light, Outline outline) {
    this.light = light;
    this.outline = outline;
  }

  /** The brightest first. The image's pixels are used up. */
  public static List<Centroid> find(StarImage image) {
    var light = new Light(image);
    List<Peaks.Peak> peaks = Peaks.find(light, 1);
    Optional<Outline> outline = outline(light, peaks);
    if (outline.isEmpty()) {
      return List.of();
    }
    int binning =
        (int)
            Math.min(
                outline.get().narrowest() / NARROW + 0.5,
                Math.min(light.width, light.height) / 8.0);
    var finder = new StarFinder(light, outline.get());
    (binning > 1 ? Peaks.find(light, binning) : peaks).forEach(finder::measure);
    return finder.centroids();
  }

  private static Optional<Outline> outline(Light light, List<Peaks.Peak> peaks) {
    var stars = new ArrayList<Moments>();
    var full = new ArrayList<Moments>();
    for (Peaks.Peak peak : peaks.subList(0, Math.min(MOST_TRIED, peaks.size()))) {
      if (stars.size() == FOR_OUTLINE
          || peak.significance() < CLEAR && stars.size() >= FOR_OUTLINE / 4) {
        break;
      }
      if (!HotPixels.isSpike(light, peak)
          && !covers(stars, peak.x(), peak.y(), BLENDED)
          && !covers(full, peak.x(), peak.y(), BLENDED)) {
        Moments.of(light, peak.x(), peak.y(), Outline.round(1.5))
            .ifPresent(
                star ->
                    (light.has(light.saturated, star.x(), star.y(), 1) ? full : stars).add(star));
      }
    }
    List<Moments> used = stars.isEmpty() ? full : stars;
    return used.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Outline(
                    median(used, Outline::xx), median(used, Outline::xy), median(used, Outline::yy))
                .widened());
  }

  private static double median(List<Moments> stars, ToDoubleFunction<Outline> part) {
    return Mesh.median(stars.stream().map(Moments::outline).mapToDouble(part).toArray());
  }

  private static boolean covers(List<Moments> stars, double x, double y, double reach) {
    for (Moments star : stars) {
      if (star.outline().squared(x - star.x(), y - star.y()) < reach * reach) {
        return true;
      }
    }
    return false;
  }

  private void measure(Peaks.Peak peak) {
    if (!isFree(peak.x(), peak.y())) {
      return;
    }
    HotPixels.mend(light, peak.x(), peak.y(), outline);
    if (light.has(light.saturated, peak.x(), peak.y(), 1)) {
      // Its top is cut off, but it is still symmetric.
      Moments.of(light, peak.x(), peak.y(), outline)
          .filter(star -> isFree(star.x(), star.y()))
          .ifPresent(saturated::add);
      return;
    }
    var star = new StarFit(light, outline, peak.x(), peak.y());
    if (star.fit() && isFree(star.x(), star.y())) {
      star.paint(-1);
      fitted.add(star);
    }
  }

  private boolean isFree(double x, double y) {
    return !covers(saturated, x, y, BLENDED) && within(x, y, SAME).isEmpty();
  }

  private List<StarFit> within(double x, double y, double reach) {
    double most = reach * sqrt(outline.xx());
    var near = new ArrayList<StarFit>(0);
    for (StarFit star : fitted) {
      if (abs(star.x() - x) < most && outline.squared(star.x() - x, star.y() - y) < reach * reach) {
        near.add(star);
      }
    }
    return near;
  }

  /** Neighbours are fitted again, each with the others taken off. */
  private void separate() {
    List<StarFit> crowded =
        new ArrayList<>(
            fitted.stream().filter(star -> within(star.x(), star.y(), NEAR).size() > 1).toList());
    for (int round = 0; round < 3; round++) {
      for (StarFit star : List.copyOf(crowded)) {
        star.paint(1);
        if (star.fit()) {
          star.paint(-1);
        } else {
          crowded.remove(star);
          fitted.remove(star);
        }
      }
    }
  }

  private List<Centroid> centroids() {
    separate();
    double[] elongations = fitted.stream().mapToDouble(StarFit::elongation).toArray();
    double usual =
        Mesh.median(Arrays.copyOf(elongations, Math.min(FOR_OUTLINE, elongations.length)));
    var all = new ArrayList<Centroid>();
    saturated.stream()
        .filter(star -> isWhole(star.x(), star.y(), star.outline()))
        .forEach(
            star ->
                all.add(
                    new Centroid(
                        star.x(), star.y(), SATURATED_ERROR, SATURATED_ERROR, star.flux(), false)));
    for (int i = 0; i < elongations.length; i++) {
      StarFit star = fitted.get(i);
      boolean deformed =
          elongations[i] > Math.max(ROUND, DEFORMED * Math.max(usual, star.elongationError()));
      boolean joined =
          within(star.x(), star.y(), BLENDED).stream()
              .anyMatch(other -> other != star && other.top() > FAINT_COMPANION * star.top());
      if (isWhole(star.x(), star.y(), outline)) {
        all.add(star.centroid(deformed || joined));
      }
    }
    all.sort(Comparator.comparingDouble(star -> -star.flux()));
    return all;
  }

  /** Neither the edge nor missing pixels cut into it. */
  private boolean isWhole(double x, double y, Outline own) {
    return Math.min(x, light.width - 1 - x) > SAME * sqrt(own.xx())
        && Math.min(y, light.height - 1 - y) > SAME * sqrt(own.yy())
        && !light.has(light.missing, x, y, SAME * own.widest());
  }
}
