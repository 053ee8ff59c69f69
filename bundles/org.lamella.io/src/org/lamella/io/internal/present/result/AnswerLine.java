package org.lamella.io.internal.present.result;

import java.util.function.Supplier;

/**
 * One of the few results that make up the {@link Answer}.
 *
 * @param id a name that does not depend on the wording, such as {@code boilOff}
 * @param label such as {@code Boil-off}
 * @param value the number with its unit
 * @param detail a few words that continue the value, such as {@code into the pipe}; may be empty
 * @param hasMargin whether the value includes the design's margin
 * @param range gives the expected range, or an empty text if there is none. It is a supplier
 *     because the first range of a result takes further solves.
 */
public record AnswerLine(
    String id,
    String label,
    String value,
    String detail,
    boolean hasMargin,
    Supplier<String> range) {

  /** The detail without any brackets, for a line of its own. */
  public String bareDetail() {
    return detail.startsWith("(") ? detail.substring(1, detail.length() - 1) : detail;
  }

  /** Such as {@code 0.6048 W/m² into the inner wall; expect 0.31 to 1.5 W/m²}. */
  public String phrase() {
    String expected = range.get();
    return (value + " " + detail).strip() + (expected.isEmpty() ? "" : "; expect " + expected);
  }
}
