package org.lamella.io.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.lamella.core.Materials;
import org.lamella.core.internal.catalogue.MaterialGroup;
import org.lamella.model.Catalogue;
import org.lamella.model.file.ModelFiles;
import org.lamella.model.validation.Validation;

class MaterialsPageTest {
  @Test
  void theCatalogueIsAsThePageSays() throws IOException {
    List<String> rows = new ArrayList<>();
    MaterialGroup.sort(Materials.builtIn().entries())
        .forEach(
            (group, materials) ->
                rows.add(
                    Page.row(
                        group.label(),
                        materials.stream()
                            .map(material -> "`" + material.getName() + "`")
                            .collect(Collectors.joining(", ")))));
    Page.assertTable("materials.md", "| Use | Materials |", rows);
  }

  @Test
  void theSampleCatalogueLoadsWithNoFinding() throws IOException {
    String xml =
        Files.readString(Page.ROOT.resolve("docs/materials.md"))
            .split("```xml\\R")[1]
            .split("```")[0];
    Catalogue own =
        ModelFiles.readCatalogue(xml.getBytes(StandardCharsets.UTF_8), "sample").content();
    assertEquals(List.of(), Validation.check(own));
    assertTrue(Materials.builtIn().with(own).find("op 120").isPresent());
  }
}
