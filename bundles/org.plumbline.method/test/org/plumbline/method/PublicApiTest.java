package org.plumbline.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.fixtures.Books;

/** Holds the public API against the frozen signatures of each release. */
class PublicApiTest {

  /** A line for all that a plug-in can name, call, override or must implement. */
  static Stream<String> signatures(Class<?> type) {
    Stream<String> supertypes =
        Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass()),
                Stream.of(type.getGenericInterfaces()))
            .map(supertype -> "is " + supertype.getTypeName());
    Stream<String> members =
        Stream.<Member[]>of(
                type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
            .flatMap(Stream::of)
            .filter(
                member ->
                    !member.isSynthetic()
                        && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
            .map(PublicApiTest::describe);
    return Stream.of(Stream.of(type.toGenericString()), supertypes, members)
        .flatMap(lines -> lines)
        .map(
            line ->
                type.getName()
                    + ": "
                    + line.replace(type.getName() + ".", "")
                        .replaceAll("java\\.(lang|util)\\.|org\\.plumbline\\.method\\.", ""))
        .sorted();
  }

  private static String describe(Member member) {
    return member instanceof java.lang.reflect.Executable executable
        ? executable.toGenericString()
        : ((java.lang.reflect.Field) member).toGenericString();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.0", "1.2"})
  void nothingIsRemovedOrChangedAndNothingNewMustBeImplemented(String version)
      throws IOException, ClassNotFoundException {
    Set<String> released =
        new TreeSet<>(Files.readAllLines(Books.FIXTURES.resolve("frozen/api-" + version + ".txt")));
    Set<String> present = new TreeSet<>();
    for (String name :
        released.stream().map(line -> line.substring(0, line.indexOf(':'))).distinct().toList()) {
      signatures(Class.forName(name)).forEach(present::add);
    }
    assertTrue(released.size() > 200);
    assertEquals(
        List.of(),
        released.stream().filter(line -> !present.contains(line)).toList(),
        "removed or changed");
    assertEquals(
        List.of(),
        present.stream()
            .filter(line -> !released.contains(line) && line.contains(" abstract "))
            .toList(),
        "new, and abstract");
  }
}
