package org.lamella.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

/** Finding a material with {@code lamella materials}. */
class MaterialListTest {
  @Test
  void aSearchFindsAliasesAndKeepsTheGroups() {
    String found = Run.of("materials", "--search", "nbti").done();
    assertTrue(found.matches("(?s)Wires and cables.*niobium-titanium.*"), found);
    assertFalse(found.contains("manganin") || found.contains("Powders"), found);
    assertEquals(
        1,
        Run.of("materials", "--search", "steel mild", "--format", "json").done().lines().count());
    assertTrue(Run.of("materials", "--search", "cheese").err().contains("No material has"));
  }

  @Test
  void aWordForSeveralMaterialsListsThem() {
    String error = Run.of("materials", "steel").err();
    assertTrue(error.contains("stainless-304") && error.contains("carbon-steel"), error);
  }
}
