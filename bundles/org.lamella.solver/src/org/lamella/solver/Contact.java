package org.lamella.solver;

import java.util.Objects;
import java.util.Optional;

/**
 * The solid conduction through a blanket: factor × (conductivity / gap + the spacer's conductance).
 *
 * @param conductivity in W/(m K), a constant or a curve against temperature
 * @param spacer the net between the reflectors, if any
 * @param factor the contact factor that calibrates both against a test, 0 or more
 */
public record Contact(Coefficient conductivity, Optional<Spacer> spacer, double factor) {
  /** Reflectors that do not touch. */
  public static final Contact NONE = of(Coefficient.ZERO);

  /** Rejects negative values. */
  public Contact {
    Require.conductivity(conductivity);
    Objects.requireNonNull(spacer);
    Require.atLeast("contact_factor", factor, 0);
  }

  /** A given conductivity and no spacer. */
  public static Contact of(Coefficient conductivity) {
    return new Contact(conductivity, Optional.empty(), 1);
  }

  /** A spacer with its contact factor. */
  public static Contact of(Spacer spacer, double factor) {
    return new Contact(Coefficient.ZERO, Optional.of(spacer), factor);
  }
}
