package org.lamella.io.internal.read.curve;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.lamella.io.internal.read.table.HeadingParser;
import org.lamella.io.table.Table.Column;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.CurveAxis;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Unit;

/**
 * The heading of a column in a curve file. The caller interprets it as an axis or as a value,
 * because the same symbol can be either: {@code T} is a temperature or a transmittance.
 *
 * @param name the heading without its unit; may be empty
 * @param unit the unit as written; may be empty
 */
public record CurveHeading(String name, String unit) {
  /** The heading of a column that has none. */
  public static final CurveHeading NONE = new CurveHeading("", "");

  private static final Set<String> PLACEHOLDERS = Set.of("", "x", "y", "value", "values", "data");

  private static final Pattern PER_CENT =
      anyOf(
          "%",
          "^100 ?[*×]", // 100 × R
          "(?<![a-z])(?:per ?cent(?:age)?|pct|prozent)(?![a-z])",
          "\\b0 ?(?:-|to|\\.\\.) ?100\\b"); // 0 to 100

  /** What people write in place of the unit of a pure number. */
  private static final Pattern NO_UNIT =
      anyOf(
          "-?", "0 ?(?:-|to|\\.\\.) ?1", "(?:dimension|unit)less", "fraction", "ratio", "absolute");

  private static final Pattern ARBITRARY_UNITS =
      anyOf(
          "\\ba\\. ?u\\b", // a.u.
          "\\barb(?:\\b|itrary)", // arb. units
          "\\bau$");

  /** Characters that show that a text is more than a name in words. */
  private static final Pattern DIGIT_OR_PUNCTUATION = Pattern.compile("[\\d/()\\[\\]{}:=]");

  /** Additions to a symbol that do not change its quantity. */
  private static final Pattern QUALIFIER =
      anyOf(
          // Leading words, as in "Total R".
          "^(?:(?:total|specular|diffuse|spectral|normal|hemispherical|directional|measured|mean|average|avg)\\.?[ _-]++)++",
          // A suffix on a single letter, as in "Rtot".
          "(?<=^.)(?:tot(?:al)?|spec|diff?|hemi?|avg|[dn]h|λ|\\d)\\b");

  private static final Pattern SCALE_FACTOR =
      anyOf(
          "(?:(?<![a-z]{2})x|[×*·/]) ?10+(?![\\d.]| ?[°a-zµμ])", // k × 1000, but not /10 µm
          "^10+ ?(?:x\\b|[×*·])", // 1000 × k
          "^10{3,} ?[a-zλκε]$", // 1000 k
          "(?<![\\d.])10 ?(?:\\^|\\*\\*|[⁻²³⁴⁵⁶])", // 10^3 or 10⁻³
          "\\b1e[-+]?\\d", // 1e-3
          "‰",
          "\\b(?:per ?mille|mau|mabs)\\b", // mAU and mAbs are thousandths of an absorbance.
          "(?<!\\d ?)\\bppm\\b"); // ppm, but not a concentration such as 5 ppm

  private static final int MAX_LENGTH = 60;

  /** A pattern that matches any of the alternatives, ignoring case. */
  private static Pattern anyOf(String... alternatives) {
    return Pattern.compile(String.join("|", alternatives), Pattern.CASE_INSENSITIVE);
  }

  /** The heading of a column. */
  public static CurveHeading of(Column column) {
    return new CurveHeading(column.name(), column.unit());
  }

  /** Parses a heading such as {@code Wavelength (nm)} or {@code %T}. */
  public static CurveHeading parse(String text) {
    return of(HeadingParser.parse(0, text.strip(), CurveHeading::isKnown));
  }

  /** Whether the whole text, with no unit split off, is a recognised heading for a curve. */
  public static boolean isKnown(String text) {
    boolean endsWithUnit = text.endsWith("]") || text.endsWith(")");
    if (text.isEmpty() || text.length() > MAX_LENGTH || endsWithUnit) {
      return false;
    }
    // The simple rules come first, because loading the vocabulary's patterns is slow.
    return isKeyword(text)
        || new CurveHeading(text, "").isAxisUnit()
        || isSymbol(text)
        || isNameInWords(text);
  }

  /** Whether the text is an axis, a placeholder or the key of a property. */
  private static boolean isKeyword(String text) {
    return axisNamed(text) != null
        || PLACEHOLDERS.contains(text.toLowerCase(Locale.ROOT))
        || Property.byKey(text).isPresent();
  }

  /** Whether the text is a symbol, such as {@code R}, {@code %T} or {@code T_avg}. */
  private static boolean isSymbol(String text) {
    return !withoutSubscript(text).equals(text)
        || !HeadingVocabulary.bySymbol(withoutPerCent(text), any -> true).isEmpty();
  }

