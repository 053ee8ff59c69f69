package org.lamella.ui.internal.study;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.lamella.core.internal.study.StudyKind;
import org.lamella.core.study.Studies;
import org.lamella.model.LamellaPackage.Literals;
import org.lamella.model.Study;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Parts;
import org.lamella.ui.internal.context.EditorContext;
import org.lamella.ui.internal.widgets.EditorTheme;
import org.lamella.ui.internal.widgets.Icons;
import org.lamella.ui.internal.widgets.Widgets;

/** The list of saved studies, with buttons to add, duplicate and remove them. */
final class StudyList {
  private static final int MAX_ROWS = 5;

  private final EditorContext context;
  private final Composite box;
  private final Table table;
  private final List<Control> onSelected = new ArrayList<>();
  private Study selected;
  private List<EObject> followed = List.of();

  StudyList(Composite parent, EditorContext context, Runnable onChoice) {
    this.context = context;
    EditorTheme theme = context.theme();
    box =
        Widgets.box(
            parent, GridLayoutFactory.fillDefaults().numColumns(4).margins(10, 8).spacing(8, 6));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(box);
    GridDataFactory.swtDefaults().grab(true, false).applyTo(theme.heading(box, "Studies"));
    Widgets.dropDown(
        StudyControls.button(
            box, theme, "add", "Add ▾", "Add a ready-made curve, a simulation or another study."),
        new StudyMenu(context.design(), study -> add("Add Study", study))::fill);
    onSelected.add(
        Widgets.identify(
            Widgets.button(box, "duplicate", "Duplicate the study", this::duplicate),
            "study.duplicate"));
    onSelected.add(
        Widgets.identify(
            Widgets.button(box, "remove", "Remove the study (Delete)", this::remove),
            "study.remove"));
    table =
        Widgets.identify(
            EditorTheme.paint(
                new Table(box, SWT.SINGLE | SWT.FULL_SELECTION), theme.text(), theme.field()),
            "study.list");
    Widgets.setAccessibleName(table, "Studies");
    GridDataFactory.fillDefaults().span(4, 1).hint(40, Widgets.MIN_SCROLL_HEIGHT).applyTo(table);
    Widgets.presized(table);
    new TableColumn(table, SWT.NONE);
    new TableColumn(table, SWT.NONE);
    table.addListener(
        SWT.Resize,
        event -> {
          int kind = Widgets.widthOfCharacters(table, 13);
          table.getColumn(0).setWidth(Math.max(0, table.getClientArea().width - kind - 2));
          table.getColumn(1).setWidth(kind);
        });
    table.addListener(
        SWT.Selection,
        event -> {
          if (table.getSelectionIndex() >= 0) {
            selected = studies().get(table.getSelectionIndex());
            context.select(List.of(selected));
            onChoice.run();
          }
        });
    table.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.DEL) {
            remove();
          }
        });
  }

  /** The selected study, or null if the design has none. */
  Study selected() {
    return selected;
  }

  private List<Study> studies() {
    return context.design().getStudies();
  }

  void update() {
    List<Study> studies = studies();
    if (context.selection() != followed
        && !context.selection().isEmpty()
        && context.selection().get(0) instanceof Study study) {
      selected = study;
    }
    followed = context.selection();
    if (!studies.contains(selected)) {
      selected =
          studies.isEmpty()
              ? null
              : studies.get(Math.max(0, Math.min(studies.size() - 1, table.getSelectionIndex())));
    }
    Widgets.setRowCount(table, studies.size());
    for (int i = 0; i < studies.size(); i++) {
      Study study = studies.get(i);
      TableItem item = table.getItem(i);
      item.setText(new String[] {Parts.label(study), StudyKind.of(study).label()});
      item.setImage(
          Icons.get(Studies.check(context.design(), study).isEmpty() ? "study" : "warning"));
      item.setForeground(1, context.theme().muted());
    }
    table.setSelection(studies.indexOf(selected));
    onSelected.forEach(control -> control.setEnabled(selected != null));
    int height =
        Math.max(
            Widgets.MIN_SCROLL_HEIGHT,
            Math.min(MAX_ROWS, studies.size()) * table.getItemHeight() + 4);
    GridData cell = (GridData) table.getLayoutData();
    if (Widgets.show(table, !studies.isEmpty()) || cell.heightHint != height) {
      cell.heightHint = height;
      box.getParent().layout(true, true);
    }
  }

  private void duplicate() {
    if (selected != null) {
      add("Duplicate Study", EcoreUtil.copy(selected));
    }
  }

  private void add(String label, Study study) {
    String stem = Parts.label(study);
    for (int copy = 2;
        studies().stream().anyMatch(other -> Parts.label(other).equals(Parts.label(study)));
        copy++) {
      study.setName(stem + " " + copy);
    }
    study.setId(Designs.newId(study));
    context
        .edits()
        .run(
            label,
            new AddCommand(
                context.edits().domain(), context.design(), Literals.DESIGN__STUDIES, study));
    context.select(List.of(study));
  }

  private void remove() {
    if (selected != null) {
      context
          .edits()
          .run(
              "Remove Study",
              new RemoveCommand(
                  context.edits().domain(), context.design(), Literals.DESIGN__STUDIES, selected));
    }
  }
}
