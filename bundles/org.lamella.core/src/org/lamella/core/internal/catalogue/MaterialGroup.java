package org.lamella.core.internal.catalogue;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.lamella.model.Material;
import org.lamella.model.MaterialUse;

/** The headings under which materials are listed. The first use of an entry decides its group. */
public enum MaterialGroup {
  REFLECTORS("Reflectors, shields and covers"),
  POWDERS("Powders and fibres"),
  FOAMS("Foams and other solid insulation"),
  WALLS("Walls and structure"),
  SUPPORTS("Plastics and composites for supports"),
  WIRES("Wires and cables"),
  COOLERS("Coolers"),
  OTHER("Other materials");

  private final String label;

  MaterialGroup(String label) {
    this.label = label;
  }

  /** The heading. */
  public String label() {
    return label;
  }

  /** The groups that have any of the materials. Each keeps its materials in the given order. */
  public static Map<MaterialGroup, List<Material>> sort(List<Material> materials) {
    Map<MaterialGroup, List<Material>> groups = new EnumMap<>(MaterialGroup.class);
    for (Material material : materials) {
      groups.computeIfAbsent(of(material), absent -> new ArrayList<>()).add(material);
    }
    return groups;
  }

  private static MaterialGroup of(Material material) {
    List<MaterialUse> uses = material.getUses();
    if (uses.isEmpty()) {
      return OTHER;
    }
    return switch (uses.get(0)) {
      case SCREEN -> REFLECTORS;
      case MEDIUM -> POWDERS;
      case WALL -> WALLS;
      case SOLID -> uses.contains(MaterialUse.STRUT) ? SUPPORTS : FOAMS;
      case STRUT -> WIRES;
      case COOLER -> COOLERS;
    };
  }
}
