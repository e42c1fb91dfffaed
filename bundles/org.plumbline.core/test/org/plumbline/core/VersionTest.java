package org.plumbline.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plumbline.fixtures.Examples;

class VersionTest {
  @Test
  void aCleanTreeAChangedOneAndOneWithoutGitAreToldApart() {
    assertEquals(
        3,
        Stream.of("b735b58", "b735b58-modified", "")
            .map(commit -> Version.describe("1.3.0", commit))
            .filter(text -> text.startsWith("1.3.0 ("))
            .distinct()
            .count());
    assertTrue(Version.describe("1.3.0", "b735b58-modified").contains("b735b58"));
  }

  @Test
  void theCitationAndTheReleaseNotesNameThisVersion() throws IOException {
    Examples.assertHolds(
        Files.readString(Examples.ROOT.resolve("CITATION.cff")),
        "\nversion: " + Version.number() + "\n");
    Examples.assertHolds(
        Files.readString(Examples.ROOT.resolve("docs/release-notes.md")),
        "## " + Version.number() + "\n");
  }
}
