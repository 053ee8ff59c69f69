package org.lamella.ui.internal.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.lamella.model.LamellaFactory;
import org.lamella.model.Material;
import org.lamella.model.MaterialUse;
import org.lamella.model.MaterialUser;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Property;
import org.lamella.solver.Finding;
import org.lamella.solver.Place;
import org.lamella.ui.internal.context.ConfiguredLamella;
import org.lamella.ui.internal.context.DesignEdits;
import org.lamella.ui.internal.context.EditorContext;
import org.lamella.ui.internal.context.PartLabels;
import org.lamella.ui.internal.widgets.CancellableRead;
import org.lamella.ui.internal.widgets.EditorTheme;
import org.lamella.ui.internal.widgets.ScrollPane;
import org.lamella.ui.internal.widgets.UiThread;
import org.lamella.ui.internal.widgets.Widgets;

/**
 * Picks a material from the catalogues. One button searches them, and the other opens the copy of
 * the material that is stored in the design.
 */
final class MaterialField extends ComboField {
  private final MaterialUser user;
  private final List<MaterialUse> uses;

  private final Control editButton;

  /** The catalogues' entries for this kind of row, with their aliases. */
  private List<Material> entries = List.of();

  private final List<MaterialCombo.Line> offered = new ArrayList<>();
  private List<Finding> catalogueProblems;

  MaterialField(Composite parent, EditorContext context, MaterialUser user) {
    super(parent, context, user, Property.MATERIAL.label(), Property.MATERIAL.help());
    this.user = user;
    uses = Kind.of(user).flatMap(Kind::materialUse).stream().toList();
    widen();
    button("search", "Find a material by name", SWT.F3, () -> search(""));
    MaterialCombo.onTyping(control(), this::search);
    editButton = button("edit", "See or edit this material", SWT.F2, this::editMaterial);
    CompletableFuture<ConfiguredLamella> reading = ConfiguredLamella.startLoading();
    if (CancellableRead.waitBriefly(reading)) {
      offer(reading.join());
    } else {
      // Until the catalogues are read, the list holds just the design's own material.
      catalogueProblems = List.of();
      control().setEnabled(false);
      Display display = parent.getDisplay();
      reading.thenAccept(lamella -> UiThread.post(display, () -> offerLate(lamella)));
    }
  }

  private void offerLate(ConfiguredLamella lamella) {
    if (!control().isDisposed()) {
      offer(lamella);
      control().setEnabled(true);
      updateAgain();
      if (control().getParent().getParent() instanceof ScrollPane pane) {
        pane.reflow();
      }
    }
  }

  private void offer(ConfiguredLamella lamella) {
    catalogueProblems = lamella.problems();
    entries = MaterialCombo.entries(lamella.materials(), uses);
    offered.addAll(MaterialCombo.lines(entries));
  }

  private void search(String typed) {
    if (control().getEnabled()) {
      Display display = control().getDisplay();
      // The edit may rebuild the form, so it waits until the control has handled its event.
      MaterialSearchDialog.ask(control().getShell(), entries, typed)
          .ifPresent(entry -> display.asyncExec(() -> set(MaterialCombo.embedded(entry))));
    }
  }

  /**
   * Lists "None", the catalogue's materials, the design's own material if it differs from them, and
   * "New material".
   */
  @Override
  List<String> items() {
    List<String> items = new ArrayList<>(List.of("None"));
    offered.forEach(line -> items.add(line.text()));
    if (isOwn()) {
      items.add(PartLabels.name(user.getMaterial()) + " (own copy)");
    }
    items.add("New material…");
    return items;
  }

  @Override
  int current() {
    return user.getMaterial() == null ? 0 : 1 + (isOwn() ? offered.size() : match());
  }

  private boolean isOwn() {
    return user.getMaterial() != null && match() < 0;
  }

  /** The index of the offered material that equals the design's copy, or -1 if there is none. */
  private int match() {
    return IntStream.range(0, offered.size())
        .filter(i -> !isHeading(i + 1) && isCopyOf(offered.get(i).material()))
        .findFirst()
        .orElse(-1);
  }

  /** A copy that an earlier release embedded has no specific heat, but is still that material. */
  private boolean isCopyOf(Material listed) {
    Material own = user.getMaterial();
    if (own == null || own.getSpecificHeat() != null || !listed.getName().equals(own.getName())) {
      return EcoreUtil.equals(listed, own);
    }
    Material older = EcoreUtil.copy(listed);
    older.setSpecificHeat(null);
    return EcoreUtil.equals(older, own);
  }

  private boolean isHeading(int index) {
    return index > 0 && index <= offered.size() && offered.get(index - 1).material() == null;
  }

  @Override
  void choose(int index) {
    if (isHeading(index)) {
      // The arrow keys step over a heading. A click on one that is further away changes nothing.
      int step = index - current();
      if (Math.abs(step) == 1) {
        choose(index + step);
      } else {
        updateAgain();
      }
      return;
    }
    boolean fresh = index == items().size() - 1;
    Material material = null;
    if (fresh) {
      material = LamellaFactory.eINSTANCE.createMaterial();
      material.setName("my-material");
      material.getUses().addAll(uses);
    } else if (index > 0) {
      material =
          EcoreUtil.copy(
              index > offered.size() ? user.getMaterial() : offered.get(index - 1).material());
    }
    set(material);
    if (fresh) {
      editMaterial();
    }
  }

  private void set(Material material) {
    DesignEdits edits = context.edits();
    List<Command> commands = new ArrayList<>();
    commands.add(edits.putCommand(user, Property.MATERIAL, material));
    if (PartLabels.isNamedAfterMaterial(user)) {
      String name = material == null ? "" : PartLabels.name(material);
      commands.add(edits.setCommand(user, Property.NAME, name));
    }
    edits.run("Set Material", commands);
  }

  @Override
  boolean applies(boolean showAll) {
    return FieldVisibility.isShown(part, Property.MATERIAL, showAll);
  }

  @Override
  String origin() {
    editButton.setVisible(user.getMaterial() != null);
    Material material = user.getMaterial();
    String about = material == null ? null : material.getDescription();
    String help = Property.MATERIAL.help() + (about == null ? "" : "\n\n" + about);
    Widgets.setHelp(control(), EditorTheme.escapeMnemonics(help));
    if (!control().getEnabled()) {
      return "reading your catalogues…";
    }
    return isOwn() ? "This design has its own copy, which differs from your catalogues." : "";
  }

  @Override
  Optional<Finding> inputProblem() {
    return catalogueProblems.stream()
        .findFirst()
        .map(why -> Finding.warning(Place.NOWHERE, "A catalogue could not be used: " + why, ""));
  }

  private void editMaterial() {
    Material material = user.getMaterial();
    control().getDisplay().asyncExec(() -> context.reveal(material, Property.NAME));
  }
}
