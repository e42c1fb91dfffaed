package org.plumbline.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.core.Version;
import org.plumbline.fixtures.Examples;
import org.plumbline.fixtures.Needs;

/** What can be tried of each system's package on Linux. */
class PackagesTest extends ProductFixture {
  private static final String ZURICH = "clock correction  +3.98 s";

  private static Product.Run run(Map<String, String> environment, Object... command)
      throws IOException {
    return product
        .execute(environment, Stream.of(command).map(Object::toString).toList())
        .succeeded();
  }

  private Path unpack(String system, Path into) throws IOException {
    run(
        Map.of(),
        "tar",
        "-xzf",
        Product.ARCHIVES.resolve("plumbline-" + system + ".tar.gz"),
        "-C",
        Files.createDirectories(into));
    return into;
  }

  private static List<String> jars(Path install) throws IOException {
    try (Stream<Path> files = Files.list(install.resolve("plugins"))) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }

  @Test
  void itRunsFromAFolderThatNoUrlCouldName() throws IOException {
    Path odd = unpack("linux.gtk.x86_64", folder.resolve("C# 100%")).resolve("plumbline");
    Map<String, String> home =
        Map.of("PLUMBLINE_HOME", odd.resolveSibling("my %41 #1, too!").toString());
    for (int start = 0; start < 2; start++) {
      Examples.assertHolds(
          run(home, odd.resolve("plumbline"), "reduce", odd.resolve("examples/zurich-1927")).out(),
          ZURICH);
    }
    run(
        home,
        odd.resolve("plumbline"),
        "plugins",
        "install",
        Examples.FIXTURES.resolve("frozen/meridian-api-1.0.jar"));
    Examples.assertHolds(run(home, odd.resolve("plumbline"), "methods").out(), "meridian ");
    assertFalse(Files.exists(folder.resolve("C")));
  }

  @Test
  @Needs({"dpkg-deb", "desktop-file-validate"})
  void theDebHoldsAProductThatRunsWithItsMenuEntryAndManualPage() throws IOException {
    run(
        Map.of(),
        "dpkg-deb",
        "-x",
        Product.ARCHIVES.resolve("plumbline_" + Version.number() + "_amd64.deb"),
        folder);
    Path share = folder.resolve("usr/share");
    Examples.assertHolds(
        run(
                Map.of(),
                folder.resolve("usr/bin/plumbline"),
                "reduce",
                share.resolve("doc/plumbline/examples/zurich-1927"))
            .out(),
        ZURICH);
    assertEquals(
        "",
        run(Map.of(), "desktop-file-validate", share.resolve("applications/plumbline.desktop"))
            .out());
    Examples.assertHolds(
        Files.readString(share.resolve("mime/packages/plumbline.xml")), "*.campaign");
    Examples.assertHolds(
        run(Map.of(), "gzip", "-dc", share.resolve("doc/plumbline/changelog.gz")).out(),
        "plumbline (" + Version.number() + ")");
    assertTrue(Files.exists(share.resolve("icons/hicolor/scalable/apps/plumbline.svg")));
    Examples.assertHolds(
        run(Map.of(), "gzip", "-dc", share.resolve("man/man1/plumbline.1.gz")).out(),
        ".SS plumbline reduce INPUT",
        ".SS plumbline data add",
        "\\-\\-pixel ARCSEC");
    Examples.assertHolds(
        run(
                Map.of(),
                "dpkg-deb",
                "-c",
                Product.ARCHIVES.resolve("plumbline_" + Version.number() + "_arm64.deb"))
            .out(),
        "org.eclipse.swt.gtk.linux.aarch64");
  }

