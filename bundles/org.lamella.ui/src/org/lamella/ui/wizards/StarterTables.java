package org.lamella.ui.wizards;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.lamella.core.Materials;
import org.lamella.io.table.LayerText;
import org.lamella.model.Design;
import org.lamella.model.LamellaFactory;
import org.lamella.model.property.Designs;

/** The layer tables in this package from which new designs start. */
final class StarterTables {
  private StarterTables() {}

  /** A new design from {@code NAME.csv}, with the built-in materials. */
  static Design read(String name) {
    try (InputStream in = StarterTables.class.getResourceAsStream(name + ".csv")) {
      String table = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      Design design = LayerText.read(table, List.of(), Materials.builtIn()).content();
      if (design.getVessel() == null) {
        design.setVessel(LamellaFactory.eINSTANCE.createVessel());
      }
      Designs.assignIds(design);
      return design;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
