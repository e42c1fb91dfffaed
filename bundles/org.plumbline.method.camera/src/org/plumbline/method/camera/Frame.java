package org.plumbline.method.camera;

import java.util.List;
import java.util.Map;
import org.plumbline.image.match.Match;
import org.plumbline.image.match.Point;
import org.plumbline.image.match.Similarity;
import org.plumbline.image.match.Tangent;

/**
 * A frame whose stars are identified.
 *
 * @param pixel radians
 * @param placeErrors by star, the standard deviation of its listed place, in radians
 */
record Frame(
    FrameRow row,
    String reading,
    List<Match> matches,
    boolean mirrored,
    double pixel,
    Map<String, Double> placeErrors) {
  Frame with(List<Match> others) {
    return new Frame(row, reading, others, mirrored, pixel, placeErrors);
  }

  /** Its set, as a key. */
  List<String> set() {
    return List.of(FrameRow.key(row.get("night")), FrameRow.key(row.get("set")));
  }

  List<Point> sky() {
    return matches.stream().map(match -> Tangent.UP.project(match.star().direction())).toList();
  }

  /** From the sky about the book's zenith to pixels. */
  Similarity plate() {
    return Similarity.fit(
        sky(),
        matches.stream().map(match -> Point.of(match.centroid())).toList(),
        matches.stream()
            .mapToDouble(match -> 1 / (match.centroid().variance() + placeVariance(match)))
            .toArray(),
        mirrored);
  }

  /** In square pixels. */
  double placeVariance(Match match) {
    return Math.pow(placeErrors.get(match.star().name()) / pixel, 2);
  }
}
