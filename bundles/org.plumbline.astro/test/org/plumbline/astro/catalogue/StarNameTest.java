package org.plumbline.astro.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.astro.place.CatalogueStar;
import org.plumbline.core.notation.Words;
import org.plumbline.fixtures.Books;

/** Star names as almanacs, the IAU and users write them. */
class StarNameTest {
  private static final Catalogue BUILT_IN = new Catalogue(List.of(), List.of());

  /** Sidereal hour angle and declination in degrees, from a navigator's star table for 2016. */
  private static final String NAVIGATIONAL =
      """
      Alpheratz 357.7 29.2; Ankaa 353.2 -42.2; Schedar 349.6 56.6; Diphda 348.9 -17.9
      Achernar 335.4 -57.2; Hamal 328.0 23.5; Acamar 315.3 -40.2; Menkar 314.2 4.2
      Mirfak 308.6 49.9; Aldebaran 290.8 16.5; Rigel 281.2 -8.2; Capella 280.5 46.0
      Bellatrix 278.5 6.4; Elnath 278.2 28.6; Alnilam 275.7 -1.2; Betelgeuse 271.0 7.4
      Canopus 263.9 -52.7; Sirius 258.5 -16.7; Adhara 255.2 -29.0; Procyon 245.0 5.2
      Pollux 243.4 28.0; Avior 234.3 -59.6; Suhail 222.8 -43.5; Miaplacidus 221.6 -69.8
      Alphard 217.9 -8.7; Regulus 207.7 11.9; Dubhe 193.8 61.7; Denebola 182.5 14.5
      Gienah 175.8 -17.6; Acrux 173.1 -63.2; Gacrux 172.0 -57.2; Alioth 166.3 55.9
      Spica 158.5 -11.2; Alkaid 153.0 49.2; Hadar 148.8 -60.4; Menkent 148.1 -36.4
      Arcturus 145.9 19.1; Rigil Kent. 139.8 -60.9; Zuben'ubi 137.1 -16.1; Kochab 137.4 74.1
      Alphecca 126.2 26.7; Antares 112.4 -26.5; Atria 107.4 -69.1; Sabik 102.2 -15.7
      Shaula 96.3 -37.1; Rasalhague 96.1 12.6; Eltanin 90.8 51.5; Kaus Aust. 83.7 -34.4
      Vega 80.6 38.8; Nunki 75.9 -26.3; Altair 62.1 8.9; Peacock 53.3 -56.7
      Deneb 49.5 45.3; Enif 33.8 10.0; Al Na'ir 27.7 -46.9; Fomalhaut 15.4 -29.5
      Markab 13.6 15.3; Polaris 316.7 89.3
      """;

  private static CatalogueStar star(double rightAscension, double declination, String... names) {
    return new CatalogueStar(
        List.of(names),
        rightAscension,
        declination,
        0,
        0,
        0,
        0,
        2000,
        3,
        true,
        "test",
        CatalogueStar.Accuracy.UNSTATED);
  }

  private static String designation(Catalogue catalogue, String name) {
    return catalogue.find(name).map(CatalogueStar::name).orElse("nothing for " + name);
  }

  @Test
  void theNavigationalStarsAreWhereNavigatorsHaveThem() {
    String[] rows = NAVIGATIONAL.split("; |\n");
    assertEquals(57 + 1, rows.length);
    for (String row : rows) {
      String[] cells = row.split(" (?=[-\\d])");
      CatalogueStar star = BUILT_IN.find(cells[0]).orElseThrow(() -> new AssertionError(row));
      double across =
          (360 - star.rightAscension() - Double.parseDouble(cells[1]))
              * Math.cos(Math.toRadians(star.declination()));
      // Sixteen years of precession move a star by up to 0.22°.
      assertEquals(
          0, Math.hypot(across, star.declination() - Double.parseDouble(cells[2])), 0.3, row);
    }
  }

