package org.lamella.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lamella.core.Comparison.Entry;
import org.lamella.model.Catalogue;
import org.lamella.model.Design;
import org.lamella.model.LamellaFactory;
import org.lamella.model.Material;
import org.lamella.model.file.ModelFiles;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.solver.FluxSlopes;
import org.lamella.solver.InputException;
import org.lamella.solver.Planck;
import org.lamella.solver.Settings;

class LamellaTest {
  private static final String COLD = "wall; temperature=77 K; emissivity=1";
  private static final String WARM = "wall; temperature=300 K; emissivity=1";
  private static final String MYLAR =
      "blanket; name=MLI; material=aluminized-mylar; count=20; thickness=1 cm; spacer=silk-net";

  private final Lamella lamella = Lamella.create();

  @Test
  void aDesignKeepsItsResultWhenTheCatalogueChanges() {
    Design design = DesignRows.of(COLD, MYLAR, WARM);
    Material changed = lamella.materials().get("Aluminized Mylar");
    Parts.set(changed, Property.EMISSIVITY, "0.5");
    Catalogue own = LamellaFactory.eINSTANCE.createCatalogue();
    own.getMaterials().add(changed);
    Lamella colleague = Lamella.create(List.of(), List.of(own));

    Design shared = ModelFiles.readDesign(ModelFiles.toBytes(design), "shared").content();
    assertEquals(lamella.solve(design).heatFlux(), colleague.solve(shared).heatFlux());
    assertEquals("0.5", emissivity(colleague));
    assertNotEquals("0.5", emissivity(lamella));
  }

  @Test
  void aComparisonRanksTheMethodsAndSaysWhyOthersDoNotFit() {
    Stack stack = Stack.of(DesignRows.of(COLD, MYLAR, WARM));
    List<Entry> entries = lamella.compare(stack, Settings.DEFAULT).entries();
    assertEquals(lamella.methods().size(), entries.size());
    assertEquals("transport", entries.get(0).method().id());
    assertEquals(0, entries.get(1).deviation(), 1e-6);
    Entry last = entries.get(entries.size() - 1);
    assertFalse(last.fits());
    assertEquals("MLI", last.reason().orElseThrow().place().partName());
    assertThrows(InputException.class, () -> lamella.solve(stack, last.method(), Settings.DEFAULT));
  }

  @Test
  void aLinkGivesTheFluxAndItsSlopes() {
    HeatLink link = lamella.link(Stack.of(DesignRows.of(COLD, "gap; thickness=1 m", WARM)));
    FluxSlopes slopes = link.at(100, 200);
    assertEquals(Planck.SIGMA * 15e8, slopes.summary().heatFlux(), 1e-6);
    assertEquals(-4 * Planck.SIGMA * 1e6, slopes.byInnerTemperature(), 1e-5);
    assertEquals(4 * Planck.SIGMA * 8e6, slopes.byOuterTemperature(), 1e-5);
  }

  @Test
  void threadsShareTheEntryPoint() {
    double alone = lamella.solve(DesignRows.of(COLD, MYLAR, WARM)).heatFlux();
    assertTrue(
        IntStream.range(0, 100)
            .parallel()
            .allMatch(i -> lamella.solve(DesignRows.of(COLD, MYLAR, WARM)).heatFlux() == alone));
  }

  @Test
  void theFrozenFilesOfFormatOneSolve() {
    Path fixtures = Path.of("../../tests/fixtures");
    Result heated =
        lamella.solve(lamella.load(fixtures.resolve("format-1-heated.lamella")).content());
    assertEquals(
        Math.pow(100 / Planck.SIGMA + 81e8, 0.25),
        heated.solution().summary().outerTemperature(),
        1e-6);
    Result full = lamella.solve(lamella.load(fixtures.resolve("format-1.lamella")).content());
    assertEquals(80.15, full.solution().layer(4).temperature(), 1e-9);
    assertEquals(6, full.budget().lines().size());
  }

  @Test
  void aCatalogueCannotHideOneOfItsOwnEntries() {
    Catalogue own = LamellaFactory.eINSTANCE.createCatalogue();
    for (String name : List.of("our foam", "our-foam")) {
      Material foam = lamella.materials().get("spray-foam");
      foam.setName(name);
      own.getMaterials().add(foam);
    }
    InputException twice = assertThrows(InputException.class, () -> Materials.builtIn().with(own));
    assertEquals("Two materials have this name.", twice.findings().get(0).cause());
  }

  private static String emissivity(Lamella source) {
    return Parts.text(source.materials().get("aluminized-mylar"), Property.EMISSIVITY);
  }
}
