package org.lamella.model.internal.quantity;

/** The powers of the SI base units in a derived unit. */
public record Exponents(int metre, int kilogram, int second, int kelvin, int ampere) {
  static final Exponents NONE = new Exponents(0, 0, 0, 0);

  /** For a unit that is not electrical. */
  public Exponents(int metre, int kilogram, int second, int kelvin) {
    this(metre, kilogram, second, kelvin, 0);
  }

  Exponents plus(Exponents other, int times) {
    return new Exponents(
        metre + times * other.metre,
        kilogram + times * other.kilogram,
        second + times * other.second,
        kelvin + times * other.kelvin,
        ampere + times * other.ampere);
  }

  // This is used instead of equals, because a record's generated equals slows down start-up.
  boolean matches(Exponents other) {
    return metre == other.metre
        && kilogram == other.kilogram
        && second == other.second
        && kelvin == other.kelvin
        && ampere == other.ampere;
  }
}
