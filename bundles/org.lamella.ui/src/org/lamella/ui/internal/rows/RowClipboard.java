package org.lamella.ui.internal.rows;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.solver.InputException;
import org.lamella.ui.internal.context.EditorContext;
import org.lamella.ui.internal.context.PartLabels;
import org.lamella.ui.internal.paste.SpreadsheetPaste;
import org.lamella.ui.internal.widgets.CancellableRead;
import org.lamella.ui.internal.widgets.Widgets;

/**
 * Copies and pastes rows. The clipboard holds them in two forms: complete with materials and curves
 * for another design, and as a layer table for a spreadsheet.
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

  /**
   * The bytes last copied in this workbench; {@link #source} is their design. Only the UI thread
   * uses them.
   */
  private static byte[] copied;

  private static WeakReference<Design> source = new WeakReference<>(null);

  private final EditorContext context;
  private final Control owner;

  RowClipboard(EditorContext context, Control owner) {
    this.context = context;
    this.owner = owner;
  }

  /** Copies layers or loads. If they are too large, it shows an error and returns false. */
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
            ? parts.stream().map(PartLabels::name).collect(Collectors.joining("\n"))
            : LayerText.write(rows.getLayers());
    Clipboard clipboard = new Clipboard(owner.getDisplay());
    try {
      copied = ModelFiles.toBytes(rows);
      source = new WeakReference<>(context.design());
      clipboard.setContents(
          new Object[] {copied, text}, new Transfer[] {WHOLE, TextTransfer.getInstance()});
      return true;
    } catch (InputException e) {
      MessageDialog.openError(owner.getShell(), "Not Copied", Widgets.summary(e.findings(), 5));
      return false;
    } finally {
      clipboard.dispose();
    }
  }

  /**
   * Returns the rows on the clipboard as a separate design. If there are none, it tells the user
   * why.
   */
  Optional<Design> read() {
    Clipboard clipboard = new Clipboard(owner.getDisplay());
    try {
      if (clipboard.getContents(WHOLE) instanceof byte[] bytes) {
        Design rows =
            CancellableRead.get("Reading the clipboard", () -> ModelFiles.readDesign(bytes, ""))
                .map(this::accept)
                .orElse(null);
        if (rows == null) {
          return Optional.empty();
        }
        rows.setVessel(null);
        if (source.get() != context.design() || !Arrays.equals(bytes, copied)) {
          renewIds(rows);
        }
        return Optional.of(rows);
      }
      String text = Objects.toString(clipboard.getContents(TextTransfer.getInstance()), "");
      Design rows = SpreadsheetPaste.rows(owner.getShell(), text).map(this::accept).orElse(null);
      if (rows == null) {
        return Optional.empty();
      }
      renewIds(rows);
      if (rows.getVessel() != null && !RowEdits.isWholeStack(rows.getLayers())) {
        MessageDialog.openWarning(
            owner.getShell(),
            "Paste",
            "The vessel's columns are left out, because these rows are not a whole stack.");
      }
      return Optional.of(rows);
    } catch (InputException e) {
      MessageDialog.openError(
          owner.getShell(),
          "Not Pasted",
          Widgets.summary(e.findings(), 6)
              + "\n\nCopy rows from a design, or cells from a spreadsheet.");
      return Optional.empty();
    } finally {
      clipboard.dispose();
    }
  }

  /**
   * Gives new ids to rows from elsewhere. Ids such as {@code blanket-2} occur in many designs, so
   * studies and loads could otherwise mistake a pasted row for one that was deleted here.
   */
  private static void renewIds(Design rows) {
    Map<String, String> renewed = new HashMap<>();
    for (Part part : Designs.parts(rows)) {
      String id = Designs.newId(part);
      renewed.put(part.getId(), id);
      part.setId(id);
    }
    for (Load load : rows.getLoads()) {
      for (Property end : List.of(Property.INNER, Property.OUTER)) {
        if (Parts.isSet(load, end)) {
          // If the row at this end was not copied, the user must choose the end again.
          Object old = load.eGet(Parts.feature(load, end));
          load.eSet(Parts.feature(load, end), renewed.getOrDefault(old, Designs.newId(load)));
        }
      }
    }
  }

  private Design accept(Loaded<Design> loaded) {
    if (!loaded.warnings().isEmpty()) {
      MessageDialog.openWarning(owner.getShell(), "Paste", Widgets.summary(loaded.warnings(), 6));
    }
    return loaded.content();
  }
}
