package org.lamella.ui.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.lamella.core.Materials;
import org.lamella.core.Stage;
import org.lamella.io.table.LayerText;
import org.lamella.model.Design;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.ui.testing.Drive;
import org.lamella.ui.testing.OpenDesign;
import org.lamella.ui.testing.Workbench;

/** Choosing a cooler from the catalogue, and typing one from its data sheet. */
class CoolerFieldTest {
  /** No heat crosses the gaps, and the loads are those of a measured point of the PT420. */
  private static final String CRYOSTAT =
      """
      kind,temperature [K],thickness [m],emissivity,power [W],inner
      wall,4,,0,,
      gap,,1,,,
      screen,54,,0,,
      gap,,1,,,
      wall,294,,0,,
      load,,,,2.02,1
      load,,,,20.01,3
      """;

  @RegisterExtension final Workbench workbench = new Workbench();

  private OpenDesign open;

  @BeforeEach
  void selectTheShield() throws PartInitException {
    Design design = LayerText.read(CRYOSTAT, List.of(), Materials.builtIn()).content();
    design.setVessel(Designs.create().getVessel());
    open = workbench.open(design);
    open.selectRows(3);
  }

  @Test
  void aTwoStageCoolerGoesOnBothRowsInOneStep() {
    Drive.until("the coolers are listed", () -> open.list("cooler_model").indexOf("PT420") > 0);
    Drive.choose(open.list("cooler_model"), "PT420");
    assertEquals(26.3, stages().get(1).temperature(), 1e-6);
    assertEquals(4.66, stages().get(0).temperature(), 1e-6);
    assertEquals("first stage of PT420", open.field("cooler").getMessage());
    Drive.choose(open.list("cooler_model"), "None");
    assertFalse(Parts.isSet(open.design().getLayers().get(0), Property.COOLER));
    open.undo();
    open.undo();
    assertTrue(Parts.isSet(open.design().getLayers().get(0), Property.TEMPERATURE));
  }

  @Test
  void typedPointsAreSolvedAndShownAgain() {
    Drive.type(open.field("cooler"), "0 W at 30 K; 40.02 W at 50 K");
    assertEquals(40, stages().get(1).temperature(), 1e-6);
    open.selectRows(1);
    open.selectRows(3);
    assertEquals("0 W at 30 K; 40.02 W at 50 K", open.field("cooler").getText());
  }

  private List<Stage> stages() {
    open.heatFlux();
    return open.context().live().result().orElseThrow().budget().stages();
  }
}