  @ParameterizedTest
  @CsvSource({"aarch64, arm64", "x86_64, x86_64"})
  void theMacApplicationStartsTheWorkbenchAndItsCommandsRun(String processor, String name)
      throws IOException {
    Path contents = unpack("macosx.cocoa." + processor, folder).resolve("plumbline.app/Contents");
    Examples.assertHolds(
        Files.readString(contents.resolve("Info.plist")),
        "<key>CFBundleExecutable</key><string>plumbline</string>",
        "<array><string>" + name + "</string></array>",
        "<string>" + Version.number() + "</string>");
    assertTrue(Files.exists(contents.resolve("Resources/plumbline.icns")));
    assertTrue(
        jars(contents.resolve("Eclipse")).stream()
            .anyMatch(jar -> jar.startsWith("org.eclipse.swt.cocoa.macosx." + processor)));
    Path java =
        Files.writeString(
            Files.createDirectories(folder.resolve("jdk/bin")).resolve("java"),
            "#!/bin/sh\necho \"$@\"\n");
    assertTrue(java.toFile().setExecutable(true));
    Examples.assertHolds(
        run(
                Map.of("JAVA_HOME", folder.resolve("jdk").toString()),
                contents.resolve("MacOS/plumbline"))
            .out(),
        "/launcher.jar workbench");
    Examples.assertHolds(
        run(
                Map.of(),
                contents.resolve("Eclipse/plumbline"),
                "reduce",
                product.example("zurich-1927"))
            .out(),
        ZURICH);
  }

  private Path windows(Path into) throws IOException {
    run(
        Map.of(),
        "sh",
        "-c",
        "cd \"$1\" && jar xf \"$2\"",
        "sh",
        Files.createDirectories(into),
        Product.ARCHIVES.resolve("plumbline-win32.win32.x86_64.zip"));
    return into.resolve("plumbline");
  }

  /**
   * In the PE format, the subsystem stands 92 bytes behind the signature: 2 has windows, and 3 a
   * console.
   */
  @Test
  @Needs("x86_64-w64-mingw32-gcc")
  void theWindowsArchiveHasAConsoleAndAWindowedProgram() throws IOException {
    Path install = windows(folder);
    for (var program : Map.of("plumbline.exe", 3, "plumbline-workbench.exe", 2).entrySet()) {
      var bytes =
          ByteBuffer.wrap(Files.readAllBytes(install.resolve(program.getKey())))
              .order(ByteOrder.LITTLE_ENDIAN);
      assertEquals(program.getValue(), bytes.getShort(bytes.getInt(0x3c) + 92));
    }
  }

  /** A stand-in for java.exe prints what it gets, and ends with 7. */
  @Test
  @Needs({"x86_64-w64-mingw32-gcc", "wine"})
  void underWineTheProgramPassesEveryLetterAndTheExitCode() throws IOException {
    Path install = windows(folder.resolve("Программы"));
    Path source =
        Files.writeString(
            folder.resolve("java.c"),
            """
     #include <stdio.h>
     #include <windows.h>
     int main(void) {
       char text[999];
       WideCharToMultiByte(CP_UTF8, 0, _wgetenv(L"PLUMBLINE_ARGUMENT_2"), -1, text, 999, NULL, NULL);
       char *jar = __argv[__argc - 1];
       printf("%s|%s|%s", text, GetFileAttributesA(jar) == INVALID_FILE_ATTRIBUTES ? "lost" : "found", GetCommandLineA());
       return 7;
     }
     """);
    run(
        Map.of(),
        "x86_64-w64-mingw32-gcc",
        source,
        "-o",
        Files.createDirectories(folder.resolve("jdk/bin")).resolve("java.exe"));
    Map<String, String> wine =
        Map.of(
            "WINEPREFIX",
            folder.resolve("wine").toString(),
            "WINEDEBUG",
            "-all",
            "WINEDLLOVERRIDES",
            "mscoree,mshtml=",
            "LC_ALL",
            "C.UTF-8",
            "JAVA_HOME",
            "Z:" + folder.resolve("jdk"));
    Product.Run started =
        product.execute(
            wine,
            List.of(
                "wine", install.resolve("plumbline.exe").toString(), "star", "α UMi \"Звезда\""));
    run(wine, "wineserver", "-w");
    assertEquals(7, started.code(), started.err());
    Examples.assertHolds(
        started.out(),
        "α UMi \"Звезда\"|found|",
        "-XX:TieredStopAtLevel=1",
        "-XX:+UseParallelGC",
        "-Dplumbline.argumentsInEnvironment=2 -jar");
  }