  /** Whether the text names a quantity in words, and does not end with a unit. */
  private static boolean isNameInWords(String text) {
    String[] words = text.split("[ _,]+");
    return !DIGIT_OR_PUNCTUATION.matcher(text).find()
        && !HeadingVocabulary.named(text, any -> true).isEmpty()
        && !HeadingParser.isUnit(words[words.length - 1]);
  }

  /**
   * The axis that the heading names, or that its unit implies if it is only a unit; otherwise null.
   */
  CurveAxis axis() {
    if (axisNamed(name) != null || Property.byKey(name).isPresent()) {
      return axisNamed(name);
    }
    if (isAxisUnit()) {
      return CurveAxis.ofUnit(name);
    }
    CurveAxis inWords = axisInWords();
    return inWords != null ? inWords : axisBySymbol();
  }

  /**
   * The axis that the name mentions, or null. "Emissivity against wavelength" is not an axis,
   * because it also mentions a value.
   */
  private CurveAxis axisInWords() {
    boolean mentionsValue = !HeadingVocabulary.named(name, quantity -> !isAxis(quantity)).isEmpty();
    return mentionsValue ? null : axisNamed(HeadingVocabulary.named(name, CurveHeading::isAxis));
  }

  /** The axis that has this symbol and suits the unit, or null. */
  private CurveAxis axisBySymbol() {
    return axisNamed(
        HeadingVocabulary.bySymbol(
            withoutSubscript(name), quantity -> isAxis(quantity) && suits(dimensionOf(quantity))));
  }

  /** The unit, if the heading is read as an axis. It may be empty. */
  String axisUnit() {
    String symbol = isAxisUnit() ? name : unit;
    // Instruments write units in capitals, so restore the usual spelling.
    return switch (symbol.toLowerCase(Locale.ROOT)) {
      case "1/cm", "cm-1", "cm^-1" -> "1/cm";
      case "nanometers", "nm", "nm." -> "nm";
      case "micrometers" -> "µm";
      default -> symbol;
    };
  }

  /**
   * The quantity, if the heading is read as a value: a name from {@code headings.txt} or a
   * property's key. It is empty if the heading is not recognised.
   */
  String quantity() {
    Property property = Property.byKey(name).orElse(null);
    if (property != null && property.allowsCurve()) {
      return property.key();
    }
    String named = correctedForUnit(quantityInVocabulary());
    return named.isEmpty() && property != null ? property.key() : named;
  }

  /**
   * Looks up the heading in words, then as a symbol, then as a symbol without qualifiers. Last, it
   * looks for a symbol in place of the unit, as in {@code Sample 1 (%R)}.
   */
  private String quantityInVocabulary() {
    String named = HeadingVocabulary.named(name + " (" + unit + ")", quantity -> !isAxis(quantity));
    for (String symbol : List.of(withoutPerCent(), unqualified(), withoutPerCent(unit))) {
      if (named.isEmpty()) {
        named = HeadingVocabulary.bySymbol(symbol, this::suitsValue);
      }
    }
    return named;
  }

  /**
   * An absorption in per cent is an absorptance. Anything in arbitrary units is only a signal,
   * except an absorbance or absorption, for which "AU" also means absorbance units.
   */
  private String correctedForUnit(String quantity) {
    boolean absorption = quantity.equals(CurveConversion.ABSORPTION);
    if (absorption && isPerCent()) {
      return CurveConversion.ABSORPTANCE;
    }
    if (absorption || quantity.equals(CurveConversion.ABSORBANCE)) {
      return quantity;
    }
    return ARBITRARY_UNITS.matcher(name + " " + unit).find() ? CurveConversion.SIGNAL : quantity;
  }

  /**
   * The unit, if the heading is read as a value. It is empty for a pure number or if none is given.
   */
  String valueUnit() {
    if (isPerCent()) {
      return "%";
    }
    if (unit.isEmpty()) {
      boolean nameIsUnit = name.contains("/") && HeadingParser.isUnit(name);
      return nameIsUnit ? name : "";
    }
    boolean pureNumber = ARBITRARY_UNITS.matcher(unit).find() || NO_UNIT.matcher(unit).matches();
    return pureNumber || unitNamesQuantity() ? "" : unit;
  }

  /**
   * Whether the brackets hold a quantity and not a unit, as in {@code log (R)} or {@code Sample
   * (reflectance)}. The symbols of conductivity are left out, because K is also a unit.
   */
  private boolean unitNamesQuantity() {
    return name.matches("(?i)-?log(10)?")
        || !HeadingVocabulary.bySymbol(unit, quantity -> !quantity.equals("conductivity")).isEmpty()
        || !HeadingVocabulary.named(unit, any -> true).isEmpty();
  }

