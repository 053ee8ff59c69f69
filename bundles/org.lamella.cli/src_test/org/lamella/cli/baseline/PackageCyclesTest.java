package org.lamella.cli.baseline;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Internal packages depend on each other in one direction only. The test reads the compiled classes
 * of every bundle, so {@code bundles/pom.xml} builds this bundle last.
 */
class PackageCyclesTest {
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
