package org.lamella.io.internal.read.curve;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lamella.io.internal.read.curve.ColumnPreference.Wanted;
import org.lamella.io.internal.read.curve.CurveColumns.Choice;
import org.lamella.model.property.Property;

/** Each rule for choosing a column, on its own. */
class ColumnPreferenceTest {
  @ParameterizedTest
  @CsvSource({
    "NAMED_BY_HINT, CONDUCTIVITY, k fill, k warp",
    "TEMPERATURE_FOR_THERMAL_PROPERTY, CONDUCTIVITY, wavelength [nm], T [K]",
    "MORE_THAN_A_LETTER, TRANSMITTANCE, T, wavelength",
    "HAS_UNIT_OR_IS_FIRST, EMISSIVITY, wavelength, wavenumber [1/cm]",
    "NOT_AN_UNCERTAINTY, EMISSIVITY, emissivity error, emissivity",
    "HAS_PROPERTY_KEY, EMISSIVITY, emittance, emissivity",
    "HAS_SUITABLE_UNIT, CONDUCTIVITY, a [kg/m3], b [W/(m K)]",
    "IS_THE_PROPERTY, EMISSIVITY, R, emittance",
    "CONVERTS_TO_THE_PROPERTY, EMISSIVITY, %T, %R",
    "CONVERTS_TO_THE_PROPERTY, EMISSIVITY, reflectance, absorptance",
    "HAS_A_NAME, EMISSIVITY, '', sample",
    "NOT_A_SECOND_AXIS, EMISSIVITY, wavenumber, sample"
  })
  void prefersTheSecondColumn(ColumnPreference rule, Property property, String worse, String best) {
    Choice dropped = new Choice(null, CurveHeading.parse(worse));
    Choice kept = new Choice(null, CurveHeading.parse(best));
    Wanted wanted = new Wanted(property, CurveHeading.parse("k warp"), CurveHeading.NONE);
    assertEquals(List.of(kept), rule.narrow(List.of(dropped, kept), wanted));
    assertEquals(List.of(dropped, dropped), rule.narrow(List.of(dropped, dropped), wanted));
  }
}
