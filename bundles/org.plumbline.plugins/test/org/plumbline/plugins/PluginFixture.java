package org.plumbline.plugins;

import static java.lang.Math.sin;
import static org.plumbline.method.Angles.DEGREE;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.core.notation.Print;
import org.plumbline.fixtures.Books;
import org.plumbline.method.Method;
import org.plumbline.model.Campaign;
import org.plumbline.model.snapshot.SnapshotReader;
import org.plumbline.reduction.input.InstalledMethod;
import org.plumbline.reduction.input.Methods;
import org.plumbline.reduction.result.Results;

/** A book for {@link PlanarMethod}, and its reduction with plug-ins. */
abstract class PluginFixture {
  static final double LATITUDE = 47;

  @TempDir private Path folder;

  static InstalledMethod plugin(Method method) {
    return InstalledMethod.of(method, InstalledMethod.Origin.PLUGIN, "1");
  }

  static Methods with(Method... plugins) {
    return new Methods(
        Stream.concat(Books.METHODS.all().stream(), Stream.of(plugins).map(PluginFixture::plugin))
            .toList());
  }

  static Results reduce(Campaign campaign, Method... plugins) {
    return Books.reduce(new SnapshotReader(with(plugins)).read(campaign));
  }

  /**
   * Stars in the meridian, so that north = sin(δ − φ) and east = 0 by hand. Those of plate b are
   * booked 36″ too far south, and the plate's tilt says so.
   */
  Campaign book(String moreOfNight, String... further) throws IOException {
    var rows =
        new StringBuilder(
            "night,set,method,star,time,ra,dec,diurnal_aberration,north_deg,east_deg,plate\n");
    for (int i = 0; i < 12; i++) {
      double declination = LATITUDE - 5 + i % 4 * 3;
      String time = "3:" + (10 + i) + ":30";
      rows.append(
              String.join(
                  ",",
                  "n",
                  String.valueOf(1 + i / 4),
                  "planar",
                  "s" + i,
                  time,
                  time,
                  Print.exact(declination),
                  "included",
                  Print.exact(sin((declination - LATITUDE) * DEGREE) / DEGREE - i % 2 * 0.01),
                  "0",
                  i % 2 == 0 ? "a" : "B"))
          .append('\n');
    }
    String[] night = moreOfNight.split("=");
    Books.write(
        folder,
        "stations",
        "station,latitude,longitude\nS,47.001,8\n",
        "nights",
        "night,station,date,clock,xp_arcsec,yp_arcsec,"
            + night[0]
            + "\nn,S,2015-10-10,sidereal,0,0,"
            + night[1]
            + "\n",
        "observations",
        rows.toString(),
        "plates",
        "plate,tilt_arcsec\na,0\nb,36\n");
    return Books.read(Books.write(folder, further)).campaign();
  }

  Campaign book() throws IOException {
    return book("my_note=none");
  }
}
