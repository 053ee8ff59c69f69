package org.lamella.cli.baseline;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Packages depend on each other in one direction only, and class names are unique. The test reads
 * the compiled classes of every bundle, so {@code bundles/pom.xml} builds this bundle last.
 */
class ArchitectureTest {
  private static final String IO = "org.lamella.io.";

  /** The exported packages of io mix its jobs, so these classes are assigned by name. */
  private static final DescribedPredicate<JavaClass> IO_SHARED =
      resideInAPackage(IO + "internal.format").or(named("CsvWriter", "JsonWriter", "Release"));

  private static final DescribedPredicate<JavaClass> IO_EXPORTING =
      resideInAPackage(IO + "internal.export..")
          .or(named("SimulationExport", "TableExport", "TableSheets", "LayerText"));

  private static final DescribedPredicate<JavaClass> IO_READING =
      resideInAnyPackage(IO + "internal.read..", IO + "table")
          .or(named("ScheduleTable", "TestTable", "TestHeadings"))
          .and(not(IO_EXPORTING));

  private static final DescribedPredicate<JavaClass> IO_PRESENTING =
      resideInAnyPackage(
              IO + "internal.present..", IO + "chart", IO + "output", IO + "report", IO + "study")
          .and(not(IO_SHARED.or(IO_EXPORTING).or(IO_READING)));

  private static JavaClasses classes;

  @BeforeAll
  static void importEveryBundle() throws IOException {
    // Only Lamella's own classes matter, and reading the libraries too would be slow.
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    List<Path> bundles = Manifests.bundlesIn("bundles");
    classes =
        new ClassFileImporter()
            .importPaths(bundles.stream().map(bundle -> bundle.resolve("target/classes")).toList());
    List<String> notCompiled = new ArrayList<>();
    for (Path bundle : bundles) {
      List<String> names = classNamesInSources(bundle);
      assertFalse(names.isEmpty(), bundle + " has no sources.");
      names.stream().filter(name -> !classes.contain(name)).limit(1).forEach(notCompiled::add);
    }
    assertEquals(List.of(), notCompiled, "Build every bundle before running this test.");
  }

  @Test
  void internalPackagesHaveNoCycles() {
    slices().assignedFrom(new InternalPackages()).should().beFreeOfCycles().check(classes);
  }

  @Test
  void readingAndPresentingAreIndependentAndUseNoExporting() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("shared")
        .definedBy(IO_SHARED)
        .layer("reading")
        .definedBy(IO_READING)
        .layer("presenting")
        .definedBy(IO_PRESENTING)
        .layer("exporting")
        .definedBy(IO_EXPORTING)
        .whereLayer("reading")
        .mayOnlyBeAccessedByLayers("exporting")
        .whereLayer("presenting")
        .mayOnlyBeAccessedByLayers("exporting")
        .whereLayer("exporting")
        .mayNotBeAccessedByAnyLayer()
        .ensureAllClassesAreContainedInArchitectureIgnoring(resideOutsideOfPackage(IO + "."))
        .check(classes);
  }

  /** Nested classes are left out, because the enclosing class is part of their name. */
  @Test
  void onlyExportedClassesShareAName() throws IOException {
    Set<String> apiPackages = new HashSet<>();
    Map<String, List<JavaClass>> byName = new TreeMap<>();
    for (Path bundle : Manifests.bundlesIn("bundles")) {
      apiPackages.addAll(Manifests.apiPackages(Manifests.of(bundle)));
      for (String name : classNamesInSources(bundle)) {
        JavaClass type = classes.get(name);
        byName.computeIfAbsent(type.getSimpleName(), key -> new ArrayList<>()).add(type);
      }
    }
    List<String> clashes =
        byName.values().stream()
            .filter(namesakes -> namesakes.size() > 1)
            .flatMap(List::stream)
            .filter(
                type ->
                    !apiPackages.contains(type.getPackageName())
                        || !type.getModifiers().contains(JavaModifier.PUBLIC))
            .map(JavaClass::getName)
            .toList();
    assertEquals(List.of(), clashes, "Give each of these classes a name of its own.");
  }

  /** Matches the classes of io with these names, and the classes nested in them. */
  private static DescribedPredicate<JavaClass> named(String... simpleNames) {
    String pattern = Pattern.quote(IO) + ".*\\.(" + String.join("|", simpleNames) + ")(\\$.*)?";
    return DescribedPredicate.describe(
        String.join(", ", simpleNames), type -> type.getName().matches(pattern));
  }

  private static List<String> classNamesInSources(Path bundle) throws IOException {
    List<String> names = new ArrayList<>();
    for (Path folder : List.of(bundle.resolve("src"), bundle.resolve("src-gen"))) {
      if (Files.isDirectory(folder)) {
        try (Stream<Path> files = Files.walk(folder)) {
          files
              .map(file -> folder.relativize(file).toString())
              .filter(file -> file.endsWith(".java") && !file.endsWith("package-info.java"))
              .map(file -> file.replaceFirst("\\.java$", "").replaceAll("[/\\\\]", "."))
              .forEach(names::add);
        }
      }
    }
    return names;
  }

  /**
   * One slice for each internal package. Exported packages are left out, because they call their
   * implementations, which in turn use the exported types.
   */
  private static final class InternalPackages implements SliceAssignment {
    @Override
    public SliceIdentifier getIdentifierOf(JavaClass type) {
      String name = type.getPackageName();
      return name.startsWith("org.lamella.") && name.contains(".internal")
          ? SliceIdentifier.of(name)
          : SliceIdentifier.ignore();
    }

    @Override
    public String getDescription() {
      return "internal packages";
    }
  }
}
