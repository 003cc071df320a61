package org.tingwen.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.junit.jupiter.api.Test;
import org.tingwen.indexer.transcription.Ledger;
import org.tingwen.trainer.network.MatrixKernel;

/** Holds the code to docs/architecture.md. */
class ArchitectureTest {
  static {
    // Reading the libraries' classes too would take most of the time.
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
  }

  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(location -> !location.contains("-tests.jar"))
          .importPackages("org.tingwen");

  private static final int MAX_CLASSES = 22;

  /** What each module may use, besides what those may use. */
  private static final Map<String, List<String>> MAY_USE =
      Map.of(
          "mandarin", List.of(),
          "recognizer", List.of("mandarin"),
          "trainer", List.of("recognizer"),
          "indexer", List.of("recognizer"),
          "searcher", List.of("indexer"),
          "web", List.of("searcher"),
          "cli", List.of("trainer", "web"));

  private static Stream<String> reach(String module) {
    return Stream.concat(
        Stream.of(module), MAY_USE.get(module).stream().flatMap(ArchitectureTest::reach));
  }

  private static String module(JavaClass type) {
    return type.getPackageName().split("\\.")[2];
  }

  private static boolean isOurs(JavaClass type) {
    return type.getPackageName().startsWith("org.tingwen.");
  }

  /** A class is internal if it is marked so, or its package or the class around it is. */
  private static boolean isInternal(JavaClass type) {
    return type.isAnnotatedWith(API.class)
        || type.getPackage().isAnnotatedWith(API.class)
        || type.getEnclosingClass().filter(ArchitectureTest::isInternal).isPresent();
  }

  private static boolean isVisible(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && type.getEnclosingClass().map(ArchitectureTest::isVisible).orElse(true);
  }

  private static Stream<JavaClass> supported() {
    return CODE.stream().filter(type -> isVisible(type) && !isInternal(type));
  }

  @Test
  void modulesUseOnlyThoseBelowThem() {
    assertThat(CODE.stream().map(ArchitectureTest::module).collect(Collectors.toSet()))
        .isEqualTo(MAY_USE.keySet());
    assertThat(
            CODE.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> isOurs(use.getTargetClass()))
                .filter(
                    use ->
                        reach(module(use.getOriginClass()))
                            .noneMatch(module(use.getTargetClass())::equals)))
        .isEmpty();
  }

  @Test
  void packagesAreFreeOfCycles() {
    SlicesRuleDefinition.slices()
        .matching("org.tingwen.(**)")
        .should()
        .beFreeOfCycles()
        .check(CODE);
  }

  @Test
  void noPackageIsTooLargeToTakeInAtAGlance() {
    Map<String, Long> sizes =
        CODE.stream()
            .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
            .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting()));

    assertThat(sizes)
        .allSatisfy((name, size) -> assertThat(size).as(name).isLessThanOrEqualTo(MAX_CLASSES));
  }

  @Test
  void anInternalClassIsPublicOnlyIfAnotherPackageNeedsIt() {
    assertThat(
            CODE.stream()
                .filter(type -> type.isTopLevelClass() && isVisible(type) && isInternal(type))
                // A service that the benchmarks module provides, which is not on this class path.
                .filter(type -> !type.isEquivalentTo(MatrixKernel.class))
                // Written by the spark module, which is not on it either.
                .filter(type -> !type.isEquivalentTo(Ledger.class))
                .filter(
                    type ->
                        type.getDirectDependenciesToSelf().stream()
                            .allMatch(
                                use -> use.getOriginClass().getPackage().equals(type.getPackage())))
                .filter(
                    type ->
                        CODE.stream()
                            .filter(
                                other ->
                                    isVisible(other) && !other.getName().startsWith(type.getName()))
                            .flatMap(ArchitectureTest::exposed)
                            .noneMatch(type::equals))
                .map(JavaClass::getName))
        .isEmpty();
  }

  @Test
  void theSupportedClassesExposeNoInternalOne() {
    assertThat(
            supported()
                .flatMap(
                    type ->
                        exposed(type)
                            .filter(shown -> isOurs(shown) && isInternal(shown))
                            .map(
                                shown ->
                                    type.getSimpleName() + " exposes " + shown.getSimpleName())))
        .isEmpty();
  }

  @Test
  void theDocsListExactlyTheSupportedClasses() throws IOException {
    String page =
        Files.readString(Path.of(System.getProperty("tingwen.root"), "docs/architecture.md"));
    Stream<String> listed =
        page.lines()
            .filter(line -> line.startsWith("| `org.tingwen."))
            .flatMap(
                line -> {
                  List<String> names =
                      Pattern.compile("`([\\w.]+)`")
                          .matcher(line)
                          .results()
                          .map(name -> name.group(1))
                          .toList();
                  return names.stream().skip(1).map(name -> names.get(0) + "." + name);
                });

    assertThat(listed)
        .containsExactlyInAnyOrderElementsOf(
            supported().filter(JavaClass::isTopLevelClass).map(JavaClass::getName).toList());
  }

  /** The types in the signatures of a class's public members that are not marked internal. */
  private static Stream<JavaClass> exposed(JavaClass type) {
    return type.getMembers().stream()
        .filter(
            member ->
                member.getModifiers().contains(JavaModifier.PUBLIC)
                    && !member.isAnnotatedWith(API.class))
        .flatMap(member -> member.getAllInvolvedRawTypes().stream());
  }
}
