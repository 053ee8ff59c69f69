package org.lamella.io.manual;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.lamella.core.Lamella;
import org.lamella.core.Result;
import org.lamella.core.study.Studies;
import org.lamella.io.table.DesignReader;
import org.lamella.model.Design;
import org.lamella.model.MaterialUser;
import org.lamella.model.Part;
import org.lamella.model.file.ModelFiles;
import org.lamella.model.property.Designs;

class ExamplesTest {
  private static final Lamella LAMELLA = Lamella.create();
  private static final Path FOLDER = Page.ROOT.resolve("examples");

  private static List<Path> designs() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      List<Path> designs = files.filter(ModelFiles::isDesignFile).sorted().toList();
      assertTrue(designs.size() >= 11);
      return designs;
    }
  }

  @Test
  void eachIsNamedListedAndSavesToTheSameBytes() throws IOException {
    String index = Files.readString(FOLDER.resolve("README.md"));
    for (Path file : designs()) {
      Design design = LAMELLA.load(file).content();
      assertArrayEquals(Files.readAllBytes(file), ModelFiles.toBytes(design), file.toString());
      assertFalse(design.getName().isBlank() || design.getDescription().isBlank(), file.toString());
      assertTrue(
          design.getLayers().stream().allMatch(layer -> layer.getName() != null), file.toString());
      assertTrue(index.contains("`" + file.getFileName() + "`"), file + " is not in the README");
    }
  }

  @Test
  void eachSolvesWithNoWarning() throws IOException {
    for (Path file : designs()) {
      Design design = LAMELLA.load(file).content();
      Result result = LAMELLA.solve(design);
      assertEquals(List.of(), result.warnings(), file.toString());
      assertEquals(List.of(), Studies.check(design), file.toString());
      assertEquals(0, result.solution().energyResidual(), 1e-6, file.toString());
    }
  }

  @Test
  void theirMaterialsAreThoseOfTheCatalogue() throws IOException {
    for (Path file : designs()) {
      if (System.getenv("LAMELLA_WRITE_DOCS") != null) {
        embedCurrentMaterials(file);
      }
      for (Part part : Designs.parts(LAMELLA.load(file).content())) {
        if (part instanceof MaterialUser user && user.getMaterial() != null) {
          assertTrue(
              EcoreUtil.equals(
                  LAMELLA.materials().get(user.getMaterial().getName()), user.getMaterial()),
              file + ", " + part.getName());
        }
      }
    }
  }

  private static void embedCurrentMaterials(Path file) throws IOException {
    Design design = LAMELLA.load(file).content();
    for (Part part : Designs.parts(design)) {
      if (part instanceof MaterialUser user && user.getMaterial() != null) {
        user.setMaterial(LAMELLA.materials().get(user.getMaterial().getName()));
      }
    }
    Files.write(file, ModelFiles.toBytes(design));
  }

  @Test
  void theDewarAsALayerTableLeaksAsTheDesignFileDoes() {
    Design table = DesignReader.read(FOLDER.resolve("ln2-dewar.csv"), LAMELLA.materials()).design();
    Design design = LAMELLA.load(FOLDER.resolve("ln2-dewar.lamella")).content();
    assertEquals(LAMELLA.solve(design).heatFlow(), LAMELLA.solve(table).heatFlow(), 1e-9);
  }
}
