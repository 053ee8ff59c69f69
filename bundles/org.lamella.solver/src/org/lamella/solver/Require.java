package org.lamella.solver;

/** The range checks of the constructors. Each failure names the field and the value. */
final class Require {
  private Require() {}

  static void finite(String field, double value) {
    if (!Double.isFinite(value)) {
      throw failure(field, "The value is " + value + ", but must be a finite number.");
    }
  }

  static void atLeast(String field, double value, double least) {
    finite(field, value);
    if (value < least) {
      throw failure(field, "The value is " + value + ", but must be at least " + least + ".");
    }
  }

  static void positive(String field, double value) {
    finite(field, value);
    if (value <= 0) {
      throw failure(field, "The value is " + value + ", but must be more than 0.");
    }
  }

  static void between(String field, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw failure(
          field, "The value is " + value + ", but must be from " + least + " to " + most + ".");
    }
  }

  static void between(String field, Coefficient value, double least, double most) {
    between(field, value.min(), least, most);
    between(field, value.max(), least, most);
  }

  static void conductivity(Coefficient value) {
    atLeast("conductivity", value.min(), 0);
    if (value.isSpectral()) {
      throw failure("conductivity", "A conductivity can be a curve against temperature only.");
    }
  }

  static InputException failure(String field, String cause) {
    return new InputException(Place.NOWHERE.withField(field), cause, "");
  }
}
