package org.plumbline.unit;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass.Predicates;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.reduction.clock.Clocks;

/** Holds the layout of docs/architecture.md, on the classes of every bundle as they were built. */
class LayoutTest {
  private static final String ROOT = "org.plumbline.";
  private static final List<String> LADDER =
      List.of(
          "input", "adjust", "clock", "set", "night", "station", "network", "geoid", "result",
          "check", "reread");

  private static JavaClasses classes;

  @BeforeAll
  static void read() throws IOException {
    try (Stream<Path> bundles = Files.list(Books.ROOT.resolve("bundles"))) {
      classes =
          new ClassFileImporter()
              .importPaths(
                  bundles
                      .map(bundle -> bundle.resolve("target/classes"))
                      .filter(Files::exists)
                      .toList());
    }
  }

  private static String[] packages(String names) {
    return Stream.of(names.split(" ")).map(name -> ROOT + name).toArray(String[]::new);
  }

  @ParameterizedTest
  @CsvSource({
    "core.., core..",
    "astro.., core.. astro..",
    "method.., method.. image..",
    "image.., method image..",
    "ui.camera, ui.camera method method.exchange method.camera image.. workbench",
    "reduction.., core.. astro.. method reduction..",
    "analysis.. planning.., core.. astro.. method reduction.. analysis.. planning..",
    "model.book model.file model.edit, core.. model model.book model.file model.edit model.identity",
    "model.snapshot, core.. astro.. method model.. reduction.input reduction.clock",
    "io.., core.. method.exchange model model.book model.file io..",
    "report.., core.. astro.. method method.exchange reduction.. analysis.. planning.. io report.."
  })
  void aBundleUsesOnlyThoseBelowIt(String users, String allowed) {
    noClasses()
        .that()
        .resideInAnyPackage(packages(users))
        .should()
        .dependOnClassesThat(
            Predicates.resideInAPackage(ROOT + ".")
                .and(Predicates.resideOutsideOfPackages(packages(allowed))))
        .check(classes);
  }

  @Test
  void theEngineAndTheReportsKnowNoEmfAndNoOsgi() {
    noClasses()
        .that()
        .resideInAnyPackage(packages("core.. astro.. method reduction.. analysis.. planning.."))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.eclipse..", "org.osgi..")
        .check(classes);
    noClasses()
        .that()
        .resideInAPackage(ROOT + "report..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.eclipse..")
        .check(classes);
  }

  @Test
  void onlyTheWorkbenchKnowsOfWindows() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + "ui..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.eclipse.swt..", "org.eclipse.jface..", "org.eclipse.ui..", ROOT + "ui..")
        .check(classes);
  }

  @Test
  void eachRungOfTheEngineUsesOnlyThoseBeforeIt() {
    for (int rung = 0; rung < LADDER.size(); rung++) {
      String[] above =
          Stream.concat(
                  LADDER.stream().skip(rung + 1L).map(name -> ROOT + "reduction." + name),
                  Stream.of(ROOT + "reduction"))
              .toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage(ROOT + "reduction." + LADDER.get(rung))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(above)
          .check(classes);
    }
  }

  @Test
  void theEngineKnowsNoClockByName() {
    noClasses()
        .that()
        .resideInAnyPackage(packages("reduction.. analysis.. planning.. report.."))
        .and()
        .resideOutsideOfPackage(ROOT + "reduction.clock")
        .should()
        .dependOnClassesThat(assignableTo(Clocks.class))
        .check(classes);
  }

  /** EMF's generated interfaces and their implementations name one another, and count as one. */
  @Test
  void packagesHaveNoCycles() {
    slices()
        .matching("org.plumbline.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(
            Predicates.resideInAPackage(ROOT + "model"),
            Predicates.resideInAPackage(ROOT + "model.impl"))
        .check(classes);
  }

  @Test
  void ourFormatsSeeOnlyThePublicReport() {
    noClasses()
        .that()
        .resideInAPackage(ROOT + "report.format")
        .should()
        .dependOnClassesThat(
            Predicates.resideInAPackage(ROOT + ".")
                .and(
                    Predicates.resideOutsideOfPackages(
                        packages("method.exchange report.format core.notation io"))))
        .check(classes);
  }
}
