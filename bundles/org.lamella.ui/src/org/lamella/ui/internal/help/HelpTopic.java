package org.lamella.ui.internal.help;

import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.lamella.core.internal.study.StudyKind;
import org.lamella.model.Design;
import org.lamella.model.Load;
import org.lamella.model.Material;
import org.lamella.model.Screen;
import org.lamella.model.Study;
import org.lamella.model.Vessel;

/** A section of the manual that F1 can open. */
public enum HelpTopic {
  TOUR("workbench.html"),
  NEW_DESIGN("workbench.html#starting-a-design"),
  DESIGN_PAGE("workbench.html#the-design-page"),
  VALUES("workbench.html#values"),
  PASTING("workbench.html#copy-and-paste"),
  TABLES("tables.html"),
  CURVES("curves.html"),
  MATERIALS("materials.html"),
  SHAPE("vessel.html#shape"),
  LOADS("vessel.html#loads"),
  STAGES("vessel.html#stages"),
  METHODS("methods.html"),
  CHOOSING("guides/choosing.html"),
  RESULTS("results.html"),
  STUDIES("studies.html#in-the-editor"),
  SWEEP("studies.html#sweep"),
  OPTIMISE("studies.html#optimise"),
  FIT("studies.html#fit"),
  UNCERTAINTY("studies.html#uncertainty"),
  SIMULATION("studies.html#in-time");

  private final String page;

  HelpTopic(String page) {
    this.page = page;
  }

  /** The topic for a page of the editor, given the selected object, which may be null. */
  public static HelpTopic of(String pageId, EObject selected) {
    return switch (pageId) {
      case "results" -> RESULTS;
      case "compare" -> CHOOSING;
      case "study" -> selected instanceof Study study ? of(study) : STUDIES;
      default -> ofPart(selected);
    };
  }

  private static HelpTopic of(Study study) {
    return switch (StudyKind.of(study)) {
      case SWEEP -> SWEEP;
      case OPTIMIZATION -> OPTIMISE;
      case FIT -> FIT;
      case UNCERTAINTY -> UNCERTAINTY;
      case SIMULATION -> SIMULATION;
    };
  }

  private static HelpTopic ofPart(EObject part) {
    return Map.of(
            Vessel.class, SHAPE,
            Load.class, LOADS,
            Screen.class, STAGES,
            Material.class, MATERIALS,
            Design.class, METHODS)
        .entrySet()
        .stream()
        .filter(entry -> entry.getKey().isInstance(part))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(DESIGN_PAGE);
  }

  /** The address relative to the manual's folder. */
  String address() {
    return "docs/" + page;
  }
}
