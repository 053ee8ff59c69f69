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

/** Offers to fill in the catalogue's values for materials of which the design has only the name. */
final class CatalogueValuesOffer {
  private final EditorContext context;
  private final NoticeBars notices;

  /** The names in the last notice. They are kept so that a dismissed notice does not come back. */
  private List<String> offered = List.of();

  private CatalogueValuesOffer(EditorContext context, NoticeBars notices) {
    this.context = context;
    this.notices = notices;
  }

  /** Shows the offer whenever it applies, until the notice bars are disposed. */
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
          "The design holds only the name of "
              + String.join(", ", names)
              + ", but none of its values.",
          new NoticeBars.NoticeLink(
              "Take them from the catalogue",
              () -> ConfiguredLamella.loadWithProgress().ifPresent(this::fill)),
          notices.dismiss(NoticeBars.NoticeKind.MATERIALS));
    }
  }

  /**
   * The name of the part's material if that has no values, or else an empty text. A new material
   * from the form is excluded, because it has its uses set.
   */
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
    // Each warning is given once for a material, however many rows use it.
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
