package org.lamella.ui.internal.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.lamella.core.internal.catalogue.MaterialGroup;
import org.lamella.core.internal.catalogue.MaterialSearch;
import org.lamella.model.Material;
import org.lamella.ui.internal.context.PartLabels;
import org.lamella.ui.internal.widgets.EditorTheme;
import org.lamella.ui.internal.widgets.Widgets;

/** Lists materials by their use, and narrows the list as the user types a name or an alias. */
final class MaterialSearchDialog extends Dialog {
  private final List<Material> entries;
  private final String typed;
  private final List<TreeItem> rows = new ArrayList<>();
  private Text search;
  private Tree tree;
  private Label about;
  private Material selected;

  private MaterialSearchDialog(Shell parent, List<Material> entries, String typed) {
    super(parent);
    this.entries = entries;
    this.typed = typed;
  }

  /** The entry that the user picks, starting with the given search text; empty if cancelled. */
  static Optional<Material> ask(Shell parent, List<Material> entries, String typed) {
    MaterialSearchDialog dialog = new MaterialSearchDialog(parent, entries, typed);
    return dialog.open() == OK ? Optional.ofNullable(dialog.selected) : Optional.empty();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Find a Material");
  }

  @Override
  protected Control createContents(Composite parent) {
    Control contents = super.createContents(parent);
    search.setText(typed);
    filter();
    search.addListener(SWT.Modify, event -> filter());
    search.setFocus();
    search.setSelection(typed.length());
    return contents;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    new Label(area, SWT.NONE).setText("Type part of a name, such as steel, NbTi or 316L:");
    search = Widgets.identify(new Text(area, SWT.BORDER), "material.search");
    search.addListener(SWT.KeyDown, this::moveSelection);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
    tree = Widgets.identify(new Tree(area, SWT.BORDER | SWT.SINGLE), "material.matches");
    Widgets.setAccessibleName(tree, "Materials");
    tree.addListener(SWT.Selection, event -> select((TreeItem) event.item));
    tree.addListener(
        SWT.DefaultSelection,
        event -> {
          if (selected != null) {
            okPressed();
          }
        });
    int width = convertWidthInCharsToPixels(64);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(width, convertHeightInCharsToPixels(18))
        .applyTo(tree);
    about = Widgets.identify(new Label(area, SWT.WRAP), "material.about");
    GridDataFactory.fillDefaults().hint(width, convertHeightInCharsToPixels(4)).applyTo(about);
    return area;
  }

  private void filter() {
    List<Material> matches = MaterialSearch.matches(entries, search.getText());
    rows.clear();
    tree.removeAll();
    MaterialGroup.sort(matches).forEach(this::addGroup);
    Material best = MaterialSearch.best(matches, search.getText()).orElse(null);
    select(rows.stream().filter(row -> row.getData() == best).findFirst().orElse(null));
  }

  private void addGroup(MaterialGroup group, List<Material> materials) {
    TreeItem heading = new TreeItem(tree, SWT.NONE);
    heading.setText(group.label());
    heading.setFont(EditorTheme.font(1, SWT.BOLD));
    for (Material material : materials) {
      TreeItem row = new TreeItem(heading, SWT.NONE);
      row.setText(PartLabels.name(material));
      row.setData(material);
      rows.add(row);
    }
    heading.setExpanded(true);
  }

  /** The arrow keys move through the list while the focus stays in the search field. */
  private void moveSelection(Event key) {
    int step = key.keyCode == SWT.ARROW_DOWN ? 1 : key.keyCode == SWT.ARROW_UP ? -1 : 0;
    if (step != 0 && !rows.isEmpty()) {
      key.doit = false;
      int now = tree.getSelectionCount() == 0 ? -1 : rows.indexOf(tree.getSelection()[0]);
      select(rows.get(Math.max(0, Math.min(rows.size() - 1, now + step))));
    }
  }

  private void select(TreeItem row) {
    selected = row == null ? null : (Material) row.getData();
    if (selected != null) {
      tree.setSelection(row);
    }
    String text =
        selected != null
            ? Objects.toString(selected.getDescription(), "")
            : rows.isEmpty() ? "No material for this kind of row has that name." : "";
    about.setText(EditorTheme.escapeMnemonics(text));
    getButton(IDialogConstants.OK_ID).setEnabled(selected != null);
  }
}
