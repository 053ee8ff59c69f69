package org.lamella.model.quantity;

/**
 * The decimal mark that the rest of a file uses. It is needed only for ambiguous numbers such as
 * {@code 1,234}.
 */
public enum DecimalMark {
  /** The mark is not known, so {@code 1.234} is a decimal and {@code 1,234} is rejected. */
  UNKNOWN,
  /** Other numbers use a point, so {@code 1,234} means 1234. */
  POINT,
  /** Other numbers use a comma: {@code 1,234} is a decimal and {@code 1.234} is refused. */
  COMMA
}
