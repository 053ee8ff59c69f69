package org.lamella.io.internal.read.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lamella.io.internal.read.table.HeadingRule.Split;
import org.lamella.io.table.Table.Column;

/** Each rule for splitting a heading, on its own. A row with no name means it does not apply. */
class HeadingRuleTest {
  private static final Set<String> KNOWN = Set.of("thickness", "k", "face", "face outer");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          KNOWN_NAME | thickness | thickness | ''
          KNOWN_NAME | thickness mm | |
          QUALIFIER_IN_BRACKETS | face (outer) | face outer | ''
          QUALIFIER_IN_BRACKETS | face (%) | |
          UNIT_IN_BRACKETS | anything, [mm] | anything | mm
          UNIT_IN_BRACKETS | k (W/(m K)) | k | W/(m K)
          UNIT_IN_BRACKETS | k W/(m K) | |
          UNIT_AFTER_SEPARATOR | k W/(m K) | k | W/(m K)
          UNIT_AFTER_SEPARATOR | thickness_mm | thickness | mm
          UNIT_AFTER_SEPARATOR | thickness in mm | thickness | mm
          UNIT_AFTER_SEPARATOR | thickness / in | thickness | in
          UNIT_AFTER_SEPARATOR | thickness nominal | |
          UNIT_AFTER_SEPARATOR | anything mm | |
          """)
  void splitsOnlyItsOwnForm(HeadingRule rule, String text, String name, String unit) {
    assertEquals(
        Optional.ofNullable(name).map(found -> new Split(found, unit)),
        rule.apply(text, KNOWN::contains));
  }

  @ParameterizedTest
  @CsvSource({
    "face (outer), face outer, ''",
    "'# thickness (mm):', thickness, mm",
    "anything mm, anything mm, ''"
  })
  void theFirstRuleThatAppliesIsUsed(String cell, String name, String unit) {
    assertEquals(new Column(0, name, unit), HeadingParser.parse(0, cell, KNOWN::contains));
  }
}
