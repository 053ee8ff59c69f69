package org.lamella.cli.internal.study;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lamella.cli.internal.call.CommandCall;
import org.lamella.core.internal.study.StudyKind;
import org.lamella.model.Design;
import org.lamella.model.Study;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Words;
import org.lamella.model.quantity.Numbers;

/** Finds a study in a design for {@code --study}, and stores one for {@code --save}. */
record SavedStudies(Design design) {
  /** A copy of the study with this name or id. */
  <S extends Study> S copy(Class<S> kind, String name) {
    List<S> all = design.getStudies().stream().filter(kind::isInstance).map(kind::cast).toList();
    List<S> found =
        all.stream().filter(one -> name.equals(one.getId()) || name.equals(one.getName())).toList();
    if (found.isEmpty()) {
      found = all.stream().filter(one -> Words.same(Parts.label(one), name)).toList();
    }
    if (found.size() > 1) {
      throw CommandCall.usageError(
          StudyOptions.STUDY,
          Numbers.quoted(name) + " names " + found.size() + " studies.",
          "Use an id: " + found.stream().map(Study::getId).collect(Collectors.joining(", ")) + ".");
    }
    if (found.isEmpty()) {
      refuseOtherKind(name);
      throw CommandCall.usageError(
          StudyOptions.STUDY,
          "The design has no study of this kind named " + Numbers.quoted(name) + ".",
          all.isEmpty() ? "" : Words.suggestion(name, all.stream().map(Parts::label).toList()));
    }
    return EcoreUtil.copy(found.get(0));
  }

  private void refuseOtherKind(String name) {
    for (Study other : design.getStudies()) {
      if (Words.same(Parts.label(other), name)) {
        throw CommandCall.usageError(
            StudyOptions.STUDY,
            Numbers.quoted(name) + " is a study of another kind.",
            "Run it with lamella " + command(StudyKind.of(other)) + ".");
      }
    }
  }

  private static String command(StudyKind kind) {
    return switch (kind) {
      case SWEEP -> "sweep";
      case OPTIMIZATION -> "optimize";
      case FIT -> "fit";
      case UNCERTAINTY -> "uncertainty";
      case SIMULATION -> "simulate";
    };
  }

  String names(Class<? extends Study> kind) {
    return design.getStudies().stream()
        .filter(kind::isInstance)
        .map(Parts::label)
        .collect(Collectors.joining(", "));
  }

  /** Adds the study to the design, replacing any study of the same kind and name. */
  void put(Study study, String name) {
    study.setName(name);
    List<Study> studies = design.getStudies();
    Study sameName =
        studies.stream()
            .filter(old -> old.eClass() == study.eClass() && study.getName().equals(old.getName()))
            .findFirst()
            .orElse(null);
    study.setId(sameName == null ? null : sameName.getId());
    if (sameName == null) {
      studies.add(study);
    } else {
      EcoreUtil.replace(sameName, study);
    }
    Designs.assignIds(design);
  }
}
