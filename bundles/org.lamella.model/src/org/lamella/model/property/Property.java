package org.lamella.model.property;

import java.util.Locale;
import java.util.Optional;
import org.lamella.model.quantity.Dimension;

/**
 * The one description of each property, for validation, tables, options, forms and the manual. The
 * order is that of a form. {@link Parts} reads and writes them.
 */
public enum Property {
  NAME(
      "Name",
      Form.TEXT,
      "What you call it. Options and studies can use it in place of the row number."),
  MATERIAL(
      "Material",
      Form.MATERIAL,
      "Fills the properties that you leave empty. A blanket's material is that of its "
          + "screens."),
  SHAPE("Shape", Form.CHOICE, "The shape of the inner wall. The layers follow it outwards."),
  RADIUS(
      "Radius",
      Form.QUANTITY,
      Dimension.LENGTH,
      Limits.POSITIVE,
      "",
      "The radius of the inner wall. Left empty, it follows from the volume."),
  AREA(
      "Area",
      Form.QUANTITY,
      Dimension.AREA,
      Limits.POSITIVE,
      "1 m²",
      "The area of the inner wall. On a cylinder or sphere it replaces the area of the "
          + "ideal shape, as for a tank with heads."),
  LENGTH(
      "Length",
      Form.QUANTITY,
      Dimension.LENGTH,
      Limits.POSITIVE,
      "1 m",
      "The length of a cylinder, whose ends are not counted; of one strut; or of all the "
          + "seams."),
  CRYOGEN(
      "Cryogen",
      Form.CHOICE,
      "The liquid in the vessel, for the boil-off at atmospheric pressure."),
  VOLUME(
      "Volume",
      Form.QUANTITY,
      Dimension.VOLUME,
      Limits.POSITIVE,
      "",
      "The volume of liquid, for the boil-off in per cent and the hold time."),
  MARGIN(
      "Margin",
      Form.QUANTITY,
      Dimension.PERCENTAGE,
      Limits.closed(0, 10),
      "0 %",
      "Added to the whole heat budget. Blankets on large tanks leak 1.6 to 4 times as much "
          + "as test coupons (W. Johnson, NASA, 2010; second-hand)."),
  COUNT(
      "Count",
      Form.QUANTITY,
      Dimension.COUNT,
      Limits.closed(0, 100_000),
      "",
      "The number of screens in a blanket, or of like struts."),
  THICKNESS(
      "Thickness",
      Form.QUANTITY,
      Dimension.THICKNESS,
      Limits.POSITIVE,
      "",
      "The distance between the two faces."),
  LAYER_DENSITY(
      "Layer density",
      Form.QUANTITY,
      Dimension.LAYER_DENSITY,
      Limits.POSITIVE,
      "",
      "Screens per thickness. Give this or the thickness: the one you give stays fixed when"
          + " the count changes."),
  TEMPERATURE(
      "Temperature",
      Form.QUANTITY,
      Dimension.TEMPERATURE,
      Limits.closed(0, 100_000),
      "",
      "A fixed temperature. On a screen it makes a cooled shield. On a strut it is that of "
          + "the outer end, else the outer boundary's."),
  HEAT_INPUT(
      "Heat input",
      Form.QUANTITY,
      Dimension.HEAT_FLUX,
      Limits.ANY,
      "0 W/m²",
      "Heat given to this row, per its own area. A wall takes this or a temperature."),
  CONVECTION(
      "Convection",
      Form.QUANTITY,
      Dimension.CONDUCTANCE,
      Limits.NOT_NEGATIVE,
      "0 W/(m² K)",
      "The heat transfer coefficient from the surroundings to the outermost face; 0 in "
          + "space."),
  EMISSIVITY(
      "Emissivity",
      Form.SPECTRAL,
      Dimension.NUMBER,
      Limits.FRACTION,
      "",
      "Hemispherical emissivity. A screen's is per whole area, holes included."),
  EMISSIVITY_OUTER(
      "Outer emissivity",
      Form.SPECTRAL,
      Dimension.NUMBER,
      Limits.FRACTION,
      "",
      "The emissivity of a screen's outer face, where it differs from the inner."),
  TRANSMITTANCE(
      "Transmittance",
      Form.SPECTRAL,
      Dimension.NUMBER,
      Limits.FRACTION,
      "0",
      "The share of radiation that passes a screen, as through its holes."),
  CONDUCTIVITY(
      "Conductivity",
      Form.THERMAL,
      Dimension.CONDUCTIVITY,
      Limits.NOT_NEGATIVE,
      "0 W/(m K)",
      "Conduction through the solid alone. Gas and radiation are added to it."),
  SPECIFIC_CONDUCTIVITY(
      "Specific conductivity",
      Form.THERMAL,
      Dimension.SPECIFIC_CONDUCTIVITY,
      Limits.NOT_NEGATIVE,
      "",
      "Solid conductivity per bulk density, in place of the conductivity."),
  SPACER(
      "Spacer",
      Form.CHOICE,
      "The net between the screens, in place of a conductivity. Its conductance rises "
          + "steeply with the layer density."),
  CONTACT_FACTOR(
      "Contact factor",
      Form.QUANTITY,
      Dimension.NUMBER,
      Limits.NOT_NEGATIVE,
      "1",
      "Multiplies the solid conduction of a blanket. Calibrate it against a test."),
  EXTINCTION(
      "Extinction",
      Form.SPECTRAL,
      Dimension.EXTINCTION,
      Limits.NOT_NEGATIVE,
      "",
      "Absorption and scattering per length: one over the mean free path of radiation."),
  SPECIFIC_EXTINCTION(
      "Specific extinction",
      Form.SPECTRAL,
      Dimension.SPECIFIC_EXTINCTION,
      Limits.NOT_NEGATIVE,
      "",
      "Extinction per bulk density, in place of the extinction."),
  DENSITY(
      "Density",
      Form.QUANTITY,
      Dimension.DENSITY,
      Limits.POSITIVE,
      "",
      "Bulk density, for the mass and for the specific properties."),
  ALBEDO(
      "Albedo",
      Form.SPECTRAL,
      Dimension.NUMBER,
      Limits.FRACTION,
      "0",
      "The share of the extinction that is scattering."),
  ASYMMETRY(
      "Asymmetry",
      Form.SPECTRAL,
      Dimension.NUMBER,
      new Limits(-1, 1, false, false),
      "0",
      "The mean cosine of the scattering angle: near 1 forwards, 0 even, near -1 backwards."),
  REFRACTIVE_INDEX(
      "Refractive index",
      Form.QUANTITY,
      Dimension.NUMBER,
      Limits.closed(1, 10),
      "1",
      "Its square multiplies the radiation in the medium. Powders and fibres are close to " + "1."),
  PORE_SIZE(
      "Pore size",
      Form.QUANTITY,
      Dimension.MICROSCOPIC_LENGTH,
      Limits.POSITIVE,
      "",
      "The free distance for gas between grains or fibres. Small pores suppress gas "
          + "conduction."),
  GAS("Gas", Form.CHOICE, "The residual or fill gas."),
  PRESSURE(
      "Pressure",
      Form.QUANTITY,
      Dimension.PRESSURE,
      Limits.NOT_NEGATIVE,
      "",
      "Absolute pressure of the gas. In gaps and blankets it is what a gauge at room "
          + "temperature reads."),
  ACCOMMODATION(
      "Accommodation",
      Form.QUANTITY,
      Dimension.NUMBER,
      Limits.upTo(1),
      "",
      "How fully gas molecules take a surface's temperature. Left empty, it is the usual "
          + "value for the gas."),
  AREAL_DENSITY(
      "Screen mass",
      Form.QUANTITY,
      Dimension.AREAL_DENSITY,
      Limits.NOT_NEGATIVE,
      "",
      "The mass per area of one screen."),
  SPACER_AREAL_DENSITY(
      "Spacer mass",
      Form.QUANTITY,
      Dimension.AREAL_DENSITY,
      Limits.NOT_NEGATIVE,
      "",
      "The mass per area of the spacer in one gap."),
  CROSS_SECTION(
      "Cross-section",
      Form.QUANTITY,
      Dimension.CROSS_SECTION,
      Limits.POSITIVE,
      "",
      "The conducting area of one strut."),
  LEAK_PER_LENGTH(
      "Leak per length",
      Form.QUANTITY,
      Dimension.POWER_PER_LENGTH,
      Limits.NOT_NEGATIVE,
      "",
      "The heat that one length of seam adds to the leak."),
  POWER(
      "Power",
      Form.QUANTITY,
      Dimension.POWER,
      Limits.NOT_NEGATIVE,
      "",
      "The heat that this adds to the leak."),
  TOLERANCE(
      "Tolerance",
      Form.QUANTITY,
      Dimension.NUMBER,
      Limits.closed(1e-9, 1),
      "",
      "The relative error allowed in the heat flux. Left empty, it is the method's own.");

