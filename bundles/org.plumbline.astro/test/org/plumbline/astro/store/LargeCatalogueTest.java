package org.plumbline.astro.store;

import static java.lang.Math.PI;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.api.internal.DataImport;
import org.plumbline.astro.catalogue.Catalogue;
import org.plumbline.astro.place.CatalogueStar;
import org.plumbline.core.fault.FileFault;
import org.plumbline.fixtures.Books;
import org.plumbline.method.Angles;
import org.plumbline.model.Campaign;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.PointingResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.SetResult;
import org.plumbline.reduction.sky.Clocks;

/** Tycho-2 and Gaia, built in and added. The added rows are made up. */
class LargeCatalogueTest {
  private static final String GAIA =
      "designation,source_id,ra,dec,parallax,pmra,pmdec,ra_error,dec_error,pmra_error,pmdec_error,phot_g_mean_mag\n";

  @TempDir private Path folder;

  private Catalogue add(String content) throws IOException {
    var store = new DataFolder(folder.resolve("data"));
    DataImport.add(store, Files.writeString(folder.resolve("file.txt"), content));
    return new SkyData(store).catalogue();
  }

  private static String tychoRow(
      int star, double rightAscension, double declination, String hipparcos) {
    return String.format(
        Locale.ROOT,
        "9600 %05d 1| |%12.8f|%12.8f|   30.0|  -40.0| 12| 12| 2.0| 2.0|1990.00|1992.00| 8|1.0|0.8|1.0|0.7|10.500|0.038| 9.500|0.015|999|T|%6s   |%12.8f|%12.8f|1.81|1.52|  9.3| 12.7| |-0.2\n",
        star,
        rightAscension,
        declination,
        hipparcos,
        rightAscension,
        declination);
  }

  @Test
  void numbersFindTheBrightStarBeforeTychos() {
    Catalogue catalogue = Books.DATA.catalogue();
    for (String name : List.of("HIP 11767", "TYC 4628-237-1", "tyc 4628 00237 1", "TYC 4628-237")) {
      assertEquals(catalogue.find("Polaris"), catalogue.find(name), name);
    }
    CatalogueStar faint = catalogue.find("HIP 46701").orElseThrow();
    assertEquals(List.of("HIP 46701", "TYC 8592-2561-1"), faint.names());
    assertEquals("built-in Tycho-2", faint.source());
    // 0.9 mas a year since 1991.4.
    assertEquals(82, faint.errorAt(1900), 1);
  }

  @Test
  void aStarsOwnErrorIsInItsWeightAndResultsNameItsCatalogue() throws IOException {
    Campaign book = Books.simulate(Books.programme("horrebow-talcott", 47, Clocks.UTC, 2), 1, 0);
    Results results = Books.reduce(book);
    assertEquals(
        Set.of("built-in Tycho-2", "built-in bright stars"), results.starsByCatalogue().keySet());
    for (SetResult set : results.sets().toList()) {
      // φ is the mean of two stars, each with m* = 0.15″ and its own error.
      double variance =
          set.pointings().stream()
              .map(PointingResult::target)
              .distinct()
              .mapToDouble(
                  name ->
                      0.0225
                          + Math.pow(
                              Books.DATA.catalogue().find(name).orElseThrow().errorAt(2015.8)
                                  / 1000,
                              2))
              .sum();
      assertEquals(
          variance / 4,
          set.budgets().get().get(Estimate.LATITUDE).stars() / (ARCSECOND * ARCSECOND),
          5e-5);
    }
  }

  @Test
  void aFieldHasExactlyTheStarsWithinItsRadius() throws IOException {
    var random = new Random(3);
    var places = new ArrayList<Vector3D>();
    var rows = List.of(new StringBuilder(), new StringBuilder());
    for (int star = 0; star < 5000; star++) {
      places.add(new Vector3D(2 * PI * random.nextDouble(), PI * (random.nextDouble() - 0.5)));
      rows.get(star % 2)
          .append(
              tychoRow(
                  star,
                  Angles.positive(places.get(star).getAlpha()) / DEGREE,
                  places.get(star).getDelta() / DEGREE,
                  ""));
    }
    add(rows.get(0).toString());
    add(rows.get(1).toString());
    Catalogue catalogue = add(rows.get(0).toString());
    for (int trial = 0; trial < 200; trial++) {
      double rightAscension = trial % 5 == 0 ? 0 : 360 * random.nextDouble();
      double declination = trial % 7 == 0 ? 90 : 180 * random.nextDouble() - 90;
      double radius = 10 * random.nextDouble();
      var centre = new Vector3D(rightAscension * DEGREE, declination * DEGREE);
      assertEquals(
          places.stream().filter(place -> Vector3D.angle(place, centre) <= radius * DEGREE).count(),
          catalogue.around(rightAscension, declination, radius).size());
    }
  }

  @Test
  void addedStarsAreFoundByTheirNumbers() throws IOException {
    CatalogueStar tycho = add(tychoRow(7, 12.5, -3.25, "999001")).find("HIP 999001").orElseThrow();
    assertEquals(List.of("HIP 999001", "TYC 9600-7-1"), tycho.names());
    assertEquals(
        List.of(12.5, -3.25, 30.0, -40.0, 2000.0),
        List.of(
            tycho.rightAscension(),
            tycho.declination(),
            tycho.motionInRightAscension(),
            tycho.motionInDeclination(),
            tycho.epoch()));
    assertEquals(9.41, tycho.magnitude(), 1e-6);
    assertEquals(13, tycho.errorAt(1991), 1e-6);
    Catalogue catalogue =
        add(
            GAIA
                + "\"Gaia DR2 6917528443525529728\",6917528443525529728,315.5,-0.25,2.5,1.5e1,-4,0.1,0.1,0.2,0.2,8.5\nGaia DR3 5,5,1,2,,,,1,1,,,20\n");
    CatalogueStar gaia = catalogue.find("Gaia DR2 6917528443525529728").orElseThrow();
    assertEquals(
        List.of(315.5, 15.0, 2.5, 2015.5),
        List.of(
            gaia.rightAscension(), gaia.motionInRightAscension(), gaia.parallax(), gaia.epoch()));
    assertEquals(300, catalogue.find("Gaia 5").orElseThrow().errorAt(2026), 0.01);
    assertEquals(Optional.of(tycho), catalogue.find("TYC 9600-7-1"));
  }

  @Test
  void aFaultyFileNamesItsLineAndChangesNothing() throws IOException {
    String row = tychoRow(7, 12.5, -3.25, "");
    add(row);
    Map.of(
            tychoRow(8, 1, 1, "") + row.substring(0, 90),
            ":2: ",
            GAIA + "Gaia DR3 5,5,1,2,,,,1,1,,,20\nGaia DR3 6,6.1E+18,1,2,,,,1,1,,,20\n",
            ":3: ",
            "source_id,ra,dec\n1,2,3\n",
            "lacks pmra, pmdec, ref_epoch")
        .forEach(
            (content, expected) ->
                assertTrue(
                    assertThrows(FileFault.class, () -> add(content))
                        .getMessage()
                        .contains(expected),
                    expected));
    assertEquals(1, add(row).around(6, 0, 10).size());
  }
}
