package org.lamella.model.file;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;
import org.lamella.model.Catalogue;
import org.lamella.model.Design;
import org.lamella.model.LamellaPackage;
import org.lamella.model.validation.Validation;

/** The frozen files of format 1, which every release must open whole. Never edit them. */
class FormatOneTest {
  static final Path FIXTURE = Path.of("../../tests/fixtures/format-1.lamella");
  private static final Path HEATED = FIXTURE.resolveSibling("format-1-heated.lamella");
  private static final Path CATALOGUE = FIXTURE.resolveSibling("format-1.lamella-materials");

  private final Loaded<Design> design = ModelFiles.loadDesign(FIXTURE);
  private final Loaded<Catalogue> catalogue = ModelFiles.loadCatalogue(CATALOGUE);

  @Test
  void opensWhole() {
    assertEquals(List.of(), design.warnings());
    assertEquals(List.of(), Validation.check(design.content()));
    assertEquals(List.of(), Validation.check(catalogue.content()));
    assertArrayEquals(SafeFiles.read(FIXTURE), ModelFiles.toBytes(design.content()));
    assertArrayEquals(SafeFiles.read(CATALOGUE), ModelFiles.toBytes(catalogue.content()));
  }

  /** A feature that is added fails this, until the format version rises and gets its fixture. */
  @Test
  void usesEveryClassAndFeatureOfTheModel() {
    Set<String> unused = new TreeSet<>();
    for (EClassifier classifier : LamellaPackage.eINSTANCE.getEClassifiers()) {
      if (classifier instanceof EClass type) {
        type.getEStructuralFeatures().forEach(feature -> unused.add(name(feature)));
        if (!type.isAbstract()) {
          unused.add(type.getName());
        }
      }
    }
    strike(design.content(), unused);
    strike(ModelFiles.loadDesign(HEATED).content(), unused);
    strike(catalogue.content(), unused);
    assertEquals(Set.of(), unused);
  }

  private static void strike(EObject object, Set<String> unused) {
    unused.remove(object.eClass().getName());
    for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
      if (object.eIsSet(feature)) {
        unused.remove(name(feature));
      }
    }
    object.eContents().forEach(child -> strike(child, unused));
  }

  private static String name(EStructuralFeature feature) {
    return feature.getEContainingClass().getName() + "." + feature.getName();
  }
}
