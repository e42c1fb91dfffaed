package org.plumbline.reduction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.method.Angles.DEGREE;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.fixtures.Books;
import org.plumbline.model.Campaign;
import org.plumbline.model.book.Fields;
import org.plumbline.reduction.result.Results;

/** A station 279 m from a pole, where a small step to the east is a large change of longitude. */
class NearPoleTest {
  private static final double LATITUDE = -89.9975;
  private static final double LONGITUDE = 139.27;

  /** The simulated readings have no noise; in arcseconds on the sky. */
  private static final double EXACT = 0.005;

  /** The starting positions are up to 1.4 km off, and the last lies beyond the pole. */
  @ParameterizedTest
  @CsvSource({"-89.99666667, 139.43666667", "-89.99, 100", "-89.99, -40"})
  void thePositionIsFoundAndNothingIsBlamed(String latitude, String longitude) throws IOException {
    Campaign campaign = Books.campaign("beside-the-pole");
    Books.editor(campaign).set(campaign.getStations().get(0), Fields.LATITUDE, latitude);
    Books.editor(campaign).set(campaign.getStations().get(0), Fields.LONGITUDE, longitude);
    Results results = Books.reduce(campaign);

    double east = 3600 * Math.cos(LATITUDE * DEGREE);
    assertEquals(LATITUDE, Books.value(results, "station", "Pole", "latitude"), EXACT / 3600);
    assertEquals(LONGITUDE, Books.value(results, "station", "Pole", "longitude"), EXACT / east);
    for (double sigma :
        List.of(
            Books.sigma(results, "station", "Pole", "latitude") * 3600,
            Books.sigma(results, "station", "Pole", "longitude") * east)) {
      assertTrue(sigma > 0.2 && sigma < 0.6, sigma + "″ on the sky");
    }
    assertEquals(List.of(), results.decisions());
    assertEquals(List.of(), results.faults().stream().filter(fault -> !fault.isNote()).toList());
  }
}
