package org.lamella.ui.internal.editor;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lamella.model.Design;
import org.lamella.model.MaterialUser;
import org.lamella.model.Part;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.solver.Finding;
import org.lamella.solver.Place;
import org.lamella.ui.internal.context.ConfiguredLamella;
import org.lamella.ui.internal.context.EditorContext;
import org.lamella.ui.internal.widgets.Widgets;

/** Offers the catalogue's values for the materials that a file gives by name alone. */
final class CatalogueValuesOffer {
  private final EditorContext context;
  private final NoticeBars notices;

  /** The names that the bar is about, or was when it was dismissed. */
  private List<String> offered = List.of();

  private CatalogueValuesOffer(EditorContext context, NoticeBars notices) {
    this.context = context;
    this.notices = notices;
  }

  /** Makes the offer whenever it applies, for as long as the bars last. */
  static void follow(EditorContext context, NoticeBars notices) {
    context.live().onChange(notices, new CatalogueValuesOffer(context, notices)::update);
  }

  private void update() {
    if (context.live().isSolving()) {
      return;
    }
    List<String> names =
        context.live().findings().stream()
            .filter(Finding::isError)
            .map(finding -> bareName(context.partAt(finding.place())))
            .filter(name -> !name.isBlank())
            .distinct()
            .toList();
    if (names.equals(offered)) {
      return;
    }
    offered = names;
    notices.hide(NoticeBars.NoticeKind.MATERIALS);
    if (!names.isEmpty()) {
      notices.show(
          NoticeBars.NoticeKind.MATERIALS,
          "The design holds only the name of " + String.join(", ", names) + ", and no values.",
          new NoticeBars.NoticeLink(
              "Take them from the catalogue",
              () -> ConfiguredLamella.loadWithProgress().ifPresent(this::fill)),
          notices.dismiss(NoticeBars.NoticeKind.MATERIALS));
    }
  }

  /** A material that is being made in the form has its uses, and is not meant. */
  private static String bareName(EObject part) {
    return part instanceof MaterialUser user
            && user.getMaterial() != null
            && user.getMaterial().eContents().isEmpty()
            && user.getMaterial().getUses().isEmpty()
        ? Parts.text(user, Property.MATERIAL)
        : "";
  }

  private void fill(ConfiguredLamella lamella) {
    Design copy = EcoreUtil.copy(context.design());
    List<Finding> warnings = new ArrayList<>(lamella.problems());
    // Once for each material, however many rows have it.
    lamella.materials().complete(copy).stream()
        .map(warning -> warning.at(Place.NOWHERE))
        .distinct()
        .forEach(warnings::add);
    List<Part> parts = Designs.parts(context.design());
    List<Part> filled = Designs.parts(copy);
    List<Command> commands = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i) instanceof MaterialUser user
          && filled.get(i) instanceof MaterialUser whole
          && !EcoreUtil.equals(user.getMaterial(), whole.getMaterial())) {
        commands.add(
            context
                .edits()
                .putCommand(user, Property.MATERIAL, EcoreUtil.copy(whole.getMaterial())));
      }
    }
    context.edits().run("Fill Materials", commands);
    notices.show(
        NoticeBars.NoticeKind.LOADING,
        Widgets.summary(warnings, 4),
        notices.dismiss(NoticeBars.NoticeKind.LOADING));
  }
}
