package org.lamella.model.quantity;

/** What the rest of a file says about its decimal mark. It settles {@code 1,234} and no more. */
public enum DecimalMark {
  /** No clue: {@code 1.234} is a decimal and {@code 1,234} is refused. */
  UNKNOWN,
  /** Other numbers use a point: {@code 1,234} is a thousand and more. */
  POINT,
  /** Other numbers use a comma: {@code 1,234} is a decimal and {@code 1.234} is refused. */
  COMMA
}
