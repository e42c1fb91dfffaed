package org.plumbline.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.fixtures.Examples;

/**
 * Runs the manual's walks in the packaged product. A block of text holds lines that the commands
 * before it must print.
 */
class WalkTest extends ProductFixture {
  @ParameterizedTest
  @ValueSource(strings = {"azimuth", "archive", "camera"})
  void aWalkPrintsWhatItSaysAndNoWarning(String name) throws IOException {
    List<MatchResult> blocks =
        Pattern.compile("(?s)```(sh|text)\n(.*?)```")
            .matcher(Files.readString(product.install().resolve("docs/walk-" + name + ".md")))
            .results()
            .toList();
    assertTrue(blocks.stream().anyMatch(block -> block.group(1).equals("text")));
    String printed = "";
    for (MatchResult block : blocks) {
      if (block.group(1).equals("text")) {
        Examples.assertHolds(
            printed.replaceAll(" +", " "), block.group(2).replaceAll(" +", " ").split("\n"));
      } else {
        Path script = Files.writeString(folder.resolve("step.sh"), "cd \"$1\"\n" + block.group(2));
        Product.Run run =
            product
                .execute(
                    Map.of("PATH", product.install() + ":" + System.getenv("PATH")),
                    List.of("sh", "-e", script.toString(), folder.toString()))
                .succeeded();
        assertFalse(run.err().contains("warning:"), run.err());
        printed = run.out();
      }
    }
  }
}
