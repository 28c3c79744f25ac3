package org.terralane;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.terralane.check.Internal;

/**
 * {@code api.txt} lists what users' programs may rely on. Lines may be added to it, and none is
 * ever taken away.
 */
class ApiTest {
  private static final Path MODULE =
      Path.of(System.getProperty("terralane.root"), "jme-terrain-plugin");

  private static final List<String> API =
      ArchitectureTest.PLUGIN.stream()
          .map(JavaClass::reflect)
          .filter(ApiTest::isPromised)
          .flatMap(ApiTest::lines)
          .sorted()
          .toList();

  @Test
  void allThatWasPromisedIsThereAndNothingIsPromisedByAccident() throws IOException {
    Files.write(MODULE.resolve("target/api.txt"), API);
    List<String> promised = Files.readAllLines(MODULE.resolve("api.txt"));
    assertThat(promised.stream().filter(line -> !API.contains(line)))
        .as("taken away from users")
        .isEmpty();
    assertThat(API.stream().filter(line -> !promised.contains(line)))
        .as("new; make it internal, or copy target/api.txt over api.txt")
        .isEmpty();
  }

  @Test
  void itNamesNoInternalType() {
    assertThat(API).noneMatch(line -> line.contains("internal."));
  }

  private static boolean isPromised(Class<?> type) {
    return !type.getName().contains(".internal.")
        && isOpen(type.getModifiers(), type)
        && (type.getEnclosingClass() == null || isPromised(type.getEnclosingClass()));
  }

  private static boolean isOpen(int modifiers, AnnotatedElement element) {
    return (Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers))
        && !element.isAnnotationPresent(Internal.class);
  }

  private static Stream<String> lines(Class<?> type) {
    Stream<String> members =
        Stream.of(
                type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
            .<Member>flatMap(Stream::of)
            .filter(
                member ->
                    !member.isSynthetic()
                        && isOpen(member.getModifiers(), (AnnotatedElement) member))
            .filter(
                member ->
                    !Set.of("equals", "hashCode", "toString", "values", "valueOf")
                        .contains(member.getName()))
            .map(
                member ->
                    member instanceof Field field
                        ? field.toGenericString()
                        : ((Executable) member).toGenericString())
            .map(
                member ->
                    member.replace(type.getName() + ".", "").replaceAll("public |final ", ""));
    Stream<String> parents =
        Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass()),
                Stream.of(type.getGenericInterfaces()))
            .map(parent -> "is " + parent.getTypeName());
    return Stream.concat(parents, members)
        .map(
            line ->
                (type.getName() + ": " + line)
                    .replaceAll("org\\.terralane\\.|java\\.lang\\.|java\\.util\\.", ""));
  }
}