  /** What a property holds. */
  public enum Form {
    /** Free text. */
    TEXT,
    /** An embedded material. */
    MATERIAL,
    /** One of a few words. */
    CHOICE,
    /** A quantity. */
    QUANTITY,
    /** A quantity, or a curve against temperature. */
    THERMAL,
    /** A quantity, or a curve against temperature, wavelength, wavenumber or frequency. */
    SPECTRAL
  }

  private final String key = name().toLowerCase(Locale.ROOT);
  private final String label;
  private final Form form;
  private final Dimension dimension;
  private final Limits limits;
  private final String usualDefault;
  private final String help;

  Property(String label, Form form, String help) {
    this(label, form, Dimension.NUMBER, Limits.ANY, "", help);
  }

  Property(String label, Form form, Dimension dimension, Limits limits, String usual, String help) {
    this.label = label;
    this.form = form;
    this.dimension = dimension;
    this.limits = limits;
    this.usualDefault = usual;
    this.help = help;
  }

  /** The property with this column name, in any letter case, with spaces or hyphens for "_". */
  public static Optional<Property> byKey(String text) {
    for (Property property : values()) {
      if (Words.same(property.key, text)) {
        return Optional.of(property);
      }
    }
    return Optional.empty();
  }

  /** The name of its column, such as {@code layer_density}. */
  public String key() {
    return key;
  }

  /** Its name in a form. */
  public String label() {
    return label;
  }

  /** What it holds. */
  public Form form() {
    return form;
  }

  /** Whether it holds a quantity or a curve. */
  public boolean isNumeric() {
    return form == Form.QUANTITY || allowsCurve();
  }

  /** Whether a curve may stand in place of a quantity. */
  public boolean allowsCurve() {
    return form == Form.THERMAL || form == Form.SPECTRAL;
  }

  /** What a numeric property measures. */
  public Dimension dimension() {
    return dimension;
  }

  /** The values that a numeric property may take. */
  public Limits limits() {
    return limits;
  }

  /** A sentence or two for a tooltip. */
  public String help() {
    return help;
  }

  String usualDefault() {
    return usualDefault;
  }
}