  @Test
  void theNoticeNamesEveryJarAndItsTextsAreShipped() throws IOException {
    Function<String, List<String>> quoted =
        cell ->
            Pattern.compile("`(.*?)`")
                .matcher(cell)
                .results()
                .map(found -> found.group(1))
                .toList();
    List<String> jars = jars(product.install());
    var unnamed =
        new ArrayList<>(jars.stream().filter(jar -> !jar.startsWith("org.plumbline")).toList());
    for (String[] row :
        Files.readAllLines(product.install().resolve("NOTICE.md")).stream()
            .map(line -> line.split("\\|"))
            .filter(cells -> cells.length == 5)
            .toList()) {
      for (String start : quoted.apply(row[2])) {
        assertTrue(jars.stream().anyMatch(jar -> jar.startsWith(start)), start + " is not shipped");
        unnamed.removeIf(jar -> jar.startsWith(start));
      }
      for (String text : quoted.apply(row[4])) {
        // Reading fails unless the file is text in UTF-8.
        assertTrue(
            Files.readString(product.install().resolve("licenses/" + text)).length() > 500, text);
      }
    }
    assertEquals(List.of(), unnamed);
    Examples.assertHolds(
        Files.readString(product.install().resolve("licenses/pdfbox.txt")),
        "Reserved Font Name Liberation",
        "SIL OPEN FONT LICENSE");
  }

  /** A new version of a library may bring other terms. */
  @ParameterizedTest
  @CsvSource({
    "org.apache.pdfbox_, META-INF/LICENSE, pdfbox",
    "de.siegmar, META-INF/LICENSE, fastcsv",
    "com.github.weisj, META-INF/LICENSE, jsvg",
    "org.commonmark_, META-INF/LICENSE.txt, commonmark",
    "org.eclipse.collections.api, LICENSE-EDL-1.0.txt, edl-1.0",
    "org.plumbline.report, NOTICE, dejavu",
    "org.plumbline.astro.data, NOTICE, data"
  })
  void aShippedTextIsThatOfItsJar(String start, String entry, String text) throws IOException {
    try (var jar =
        new ZipFile(
            product
                .install()
                .resolve("plugins")
                .resolve(
                    jars(product.install()).stream()
                        .filter(name -> name.startsWith(start))
                        .findFirst()
                        .orElseThrow())
                .toFile())) {
      assertEquals(
          new String(jar.getInputStream(jar.getEntry(entry)).readAllBytes(), UTF_8)
              .replace("\r", ""),
          Files.readString(product.install().resolve("licenses/" + text + ".txt")));
    }
  }

  @Test
  void theP2DirectorInstallsTheFeatureFromItsRepository() throws IOException {
    Path repository = Product.ARCHIVES.resolve("plumbline-p2-" + Version.number() + ".zip");
    run(
        Map.of(),
        Examples.ROOT.resolve("mvnw"),
        "-B",
        "-q",
        "org.eclipse.tycho:tycho-p2-director-plugin:"
            + System.getProperty("tycho.version")
            + ":director",
        "-Drepositories=jar:" + repository.toUri() + "!/",
        "-DinstallIUs=org.plumbline.feature.feature.group",
        "-Ddestination=" + folder,
        "-Dp2os=linux",
        "-Dp2ws=gtk",
        "-Dp2arch=x86_64");
    Predicate<String> ours = jar -> jar.startsWith("org.plumbline");
    assertEquals(
        jars(product.install()).stream().filter(ours).sorted().toList(),
        jars(folder).stream().filter(ours).sorted().toList());
  }
}
