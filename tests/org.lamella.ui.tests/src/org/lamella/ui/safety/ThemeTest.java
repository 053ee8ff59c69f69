package org.lamella.ui.safety;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.lamella.ui.internal.widgets.EditorTheme;
import org.lamella.ui.internal.widgets.Widgets;
import org.lamella.ui.testing.Drive;
import org.lamella.ui.testing.OpenDesign;
import org.lamella.ui.testing.Workbench;

/** Light and dark. */
class ThemeTest {
  @RegisterExtension final Workbench workbench = new Workbench();
  private final boolean wasDark = EditorTheme.current().dark();

  @AfterEach
  void restore() {
    Themes.setDark(wasDark);
  }

  @Test
  void anOpenEditorTakesTheColoursThatANewOneGets() throws PartInitException {
    OpenDesign old = withAllPages();
    List<String> before = colours(old);
    Themes.setDark(!wasDark);
    assertNotEquals(before, colours(old));
    assertEquals(colours(withAllPages()), colours(old));
    Themes.setDark(wasDark);
    assertEquals(before, colours(old));
  }

  @Test
  void aDisabledIconIsFaintOnAnyGround() throws PartInitException {
    OpenDesign open = workbench.open(Workbench.example("ln2-dewar"));
    ImageData icon = open.find("layers.remove", ToolItem.class).getDisabledImage().getImageData();
    int strongest = 0;
    for (byte alpha : icon.alphaData) {
      strongest = Math.max(strongest, Byte.toUnsignedInt(alpha));
    }
    assertTrue(strongest > 50 && strongest < 128, "Opacity " + strongest);
  }

  private OpenDesign withAllPages() throws PartInitException {
    OpenDesign open = workbench.open(Workbench.example("ln2-dewar"));
    for (String page : List.of("study", "design")) {
      open.editor().setActivePage(page);
      Drive.settle();
    }
    return open;
  }

  private static List<String> colours(OpenDesign open) {
    return Drive.all(open.area())
        .filter(widget -> widget.getData("org.eclipse.e4.ui.css.disabled") != null)
        .map(Control.class::cast)
        .map(
            each ->
                each.getData(Widgets.ID)
                    + " "
                    + each.getForeground()
                    + " on "
                    + each.getBackground())
        .toList();
  }
}