  /**
   * Whether the name is empty or says nothing about the quantity, like {@code value} or {@code y}.
   */
  boolean isPlaceholder() {
    return PLACEHOLDERS.contains(withoutPerCent().toLowerCase(Locale.ROOT));
  }

  /** Whether the heading has a scale factor, as in {@code k × 1000}. Per cent counts as a unit. */
  boolean isScaled() {
    return SCALE_FACTOR.matcher(withoutPerCent()).find()
        || SCALE_FACTOR.matcher(withoutPerCent(unit)).find();
  }

  /** Completes this axis heading with the name or unit of another, unless the two conflict. */
  public CurveHeading orAxis(CurveHeading other) {
    if (name.isEmpty() && unit.isEmpty()) {
      return other;
    }
    boolean agrees = axis() == null || other.axis() == null || axis() == other.axis();
    if (!axisUnit().isEmpty() || !agrees) {
      return this;
    }
    if (axis() != null) {
      return new CurveHeading(name, other.axisUnit());
    }
    // If the other heading is only a unit, its name already carries that unit.
    return new CurveHeading(
        other.name.isEmpty() ? name : other.name, other.isAxisUnit() ? "" : other.axisUnit());
  }

  /** Completes this value heading with the name or unit of another, unless the two conflict. */
  public CurveHeading orValue(CurveHeading other) {
    if (name.isEmpty() && unit.isEmpty()) {
      return other;
    }
    if (other == NONE) {
      return this;
    }
    String own = quantity();
    String others = other.quantity();
    if (!own.isEmpty() && !others.isEmpty() && !own.equals(others)) {
      return this;
    }
    String symbol = valueUnit().isEmpty() ? other.valueUnit() : valueUnit();
    if (own.isEmpty() && !others.isEmpty()) {
      return new CurveHeading(others, symbol);
    }
    return symbol.equals(valueUnit()) ? this : new CurveHeading(own.isEmpty() ? name : own, symbol);
  }

  /**
   * The symbol alone, if its subscript means an average or is a unit of some other quantity. So
   * {@code T_bar} is a mean temperature, whereas {@code T_K} is a temperature in kelvin.
   */
  private static String withoutSubscript(String text) {
    String[] parts = text.split("_", 2);
    if (parts.length < 2 || HeadingVocabulary.bySymbol(parts[0], any -> true).isEmpty()) {
      return text;
    }
    Predicate<String> hasThatUnit =
        quantity -> Unit.tryParse(parts[1], dimensionOf(quantity)).isPresent();
    boolean subscript =
        parts[1].matches("(?i)mean|avg|ave")
            || HeadingParser.isUnit(parts[1])
                && HeadingVocabulary.bySymbol(parts[0], hasThatUnit).isEmpty();
    return subscript ? parts[0] : text;
  }

  private static Dimension dimensionOf(String quantity) {
    CurveAxis axis = axisNamed(quantity);
    return axis != null
        ? axis.dimension()
        : Property.byKey(quantity).map(Property::dimension).orElse(Dimension.NUMBER);
  }

  private boolean isPerCent() {
    return !unit.contains("/") && PER_CENT.matcher(name + " " + unit).find();
  }

  /** The symbol without qualifiers: R for {@code Total R}, {@code Rtot} and {@code R_gold}. */
  private String unqualified() {
    return QUALIFIER.matcher(withoutPerCent()).replaceAll("").split("[ _(]", 2)[0];
  }

  private String withoutPerCent() {
    return withoutPerCent(name);
  }

  private static String withoutPerCent(String text) {
    return PER_CENT.matcher(text).replaceAll("").replaceAll("^[ _]+|[ _.]+$", "");
  }

  /**
   * Whether the heading is only a unit, such as nm. A single R or k is a symbol, not rankine or
   * kelvin.
   */
  private boolean isAxisUnit() {
    if (!unit.isEmpty() || name.length() == 1 && !"KCF℃℉Å".contains(name)) {
      return false;
    }
    return Arrays.stream(CurveAxis.values())
        .anyMatch(axis -> Unit.tryParse(name, axis.dimension()).isPresent());
  }

  private boolean suitsValue(String quantity) {
    return !isAxis(quantity)
        && (valueUnit().isEmpty() || Unit.tryParse(valueUnit(), dimensionOf(quantity)).isPresent());
  }

  private boolean suits(Dimension dimension) {
    return unit.isEmpty() || Unit.tryParse(unit, dimension).isPresent();
  }

  private static boolean isAxis(String quantity) {
    return axisNamed(quantity) != null;
  }

  private static CurveAxis axisNamed(String quantity) {
    for (CurveAxis axis : CurveAxis.values()) {
      if (axis.key().equalsIgnoreCase(quantity)) {
        return axis;
      }
    }
    return null;
  }
}
