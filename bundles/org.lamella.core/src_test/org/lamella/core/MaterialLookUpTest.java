package org.lamella.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lamella.model.Catalogue;
import org.lamella.model.Design;
import org.lamella.model.LamellaFactory;
import org.lamella.model.Layer;
import org.lamella.model.Material;
import org.lamella.model.MaterialUse;
import org.lamella.model.Wall;
import org.lamella.model.file.Loaded;
import org.lamella.model.file.ModelFiles;
import org.lamella.model.property.Address;
import org.lamella.model.property.Effective;
import org.lamella.model.property.Property;
import org.lamella.model.validation.Validation;
import org.lamella.solver.Finding;

class MaterialLookUpTest {
  private static final Materials BUILT_IN = Materials.builtIn();
  private static final String COLD = "wall; temperature=78 K; material=SS304";
  private static final String WARM = "wall; temperature=293 K; material=Al 6061-T6";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "ss 304, stainless-304, false",
    "304L, stainless-304, false",
    "316L, stainless-316, false",
    "Aluminum 6061-T6, aluminium-6061, false",
    "Double aluminised Mylar®, aluminized-mylar, false",
    "glass fiber core, glass-fibre-core, false",
    "Mylar, mylar, false",
    "NbTi, niobium-titanium, false",
    "Be-Cu, beryllium-copper, false",
    "copper RRR 150, copper-rrr150, false",
    "Vespel SP-22, vespel-sp22, false",
    "mild steel, carbon-steel, false",
    "Vespel, vespel-sp1, true",
    "CuNi, cupronickel, true",
    "CFRP, carbon-fibre, true",
    "glass, borosilicate-glass, true",
    "titanium, titanium-6al-4v, true",
    "G-10, g10-warp, true",
    "OFHC copper, copper-rrr100, true",
    "aluminum, aluminium-6061, true"
  })
  void anAliasWarnsIfItLeavesSomethingOpen(String typed, String name, boolean warns) {
    assertEquals(name, BUILT_IN.get(typed).getName());
    assertEquals(warns, BUILT_IN.assumption(typed).isPresent());
  }

  @ParameterizedTest
  @CsvSource({"steel", "6061-O", "SS430", "aerogel", "SAM", "FR4"})
  void aNameOfSomethingElseIsNotGuessed(String typed) {
    assertTrue(BUILT_IN.find(typed).isEmpty());
  }

  @ParameterizedTest
  @CsvSource({
    "manganin, 1.25, ''",
    "phosphor-bronze, 1.6, Above 80 K its curve is an estimate.",
    "cupronickel, 1.6, Above 2.8 K its curve is an estimate.",
    "carbon-fibre, 2, Above 4 K its curve is an estimate.",
    "niobium-titanium, 3, Above 10 K its curve is an estimate."
  })
  void aWireFromRoomTemperatureSaysWhatIsEstimated(String name, double factor, String words) {
    Result result =
        Lamella.create()
            .solve(
                DesignRows.of(
                    "wall; temperature=4 K; emissivity=1e-9",
                    "gap; thickness=1 cm",
                    "wall; temperature=300 K; emissivity=1e-9",
                    "strut; diameter=1 mm; length=0.1 m; material=" + name));
    assertEquals(factor, result.expectedRange().total().high() / result.budget().total(), 0.01);
    assertEquals(words.isEmpty(), result.warnings().isEmpty());
    assertTrue(result.warnings().toString().contains(words), result.warnings().toString());
  }

  @Test
  void anOwnNameGoesBeforeAnAliasAndAnAliasFollowsItsName() {
    Catalogue own = LamellaFactory.eINSTANCE.createCatalogue();
    for (String name : List.of("G10", "stainless-304")) {
      Material material = BUILT_IN.get("nylon");
      material.setName(name);
      own.getMaterials().add(material);
    }
    Materials both = BUILT_IN.with(own);
    assertEquals("Nylon", both.get("G10").getTitle());
    assertTrue(both.assumption("G10").isEmpty());
    assertEquals("Nylon", both.get("SS304").getTitle());
  }

  @Test
  void aChosenMaterialIsSavedWithItsSpecificHeat() {
    for (Material material : BUILT_IN.all()) {
      if (material.getUses().contains(MaterialUse.COOLER)) {
        continue;
      }
      Design design = DesignRows.of("wall; material=" + material.getName());
      Design saved = ModelFiles.readDesign(ModelFiles.toBytes(design), "").content();
      Material embedded = ((Wall) saved.getLayers().get(0)).getMaterial();
      assertTrue(embedded.getSpecificHeat() != null, material.getName());
      assertEquals(2, saved.getFormatVersion(), material.getName());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "blanket; count=9; thickness=9 mm; spacer=silk-net; material=Kapton, Did you mean aluminized-kapton?",
    "blanket; count=9; thickness=9 mm; spacer=silk-net; material=Teflon, listed for a solid or strut",
    "blanket; count=9; thickness=9 mm; material=DAM, no spacer",
    "blanket; count=500; thickness=10 mm; conductivity=0 W/m/K; material=DAM, 500 layers cannot fit",
    "blanket; count=9; layer_density=70 1/cm; spacer=dacron-net; material=DAM, cannot fit",
    "blanket; count=9; thickness=5 mm; conductivity=0 W/m/K; material=6061, cannot fit"
  })
  void aTrapGetsItsWarning(String row, String words) {
    List<Finding> warnings = Stack.of(DesignRows.of(COLD, row, WARM)).warnings();
    assertEquals(1, warnings.size(), warnings.toString());
    assertTrue(warnings.get(0).toString().contains(words), warnings.toString());
  }

  @Test
  void aVariedBlanketWarnsOnlyWhereItsScreensCannotFit() {
    Design design =
        DesignRows.of(
            COLD, "blanket; count=9; thickness=10 mm; spacer=glass-paper; material=DAM", WARM);
    Variation counts = Variation.of(design, List.of(Address.parse(design, "2.count")), 500);
    assertEquals(List.of(), counts.at(40).warnings());
    assertEquals(1, counts.at(400).warnings().size());
    assertTrue(counts.at(40).rows().get(1).estimates().contains(Property.SPACER));
  }

  @Test
  void aDesignFileMayGiveAMaterialByNameAlone() {
    Design design =
        DesignRows.of(COLD, "medium; thickness=20 mm; material=perlite", WARM + "; emissivity=0.1");
    Lamella lamella = Lamella.create();
    double flux = lamella.solve(design).heatFlux();
    for (Layer layer : design.getLayers().subList(1, 3)) {
      Material bare = LamellaFactory.eINSTANCE.createMaterial();
      bare.setName(layer.getMaterial().getName());
      layer.setMaterial(bare);
    }
    assertTrue(Validation.check(design).get(0).cause().contains("only the name of perlite"));
    ModelFiles.save(design, folder.resolve("bare.lamella"));
    Loaded<Design> loaded = lamella.load(folder.resolve("bare.lamella"));
    assertEquals(flux, lamella.solve(loaded.content()).heatFlux());
    assertEquals(List.of(2), loaded.warnings().stream().map(one -> one.place().row()).toList());
  }

  @Test
  void theGasInTwoPoreSizesAddsUp() {
    double none = powder("pressure=0 Pa; pore_size=1 mm");
    double wide = powder("pressure=300 Pa; pore_size=100 µm") - none;
    double narrow = powder("pressure=300 Pa; pore_size=3 µm") - none;
    double both =
        powder("pressure=300 Pa; pore_size=100 µm; second_pore_size=3 µm; second_pore_weight=2")
            - none;
    assertEquals(wide + 2 * narrow, both, 1e-4 * both);
    DesignRows.assertRefused(
        "second_pore_size is missing", COLD,
        "medium; material=glass-bubbles; thickness=1 cm; gas=air; pressure=1 Pa; second_pore_weight=1",
            WARM);
  }

  @Test
  void aScreenMayHaveAMassAndAWallTakesNoneFromAFoil() {
    Design design =
        DesignRows.of(
            COLD + "; specific_heat=0.12 Btu/(lb °F)",
            "gap; thickness=1 cm",
            "screen; material=Cu; mass=3 lb",
            "gap; thickness=1 cm",
            WARM + "; mass=9 kg");
    assertEquals(3 * 0.45359237, Stack.of(design).mass(), 1e-12);
    assertEquals(0.12 * 4186.8, Stack.of(design).part(0).number(Property.SPECIFIC_HEAT), 1e-6);
    assertTrue(Effective.of(design.getLayers().get(0), Property.AREAL_DENSITY).isEmpty());
  }

  private static double powder(String gas) {
    String row = "medium; thickness=20 mm; conductivity=1 mW/m/K; extinction=1e7 1/m; gas=air; ";
    return Lamella.create().solve(DesignRows.of(COLD, row + gas, WARM)).heatFlux();
  }
}
