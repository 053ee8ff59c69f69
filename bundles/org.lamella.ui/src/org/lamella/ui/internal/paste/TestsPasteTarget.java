package org.lamella.ui.internal.paste;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.lamella.core.study.Response;
import org.lamella.core.study.Studies;
import org.lamella.io.study.TestTable;
import org.lamella.model.Design;
import org.lamella.model.Layer;
import org.lamella.model.Part;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Effective;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.ui.internal.widgets.Widgets;

/**
 * Reads pasted cells as the test data of a fit. Access to its copy of the design is synchronized,
 * because EMF is not thread-safe.
 */
final class TestsPasteTarget implements PasteTarget<TestTable> {
  /** With more parts than this, the drop-down list would be too long to use. */
  private static final int MAX_PARTS = 40;

  private final Design design;
  private final List<ColumnMeaning> meanings = new ArrayList<>();

  TestsPasteTarget(Design copy) {
    design = copy;
    for (Response response : Studies.responses(design)) {
      if (response.metric().isMeasured()) {
        meanings.add(
            new ColumnMeaning(
                response.key(), "Measured: " + response.label(), response.dimension()));
      }
    }
    meanings.add(new ColumnMeaning("name", "Name of the test", null));
    List<Part> parts = Designs.parts(design);
    for (int row = 0; row < parts.size(); row++) {
      if (row < MAX_PARTS || row == design.getLayers().size() - 1) {
        addConditions(parts.get(row), row + 1, Parts.label(parts.get(row)));
      }
    }
    addConditions(design.getVessel(), 1, "Vessel");
  }

  /**
   * Adds the properties that a test can set: temperature, pressure, and any other for which the
   * part has a value.
   */
  private void addConditions(EObject part, int row, String name) {
    for (Property property : Parts.properties(part)) {
      boolean usual = property == Property.TEMPERATURE || property == Property.PRESSURE;
      if (property.isNumeric() && (usual || Effective.of(part, property).isPresent())
          || property.form() == Property.Form.CHOICE && Parts.isSet(part, property)) {
        String label = (part instanceof Layer ? row + " " : "") + name + ": " + property.label();
        meanings.add(ColumnMeaning.of(row + "." + property.key(), label, property));
      }
    }
  }

  @Override
  public List<ColumnMeaning> meanings() {
    return meanings;
  }

  @Override
  public synchronized boolean knows(String name) {
    return TestTable.isHeading(name, design);
  }

  @Override
  public synchronized TestTable read(String table) {
    return TestTable.parse(table, "", design);
  }

  @Override
  public String describe(TestTable tests) {
    return "Ready to paste the tests.\n" + Widgets.summary(tests.warnings(), 4);
  }

  @Override
  public List<Kind> kinds() {
    return List.of();
  }
}
