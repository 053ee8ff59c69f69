package org.lamella.core.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Property;
import org.lamella.solver.Ambient;
import org.lamella.solver.Attenuation;
import org.lamella.solver.Blanket;
import org.lamella.solver.Coefficient;
import org.lamella.solver.Condition;
import org.lamella.solver.Contact;
import org.lamella.solver.Gap;
import org.lamella.solver.GasFill;
import org.lamella.solver.InputException;
import org.lamella.solver.Layer;
import org.lamella.solver.Medium;
import org.lamella.solver.Optics;
import org.lamella.solver.OutsideAir;
import org.lamella.solver.Pores;
import org.lamella.solver.Screen;
import org.lamella.solver.Solid;
import org.lamella.solver.Wall;

/** Turns the values of a row into the solver's layer. */
public final class SolverLayers {
  private SolverLayers() {}

  /**
   * The layer for a row.
   *
   * @throws InputException at that row, if its values do not go together
   */
  public static Layer of(PartValues row) {
    try {
      return switch (row.kind()) {
        case WALL ->
            row.isJacket()
                ? new Screen(optics(row), condition(row))
                : new Wall(condition(row), opaqueEmissivity(row));
        case AMBIENT ->
            new Ambient(
                row.number(Property.TEMPERATURE),
                row.has(Property.CONVECTION) ? row.number(Property.CONVECTION) : 0);
        case SCREEN -> new Screen(optics(row), condition(row));
        case GAP ->
            new Gap(
                thickness(row),
                row.get(Property.CONDUCTIVITY),
                gas(row),
                row.gives(Property.NATURAL_CONVECTION) && row.gas() != null);
        case BLANKET ->
            row.has(Property.EFFECTIVE_EMITTANCE) ? Gap.vacuum(thickness(row)) : blanket(row);
        case MEDIUM -> medium(row);
        case SOLID ->
            new Solid(
                row.number(Property.THICKNESS),
                row.get(Property.CONDUCTIVITY),
                opaqueEmissivity(row));
        case STRUT, SEAM, FIXED_LOAD, APERTURE, LEAD ->
            throw new IllegalArgumentException("A load is no layer.");
      };
    } catch (InputException e) {
      throw e.at(row.place());
    }
  }

  /**
   * The layer for a cover, which takes what it absorbs of the sunlight as a further heat input.
   *
   * @param sunlight in W per m² of the cover
   */
  public static Layer sunlit(PartValues cover, double sunlight) {
    double own = cover.has(Property.HEAT_INPUT) ? cover.number(Property.HEAT_INPUT) : 0;
    return of(
        cover.with(Property.HEAT_INPUT, own + cover.number(Property.SOLAR_ABSORPTANCE) * sunlight));
  }

  /** The layer for an ambient that has a wind, whose convection depends on the vessel. */
  public static Layer inAir(PartValues ambient, VesselSize size, PartValues vessel) {
    OutsideAir air = size.air(ambient.number(Property.WIND), vessel.given(Property.HEIGHT));
    return new Ambient(ambient.number(Property.TEMPERATURE), 0, Optional.of(air));
  }

  /** The thickness of a row in m; 0 if it has none. */
  public static double thickness(PartValues row) {
    if (row.kind() == Kind.WALL) {
      // It extends away from the insulation, so it moves no other row.
      return 0;
    }
    if (row.has(Property.THICKNESS)) {
      return row.number(Property.THICKNESS);
    }
    return row.has(Property.LAYER_DENSITY) && row.has(Property.COUNT)
        ? row.number(Property.COUNT) / row.number(Property.LAYER_DENSITY)
        : 0;
  }

  /**
   * Whether it is a wall with a heat input that a cryogen keeps at a fixed temperature. The solver
   * takes that heat as a load.
   */
  public static boolean heatsLiquid(PartValues row) {
    return row.kind() == Kind.WALL && row.has(Property.HEAT_INPUT) && row.has(Property.TEMPERATURE);
  }

  /** Whether the row is a gap or a blanket whose thickness is not given and does not follow. */
  public static boolean lacksThickness(PartValues row) {
    return (row.kind() == Kind.GAP || row.kind() == Kind.BLANKET) && thickness(row) == 0;
  }

  private static Condition condition(PartValues row) {
    double heatInput =
        row.has(Property.HEAT_INPUT) && !heatsLiquid(row) ? row.number(Property.HEAT_INPUT) : 0;
    return new Condition(row.number(Property.TEMPERATURE), heatInput);
  }

  /** Validation lets it be absent only where no radiation reaches the faces that it is for. */
  private static Coefficient opaqueEmissivity(PartValues row) {
    return row.has(Property.EMISSIVITY) ? row.get(Property.EMISSIVITY) : Coefficient.ONE;
  }

  private static Optics optics(PartValues row) {
    Coefficient inner = opaqueEmissivity(row);
    Coefficient outer =
        row.has(Property.EMISSIVITY_OUTER) ? row.get(Property.EMISSIVITY_OUTER) : inner;
    return new Optics(
        inner, outer, row.isJacket() ? Coefficient.ZERO : row.get(Property.TRANSMITTANCE));
  }

  private static Optional<GasFill> gas(PartValues row) {
    if (row.gas() == null) {
      return Optional.empty();
    }
    // The expected range scales a default that depends on temperature, which leaves a curve here.
    Coefficient faces =
        row.has(Property.ACCOMMODATION)
            ? row.get(Property.ACCOMMODATION)
            : row.gas().accommodation();
    OptionalDouble typed =
        row.has(Property.ACCOMMODATION) && faces.isConstant()
            ? OptionalDouble.of(faces.min())
            : OptionalDouble.empty();
    return Optional.of(new GasFill(row.gas(), row.number(Property.PRESSURE), typed, faces));
  }

  private static Blanket blanket(PartValues row) {
    int count = (int) row.number(Property.COUNT);
    double thickness = thickness(row);
    if (thickness == 0 && row.has(Property.LAYER_DENSITY)) {
      throw new InputException(
          row.place().withField(Property.COUNT.key()),
          "A blanket of 0 layers needs a thickness.",
          "");
    }
    Contact contact =
        new Contact(
            row.has(Property.CONDUCTIVITY) ? row.get(Property.CONDUCTIVITY) : Coefficient.ZERO,
            Optional.ofNullable(row.spacer()),
            row.number(Property.CONTACT_FACTOR));
    return new Blanket(count, thickness, optics(row), contact, gas(row));
  }

  private static Medium medium(PartValues row) {
    Attenuation attenuation =
        new Attenuation(
            perVolume(row, Property.EXTINCTION, Property.SPECIFIC_EXTINCTION),
            row.get(Property.ALBEDO),
            row.get(Property.ASYMMETRY),
            row.number(Property.REFRACTIVE_INDEX));
    return new Medium(
        row.number(Property.THICKNESS),
        perVolume(row, Property.CONDUCTIVITY, Property.SPECIFIC_CONDUCTIVITY),
        attenuation,
        gas(row).map(fill -> pores(row, fill)));
  }

  private static Pores pores(PartValues row, GasFill fill) {
    double size = row.number(Property.PORE_SIZE);
    double weight = row.number(Property.SECOND_PORE_WEIGHT);
    return weight > 0
        ? new Pores(fill, size, row.number(Property.SECOND_PORE_SIZE), weight)
        : new Pores(fill, size);
  }

  private static Coefficient perVolume(PartValues row, Property plain, Property specific) {
    return row.has(plain) ? row.get(plain) : row.get(specific).scaled(row.number(Property.DENSITY));
  }
}
