package org.lamella.ui.internal.compare;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.lamella.model.Design;
import org.lamella.ui.DesignEditors;
import org.lamella.ui.UntitledInput;
import org.lamella.ui.internal.context.EditorContext;
import org.lamella.ui.internal.context.PinnedDesigns;
import org.lamella.ui.internal.context.PinnedDesigns.Pinned;
import org.lamella.ui.internal.widgets.EditorTheme;
import org.lamella.ui.internal.widgets.UiThread;
import org.lamella.ui.internal.widgets.Widgets;

/** Lists the alternatives, each with its editable name and the links to open, save or remove it. */
final class AlternativeList {

  private static final int NAME_CHARACTERS = 40;

  private final Composite rows;
  private final EditorContext context;
  private final IWorkbenchPage page;
  private final AlternativeFiles files;
  private List<Design> shown = List.of();

  AlternativeList(
      Composite parent, EditorContext context, IWorkbenchPage page, AlternativeFiles files) {
    this.context = context;
    this.page = page;
    this.files = files;
    rows = Widgets.box(parent, GridLayoutFactory.fillDefaults().numColumns(4).spacing(14, 4));
    GridDataFactory.fillDefaults().applyTo(rows);
  }

  /** Rebuilds the rows only if an alternative was added or removed, so that typing goes on. */
  void update() {
    List<Design> designs = context.pinned().all().stream().map(Pinned::design).toList();
    if (!designs.equals(shown)) {
      shown = designs;
      Stream.of(rows.getChildren()).forEach(Control::dispose);
      context.pinned().all().forEach(this::addRow);
    }
  }

  private void addRow(Pinned pinned) {
    EditorTheme theme = context.theme();
    Design design = pinned.design();
    Text name = EditorTheme.paint(new Text(rows, SWT.BORDER), theme.text(), theme.field());
    name.setText(pinned.name());
    name.addListener(
        SWT.Modify,
        event -> {
          if (!name.getText().isBlank()) {
            context.pinned().rename(design, name.getText().strip());
          }
        });
    Widgets.setAccessibleName(Widgets.identify(name, "compare.name"), "Name of the alternative");
    GridDataFactory.swtDefaults()
        .hint(Widgets.widthOfCharacters(name, NAME_CHARACTERS), SWT.DEFAULT)
        .applyTo(name);
    Widgets.identify(Widgets.link(rows, theme, "Open a copy", () -> open(design)), "compare.open");
    Widgets.link(rows, theme, "Save as a design…", () -> files.save(current(design)));
    // The link is disposed by the removal, so that must wait until its click has been handled.
    Runnable remove = () -> UiThread.post(rows, () -> context.pinned().remove(design));
    Widgets.identify(Widgets.link(rows, theme, "Remove", remove), "compare.remove");
  }

  private void open(Design design) {
    Pinned pinned = current(design);
    UntitledInput input = new UntitledInput(pinned.name(), PinnedDesigns.asOwnDesign(pinned));
    SafeRunner.run(() -> DesignEditors.open(page, input));
  }

  private Pinned current(Design design) {
    return context.pinned().all().stream()
        .filter(one -> one.design() == design)
        .findFirst()
        .orElseThrow();
  }
}
