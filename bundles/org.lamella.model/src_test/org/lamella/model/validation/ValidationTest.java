package org.lamella.model.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lamella.model.SampleDesigns.BLANKET;
import static org.lamella.model.SampleDesigns.COLD;
import static org.lamella.model.SampleDesigns.WARM;

import java.util.List;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lamella.model.Design;
import org.lamella.model.SampleDesigns;
import org.lamella.solver.Finding;
import org.lamella.solver.Severity;

class ValidationTest {
  private static final String POWDER = "medium; thickness=1 m; conductivity=0 W/mK; ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "screen; emissivity=3.5 | ERROR | emissivity | For per cent, write 3.5 %",
        "screen; emissivity=0.5; transmittance=0.6 | ERROR | transmittance | add up to 1.1",
        "screen; transmittance=0.1 | ERROR | emissivity | missing",
        "gap; thickness=5 | ERROR | thickness | no unit",
        "gap; thickness=-5 mm | ERROR | thickness | more than 0 mm",
        "gap; thickness=5 mm; pressure=1 Pa | ERROR | gas | no gas",
        "gap; thickness=5 mm; gas=air | ERROR | pressure | missing",
        "gap; thickness=5 mm; accommodation=1 | WARNING | accommodation | no effect",
        "blanket; count=2.5; thickness=1 mm; emissivity=0.1 | ERROR | count | whole",
        "blanket; count=100001; thickness=1 m; emissivity=0.1 | ERROR | count | 100000",
        "blanket; count=2; emissivity=0.1; spacer=silk-net | ERROR | thickness | layer_density",
        BLANKET + "; layer_density=10/cm | ERROR | layer_density | give 15 layers",
        BLANKET + "; spacer=silk-net; conductivity=1 W/mK | ERROR | spacer | Keep one",
        BLANKET + "; contact_factor=2 | WARNING | contact_factor | no effect",
        POWDER + "specific_extinction=50 m2/kg | ERROR | density | missing",
        POWDER + "extinction=5/m; gas=air; pressure=1 Pa | ERROR | pore_size | missing",
        POWDER + "extinction=5/m; asymmetry=1 | ERROR | asymmetry | less than 1",
        "ambient; temperature=3 K | ERROR | kind | last row",
        WARM + " | ERROR | kind | in the middle of the stack"
      })
  void namesTheRowFieldAndCause(String row, Severity severity, String field, String cause) {
    Finding finding = only(SampleDesigns.of(COLD, row, WARM));
    assertEquals(severity, finding.severity());
    assertEquals(2, finding.place().row());
    assertEquals(field, finding.place().field());
    assertTrue(finding.message().contains(cause), finding.message());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "shape=cylinder | ERROR | radius",
        "radius=1 m | WARNING | radius",
        "length=1 m | WARNING | length",
        "margin=1.5 | ERROR | margin",
        "heat_input=1 W/m2 | ERROR | heat_input",
        "cryogen=nitrogen; volume=500 L | WARNING | volume",
        "shape=sphere; radius=0.1 m; volume=500 L | WARNING | volume"
      })
  void checksTheFirstRowAndItsVessel(String cells, Severity severity, String field) {
    Finding finding = only(SampleDesigns.of(COLD + "; " + cells, BLANKET, WARM));
    assertEquals(severity, finding.severity());
    assertEquals(1, finding.place().row());
    assertEquals(field, finding.place().field());
  }

  @Test
  void checksTheOrderAndTheWhole() {
    String heated = "wall; heat_input=1 W/m2; emissivity=1";
    String half = "blanket; count=60000; thickness=1 m; emissivity=0.1; spacer=silk-net";
    assertTrue(only(SampleDesigns.of(COLD)).cause().contains("at least two rows"));
    assertEquals(1, only(SampleDesigns.of(BLANKET, WARM)).place().row());
    assertEquals(2, only(SampleDesigns.of(COLD, BLANKET)).place().row());
    assertTrue(only(SampleDesigns.of(heated, BLANKET, heated)).cause().contains("No row fixes"));
    assertTrue(
        only(SampleDesigns.of(COLD, half, half, WARM)).cause().contains("120000 reflectors"));
  }

  @Test
  void asksOnlyForWhatMatters() {
    String solid = "solid; thickness=1 m; conductivity=1 W/mK";
    String tank = "wall; cryogen=helium; shape=sphere; volume=10 L";
    assertEquals(
        List.of(), Validation.check(SampleDesigns.of(tank, solid, "wall; temperature=9 K")));
    assertEquals(
        List.of(),
        Validation.check(SampleDesigns.of(COLD, BLANKET + "; layer_density=20/cm", WARM)));
  }

  @Test
  void emfValidationRunsTheSameRules() {
    assertEquals(
        Diagnostic.OK, Diagnostician.INSTANCE.validate(SampleDesigns.dewar()).getSeverity());
    Design design = SampleDesigns.of(COLD, "screen; emissivity=2", WARM);
    Diagnostic diagnostic = Diagnostician.INSTANCE.validate(design);
    assertEquals(Diagnostic.ERROR, diagnostic.getSeverity());
    assertSame(design.getLayers().get(1), diagnostic.getChildren().get(0).getData().get(0));
  }

  private static Finding only(Design design) {
    List<Finding> findings = Validation.check(design);
    assertEquals(1, findings.size(), findings.toString());
    return findings.get(0);
  }
}
