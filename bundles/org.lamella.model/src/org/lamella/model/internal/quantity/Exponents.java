package org.lamella.model.internal.quantity;

/** The powers of the SI base units in a derived unit. */
public record Exponents(int metre, int kilogram, int second, int kelvin) {
  static final Exponents NONE = new Exponents(0, 0, 0, 0);

  Exponents plus(Exponents other, int times) {
    return new Exponents(
        metre + times * other.metre,
        kilogram + times * other.kilogram,
        second + times * other.second,
        kelvin + times * other.kelvin);
  }

  // Written out, since a record's generated equals is slow to link on every start.
  boolean matches(Exponents other) {
    return metre == other.metre
        && kilogram == other.kilogram
        && second == other.second
        && kelvin == other.kelvin;
  }
}
