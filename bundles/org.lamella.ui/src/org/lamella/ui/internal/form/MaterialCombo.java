package org.lamella.ui.internal.form;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.lamella.core.Materials;
import org.lamella.core.internal.catalogue.MaterialGroup;
import org.lamella.model.Material;
import org.lamella.model.MaterialUse;
import org.lamella.ui.internal.context.PartLabels;

/** Fills a list with the catalogues' materials under headings. Typing in it starts a search. */
public final class MaterialCombo {
  /** A line of the list: a material that is ready to embed, or a heading, which has none. */
  record Line(String text, Material material) {}

  private final Combo combo;
  private final List<Line> lines;
  private final Runnable onChoice;
  private int chosen;

  /** Lists the materials for one use, and starts with the one that is named. */
  public MaterialCombo(
      Combo combo, Materials materials, MaterialUse use, String name, Runnable onChoice) {
    this.combo = combo;
    this.onChoice = onChoice;
    List<Material> entries = entries(materials, List.of(use));
    lines = lines(entries);
    combo.setItems(lines.stream().map(Line::text).toArray(String[]::new));
    combo.setToolTipText("Type part of a name to search.");
    select(indexOf(name));
    combo.addListener(SWT.Selection, event -> choose(combo.getSelectionIndex()));
    onTyping(
        combo,
        typed ->
            MaterialSearchDialog.ask(combo.getShell(), entries, typed)
                .ifPresent(entry -> choose(indexOf(entry.getName()))));
  }

  /** The catalogue's name for the chosen material. */
  public String name() {
    return lines.get(chosen).material().getName();
  }

  private int indexOf(String name) {
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).material() != null && lines.get(i).material().getName().equals(name)) {
        return i;
      }
    }
    return 1;
  }

  /** The arrow keys step over a heading, and a click on one takes the first of its group. */
  private void choose(int index) {
    boolean upward = index == chosen - 1 && index > 0;
    select(lines.get(index).material() != null ? index : upward ? index - 1 : index + 1);
    onChoice.run();
  }

  private void select(int index) {
    chosen = index;
    combo.select(index);
  }

  /** The catalogues' entries that suit any of the uses, with their aliases. */
  static List<Material> entries(Materials materials, List<MaterialUse> uses) {
    return materials.entries().stream()
        .filter(each -> each.getUses().isEmpty() || !Collections.disjoint(each.getUses(), uses))
        .toList();
  }

  static List<Line> lines(List<Material> entries) {
    List<Line> lines = new ArrayList<>();
    MaterialGroup.sort(entries)
        .forEach(
            (group, members) -> {
              lines.add(new Line("── " + group.label() + " ──", null));
              members.forEach(each -> lines.add(new Line(PartLabels.name(each), embedded(each))));
            });
    return lines;
  }

  static Material embedded(Material entry) {
    Material copy = EcoreUtil.copy(entry);
    copy.getAliases().clear();
    return copy;
  }

  /** Hands a letter or digit that is typed in the control to the search. */
  static void onTyping(Control control, Consumer<String> search) {
    control.addListener(
        SWT.KeyDown,
        key -> {
          if (Character.isLetterOrDigit(key.character) && (key.stateMask & ~SWT.SHIFT) == 0) {
            key.doit = false;
            search.accept(String.valueOf(key.character));
          }
        });
  }
}