  /** The places are those of the IAU Catalog of Star Names, in degrees. */
  @ParameterizedTest
  @CsvSource({
    "Algedi,304.514,-12.545", "Aljanah,311.553,33.970", "Azmidi,117.324,-24.860",
    "Hatysa,83.858,-5.910", "Imai,183.786,-58.749", "Kurhah,330.948,64.628",
    "Okab,286.353,13.863", "Paikauhale,248.971,-28.216", "Sadalbari,342.501,24.602",
    "Tabit,72.460,6.961", "Tureis,121.886,-24.304", "Ukdah,144.964,-1.143"
  })
  void anIauNameIsAtTheIausPlace(String name, double rightAscension, double declination) {
    CatalogueStar star = BUILT_IN.find(name).orElseThrow();
    assertEquals(rightAscension, star.rightAscension(), 0.001);
    assertEquals(declination, star.declination(), 0.001);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "alpha UMi=1 UMi|1 Urs. Min.|α Urs. Min.|α Urs.Min.|alpha Ursae Min.|α Ursæ Minoris|α UMi.",
        "alpha Gru=Al Na’ir|Al Na`ir|Al Na´ir|Al Naʼir|Al Naʿir|AL-NAIR|Alnair|α Gruis",
        "alpha Boo=α Boötis|α Boo\u0308tis|α Boöt.|16 Boo|16 Boötis",
        "alpha Cen=Rigil Kent|Rigil Kentaurus|α Cent.",
        "alpha2 Lib=Zuben’ubi|Zuben-el-genubi|α² Libr.|9 Lib",
        "alpha2 CVn=α² Can. Ven.|12 Canum Ven.|Cor Caroli",
        "alpha CMa=α Can. Maj.|α Canis Maioris|9 CMa",
        "alpha PsA=α Pisc. Austr.|α Piscis Australis|24 PsA",
        "alpha Cru=α¹ Crucis|α Cruc.",
        "alpha Leo=α Leon.|32 Leonis",
        "beta LMi=β Leo. Min.|β Leonis Min.",
        "beta Peg=β Pegasi|53 Peg",
        "beta Cet=Deneb Kaitos|Diphda|16 Cet",
        "iota Cet=Deneb Kaitos Shemali",
        "gamma Crv=Gienah|Gienah Ghurab|4 Crv",
        "gamma Cas=γ Cassiop.|γ Cassiopejae|gam. Cass.|27 Cas",
        "eta Psc=η Pisc.|Al Pherg|Alpherg",
        "epsilon Per=Áldu|Aldu",
        "p Pup=p Pup|p Puppis",
        "P Pup=P Pup|P Pupp."
      })
  void readsAlmanacSpellings(String spellings) {
    String[] sides = spellings.split("=");
    for (String name : sides[1].split("\\|")) {
      assertEquals(sides[0], designation(BUILT_IN, name));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Kuma,nu1 Dra,nu2 Dra",
    "Girtab,theta Sco,kappa Sco",
    "Zuben Hakrabi,gamma Lib,nu Lib",
    "γ Sagitt.,gamma Sge,gamma Sgr",
    "β Hydr.,beta Hya,beta Hyi",
    "α Urs.,alpha UMa,alpha UMi",
    "α Can.,alpha Cnc,alpha CMa",
    "α Cor.,alpha Crv,alpha CrB"
  })
  void anAmbiguousNameIsRefusedWithItsCandidates(String name, String one, String other) {
    assertEquals(Optional.empty(), BUILT_IN.find(name));
    Books.assertHolds(BUILT_IN.unknown(name), "ambiguous", one, other);
  }

  @Test
  void onlyTheUsersTableSettlesAnAmbiguousName() {
    var lists = List.of(new StarList(List.of(star(17.433, 35.621, "beta And", "Mirak"))));
    assertEquals(Optional.empty(), new Catalogue(List.of(), lists).find("Mirak"));
    assertEquals("beta And", designation(new Catalogue(lists, List.of()), "Mirak"));
  }

  @Test
  void anIauNameOfAStarThatIsNotBuiltInNeedsACatalogue() {
    assertEquals(Optional.empty(), BUILT_IN.find("Fafnir"));
    Books.assertHolds(BUILT_IN.unknown("Fafnir"), "42 Dra");
    var lists = List.of(new StarList(List.of(star(276.496, 65.563, "42 Dra"))));
    assertEquals("42 Dra", designation(new Catalogue(List.of(), lists), "Fafnir"));
  }

  @Test
  void aNameAtTheWrongStarOfAnAddedListIsIgnored() {
    var added = List.of(new StarList(List.of(star(275.328, -2.899, "eta Ser", "Sabik"))));
    assertEquals("eta Oph", designation(new Catalogue(List.of(), added), "Sabik"));
    var own = List.of(new StarList(List.of(star(257.595, -15.725, "Sabik"))));
    assertEquals("eta Ser", designation(new Catalogue(own, added), "η Ser"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "FK5 907",
        "FK4 907",
        "fk5-907",
        "FK 5 No. 907",
        "SAO 308",
        "SAO308",
        "HD 8890",
        "HR 424",
        "HIP 11768",
        "BD+88 8",
        "BD +88°8",
        "BD−12 6327",
        "CD-38 245"
      })
  void aNumberThatNoCatalogueHasSaysSo(String name) {
    assertEquals(Optional.empty(), BUILT_IN.find(name));
    String message = BUILT_IN.unknown(name);
    Books.assertHolds(message, name, "catalogue number", "cannot resolve", "stars table");
    assertFalse(message.contains("nearest"), message);
    assertEquals(name.startsWith("H"), message.contains("data add"), message);
    var own = List.of(new StarList(List.of(star(1, 2, name))));
    assertEquals(name, designation(new Catalogue(own, List.of()), name));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A-1|A1",
        "S 1.1|S 11",
        "A-B|AB",
        "Star A|StarA",
        "Müller|Muller",
        "S'|S",
        "Vega′|Vega",
        "North Cent|North Cen",
        "1 1 Urs. Min.|11 Urs. Min."
      })
  void theUsersOwnNamesStayApart(String pair) {
    String[] names = pair.split("\\|");
    assertNotEquals(StarNames.key(names[0]), StarNames.key(names[1]));
  }

  @Test
  void madeUpNamesShareAKeyOnlyIfTheyDifferInCaseOrSpacing() {
    var random = new Random(1927);
    String signs = "ASö12 .-'";
    Map<String, String> seen = new HashMap<>();
    for (int i = 0; i < 20_000; i++) {
      var name = new StringBuilder("S");
      random
          .ints(random.nextInt(5), 0, signs.length())
          .forEach(at -> name.append(signs.charAt(at)));
      // A lone digit between spaces is read as an index.
      String plain = Words.key(StarNames.spell(name.toString()));
      assertEquals(plain, seen.computeIfAbsent(StarNames.key(name.toString()), any -> plain));
    }
  }

  @Test
  void everyBuiltInNameFindsItsOwnStarHoweverItIsPunctuated() {
    var random = new Random(57);
    Map<String, CatalogueStar> owners = new HashMap<>();
    for (CatalogueStar star : StarList.builtIn().stars()) {
      for (String name : star.names()) {
        assertSame(star, owners.computeIfAbsent(StarNames.key(name), any -> star), name);
        assertEquals(star.name(), designation(BUILT_IN, name));
        if (name.matches("[A-Z][a-z]{3,}( [A-Za-z]{4,})?")) {
          String respelt = respelt(name, random);
          assertEquals(star.name(), designation(BUILT_IN, respelt), respelt);
        }
      }
    }
  }

  private static String respelt(String name, Random random) {
    // No space is put in, since that can make a designation: Armus is not the variable AR Mus.
    String marks = "'’`ʼ-.";
    String text =
        new StringBuilder(name.replace(" ", ""))
            .insert(2, marks.charAt(random.nextInt(marks.length())))
            .toString()
            .replace("a", random.nextBoolean() ? "a" : "ā");
    return random.nextBoolean() ? text : text.toUpperCase(Locale.ROOT) + ".";
  }
}
