package org.lamella.ui.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.eclipse.swt.widgets.Control;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.lamella.core.Lamella;
import org.lamella.core.Materials;
import org.lamella.io.table.DesignReader;
import org.lamella.model.Design;
import org.lamella.model.LamellaFactory;
import org.lamella.model.Material;
import org.lamella.ui.testing.Drive;
import org.lamella.ui.testing.OpenDesign;
import org.lamella.ui.testing.Workbench;

/** A file that names a material and gives no values. */
class BareMaterialTest {
  @RegisterExtension final Workbench workbench = new Workbench();

  @TempDir private Path folder;

  private OpenDesign openWith(String name) throws Exception {
    Design design = Workbench.example("ln2-dewar");
    Material bare = LamellaFactory.eINSTANCE.createMaterial();
    bare.setName(name);
    design.getLayers().get(1).setMaterial(bare);
    return workbench.open(design, folder.resolve("bare.lamella"));
  }

  private static void accept(OpenDesign open) {
    Drive.click(open.find("Take them from the catalogue", Control.class));
    Drive.until(
        "it says what it did", () -> Drive.lookUp(open.area(), "notice.LOADING").isPresent());
  }

  @Test
  void isFilledOnRequestAsTheCommandLineFillsIt() throws Exception {
    OpenDesign open = openWith("aluminized-mylar");
    assertTrue(open.label("notice.MATERIALS").contains("aluminized-mylar"));
    assertFalse(open.editor().isDirty());
    accept(open);
    Design read = DesignReader.read(folder.resolve("bare.lamella"), Materials.builtIn()).design();
    assertEquals(Lamella.create().solve(read).heatFlux(), open.heatFlux());
    assertFalse(open.shows("notice.MATERIALS"));
    assertTrue(open.label("notice.LOADING").contains("current catalogue"));
    open.undo();
    assertTrue(open.solved().shows("notice.MATERIALS"));
  }

  @Test
  void aNameThatIsNotKnownChangesNothing() throws Exception {
    OpenDesign open = openWith("aluminized-milar");
    accept(open);
    assertTrue(open.label("notice.LOADING").contains("Did you mean aluminized-mylar?"));
    assertFalse(open.editor().isDirty());
  }
}
