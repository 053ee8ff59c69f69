package org.lamella.ui.internal.rows;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.dnd.ByteArrayTransfer;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Control;
import org.lamella.io.table.LayerText;
import org.lamella.model.Design;
import org.lamella.model.Layer;
import org.lamella.model.Load;
import org.lamella.model.Part;
import org.lamella.model.file.Loaded;
import org.lamella.model.file.ModelFiles;
import org.lamella.model.property.Designs;
import org.lamella.solver.InputException;
import org.lamella.ui.internal.context.EditorContext;
import org.lamella.ui.internal.context.Labels;
import org.lamella.ui.internal.context.Widgets;

/**
 * Rows on the clipboard, in two forms: whole, with materials and curves, for another design, and as
 * a layer table for a spreadsheet.
 */
final class RowClipboard {
  private static final String FORMAT = "application/x-lamella-rows";
  private static final Transfer WHOLE =
      new ByteArrayTransfer() {
        private final int id = registerType(FORMAT);

        @Override
        protected int[] getTypeIds() {
          return new int[] {id};
        }

        @Override
        protected String[] getTypeNames() {
          return new String[] {FORMAT};
        }
      };

  private final EditorContext context;
  private final Control owner;

  RowClipboard(EditorContext context, Control owner) {
    this.context = context;
    this.owner = owner;
  }

  /** Copies layers or loads; if they are too large, says so and returns false. */
  boolean copy(List<Part> parts) {
    Design rows = Designs.create();
    for (Part part : EcoreUtil.copyAll(parts)) {
      if (part instanceof Layer layer) {
        rows.getLayers().add(layer);
      } else {
        rows.getLoads().add((Load) part);
      }
    }
    String text =
        rows.getLayers().isEmpty()
            ? parts.stream().map(Labels::name).collect(Collectors.joining("\n"))
            : LayerText.write(rows.getLayers());
    Clipboard clipboard = new Clipboard(owner.getDisplay());
    try {
      clipboard.setContents(
          new Object[] {ModelFiles.toBytes(rows), text},
          new Transfer[] {WHOLE, TextTransfer.getInstance()});
      return true;
    } catch (InputException e) {
      MessageDialog.openError(owner.getShell(), "Not Copied", Widgets.summary(e.findings(), 5));
      return false;
    } finally {
      clipboard.dispose();
    }
  }

  /** The rows on the clipboard, as a design of their own. If there are none, says why. */
  Optional<Design> read() {
    Clipboard clipboard = new Clipboard(owner.getDisplay());
    try {
      if (clipboard.getContents(WHOLE) instanceof byte[] bytes) {
        Design rows = accept(ModelFiles.readDesign(bytes, ""));
        rows.setVessel(null);
        return Optional.of(rows);
      }
      String text = Objects.toString(clipboard.getContents(TextTransfer.getInstance()), "");
      // Without a header nothing says what a number is, so only the kind can be taken.
      Design rows = accept(LayerText.read(text, List.of("kind"), context.lamella().materials()));
      if (rows.getVessel() != null && !RowEdits.isWholeStack(rows.getLayers())) {
        MessageDialog.openWarning(
            owner.getShell(),
            "Paste",
            "The vessel's columns are left out, since these rows are not a whole stack.");
      }
      return Optional.of(rows);
    } catch (InputException e) {
      MessageDialog.openError(
          owner.getShell(),
          "Not Pasted",
          Widgets.summary(e.findings(), 6)
              + "\n\nCopy rows from a design, or from a spreadsheet together with their header,"
              + " such as: kind, name, thickness [mm].");
      return Optional.empty();
    } finally {
      clipboard.dispose();
    }
  }

  private Design accept(Loaded<Design> loaded) {
    if (!loaded.warnings().isEmpty()) {
      MessageDialog.openWarning(owner.getShell(), "Paste", Widgets.summary(loaded.warnings(), 6));
    }
    return loaded.content();
  }
}
