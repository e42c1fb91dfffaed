package org.plumbline.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WildcardsTest {
  @ParameterizedTest
  @CsvSource({
    "*.fits, a1.fits a2.FITS b[1].fits",
    "a?.fits, a1.fits a2.FITS",
    "b[1].*, b[1].fits",
    "n*/*.fits, n1/c.fits n2/d.fits",
    "n*/c.fits, n1/c.fits",
    "*.tif, *.tif",
    "missing.fits, missing.fits"
  })
  void aPatternGivesItsFilesInOrderOrElseItself(String pattern, String files, @TempDir Path folder)
      throws IOException {
    for (String name :
        List.of("b[1].fits", "a2.FITS", "a1.fits", ".hidden.fits", "n2/d.fits", "n1/c.fits")) {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.createFile(folder.resolve(name));
    }
    String base = folder + File.separator;
    assertEquals(
        Stream.of(files.split(" ")).map(name -> base + name).toList(),
        Wildcards.expand(base + pattern));
  }
}
