package org.lamella.core.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.lamella.core.Lamella;
import org.lamella.model.Design;
import org.lamella.model.Layer;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.solver.Finding;

/** Designs for the tests of studies. */
final class Samples {
  static final Lamella LAMELLA = Lamella.create();
  static final Studies STUDIES = Studies.of(LAMELLA);

  private Samples() {}

  /** A design from rows such as {@code wall,temperature=77 K,emissivity=0.1}. */
  static Design design(String... rows) {
    Design design = Designs.create();
    for (String row : rows) {
      String[] cells = row.split(",");
      Layer layer = (Layer) Kind.parseLayer(cells[0]).create();
      for (int i = 1; i < cells.length; i++) {
        String[] pair = cells[i].split("=");
        Parts.set(layer, Property.byKey(pair[0]).orElseThrow(), pair[1]);
      }
      design.getLayers().add(layer);
    }
    Designs.assignIds(design);
    return design;
  }

  /** So many like blankets between 77 K and 300 K. */
  static Design blankets(int count) {
    List<String> rows = new ArrayList<>(List.of("wall,temperature=77 K,emissivity=0.1"));
    rows.addAll(
        Collections.nCopies(
            count,
            "blanket,count=10,thickness=8 mm,emissivity=0.03,spacer=dacron-net,areal_density=9 g/m2,gas=nitrogen,pressure=1e-3 Pa"));
    rows.add("wall,temperature=300 K,emissivity=0.1");
    return design(rows.toArray(String[]::new));
  }

  /** The slab of Koniorczyk's Table 1. */
  static Design slab() {
    return design(
        "wall,temperature=280 K,emissivity=1",
        "medium,thickness=10 mm,conductivity=0.1 W/(m K),extinction=1000 1/m,albedo=0.9,asymmetry=0.8",
        "wall,temperature=380 K,emissivity=1");
  }

  /** A plate whose flux is 100 K × conductivity / thickness. */
  static Design plate() {
    return design(
        "wall,temperature=200 K",
        "solid,thickness=1 m,conductivity=1 W/(m K),density=10 kg/m3",
        "wall,temperature=300 K");
  }

  static List<Case> cases(Design design, Control control, String... ranges) {
    List<Case> cases = new ArrayList<>();
    STUDIES.plan(design, Studies.sweep(design, ranges)).run(control, cases::add);
    return cases;
  }

  static boolean says(List<Finding> findings, String words) {
    return findings.stream().anyMatch(finding -> finding.toString().contains(words));
  }
}
