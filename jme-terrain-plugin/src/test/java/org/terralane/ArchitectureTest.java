package org.terralane;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.jme3.export.Savable;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  static final JavaClasses PLUGIN =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.terralane");

  private static final String[] VALUES =
      packages("check", "work", "grid", "noise", "automaton", "geo", "spec");
  private static final String[] GENERATORS =
      packages(
          "edit", "height", "contour", "cover", "vegetation", "road", "marking", "prop", "traffic");
  private static final String[] ENGINE =
      Stream.concat(
              Stream.of("org.terralane"),
              Stream.of(packages("render", "physics", "sensor", "headless", "internal.render")))
          .toArray(String[]::new);

  @Test
  void dataFlowsOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("values")
        .definedBy(VALUES)
        .layer("generators")
        .definedBy(GENERATORS)
        .layer("files")
        .definedBy(packages("format"))
        .layer("world")
        .definedBy(packages("world", "scene"))
        .layer("engine")
        .definedBy(ENGINE)
        .layer("output")
        .definedBy(packages("dataset"))
        .whereLayer("values")
        .mayNotAccessAnyLayer()
        .whereLayer("generators")
        .mayOnlyAccessLayers("values")
        .whereLayer("files")
        .mayOnlyAccessLayers("values", "generators")
        .whereLayer("world")
        .mayOnlyAccessLayers("values", "generators", "files")
        .whereLayer("output")
        .mayNotBeAccessedByAnyLayer()
        .ensureAllClassesAreContainedInArchitecture()
        .check(PLUGIN);
  }

  /** Each package is a slice by itself, so a feature's API and its internals depend one way. */
  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(PLUGIN);
  }

  @Test
  void featuresHaveNoCycles() {
    slices().matching("org.terralane.(*)..").should().beFreeOfCycles().check(PLUGIN);
  }

  @Test
  void onlyOldNamesOfSavedClassesLieOutsideTheirFeature() {
    classes()
        .that()
        .resideInAPackage("org.terralane.internal..")
        .and()
        .doNotHaveSimpleName("package-info")
        .should()
        .beAssignableTo(Savable.class)
        .andShould()
        .bePackagePrivate()
        .check(PLUGIN);
  }

  @Test
  void valuesUseTheJdkAndProj4jAlone() {
    noClasses()
        .that()
        .resideInAnyPackage(VALUES)
        .should()
        .dependOnClassesThat()
        .resideOutsideOfPackages(
            "java..", "org.jspecify..", "org.locationtech.proj4j..", "org.terralane..")
        .check(PLUGIN);
  }

  @Test
  void generationNeedsNoEngine() {
    noClasses()
        .that()
        .resideOutsideOfPackages(ENGINE)
        .and()
        .resideOutsideOfPackage("org.terralane.dataset..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.jme3..")
        .check(PLUGIN);
  }

  @Test
  void gamesNeedNoParticularBackEnd() {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages("headless", "dataset"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.lwjgl..", "com.jme3.renderer.lwjgl..", "org.terralane.headless")
        .check(PLUGIN);
  }

  @Test
  void thePluginKnowsNoInterface() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.simsilica..", "picocli..", "org.terralane.app..")
        .check(PLUGIN);
  }

  private static String[] packages(String... features) {
    return Stream.of(features).map(name -> "org.terralane." + name + "..").toArray(String[]::new);
  }
}
