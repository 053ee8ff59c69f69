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
      Pattern.compile(
          "(?i)%|^100 ?[*×]|(?<![a-z])(?:per ?cent(?:age)?|pct|prozent)(?![a-z])|\\b0 ?(?:-|to|\\.\\.) ?100\\b");
  private static final Pattern NO_UNIT =
      Pattern.compile(
          "(?i)-?|0 ?(?:-|to|\\.\\.) ?1|(?:dimension|unit)less|fraction|ratio|absolute");
  private static final Pattern ARBITRARY =
      Pattern.compile("(?i)\\ba\\. ?u\\b|\\barb(?:\\b|itrary)|\\bau$");
  private static final Pattern NOT_ONE_NAME = Pattern.compile("[\\d/()\\[\\]{}:=]");
  private static final Pattern QUALIFIER =
      Pattern.compile(
          "(?i)^(?:(?:total|specular|diffuse|spectral|normal|hemispherical|directional|measured|mean|average|avg)\\.?[ _-]++)++|(?<=^.)(?:tot(?:al)?|spec|diff?|hemi?|avg|[dn]h|λ|\\d)\\b");
  private static final Pattern SCALE =
      Pattern.compile(
          "(?i)(?:(?<![a-z]{2})x|[×*·/]) ?10+(?![\\d.]| ?[°a-zµμ])|^10+ ?(?:x\\b|[×*·])|^10{3,} ?[a-zλκε]$"
              + "|(?<![\\d.])10 ?(?:\\^|\\*\\*|[⁻²³⁴⁵⁶])|\\b1e[-+]?\\d|‰|\\b(?:per ?mille|mau|mabs)\\b|(?<!\\d ?)\\bppm\\b");
  private static final int LONGEST = 60;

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
    if (text.isEmpty() || text.length() > LONGEST) {
      return false;
    }
    // The simple cases come first, because loading the vocabulary's patterns is slow.
    if (text.endsWith("]") || text.endsWith(")")) {
      return false;
    }
    if (axisNamed(text) != null
        || PLACEHOLDERS.contains(text.toLowerCase(Locale.ROOT))
        || Property.byKey(text).isPresent()) {
      return true;
    }
    CurveHeading heading = new CurveHeading(text, "");
    if (heading.isAxisUnit()
        || !withoutSubscript(text).equals(text)
        || !HeadingVocabulary.bySymbol(heading.withoutPerCent(), any -> true).isEmpty()) {
      return true;
    }
    String[] words = text.split("[ _,]+");
    return !NOT_ONE_NAME.matcher(text).find()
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
    boolean ofValue =
        !HeadingVocabulary.named(name, quantity -> axisNamed(quantity) == null).isEmpty();
    String named =
        ofValue ? "" : HeadingVocabulary.named(name, quantity -> axisNamed(quantity) != null);
    if (named.isEmpty()) {
      named =
          HeadingVocabulary.bySymbol(
              withoutSubscript(name),
              quantity -> axisNamed(quantity) != null && suits(axisNamed(quantity).dimension()));
    }
    return axisNamed(named);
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
    String named =
        HeadingVocabulary.named(name + " (" + unit + ")", quantity -> axisNamed(quantity) == null);
    for (String symbol : List.of(withoutPerCent(), unqualified(), withoutPerCent(unit))) {
      if (named.isEmpty()) {
        named = HeadingVocabulary.bySymbol(symbol, this::suitsValue);
      }
    }
    if (named.equals(CurveConversion.ABSORPTION) && isPerCent()) {
      return CurveConversion.ABSORPTANCE;
    }
    boolean arbitrary = ARBITRARY.matcher(name + " " + unit).find();
    if (arbitrary
        && !named.equals(CurveConversion.ABSORBANCE)
        && !named.equals(CurveConversion.ABSORPTION)) {
      return CurveConversion.SIGNAL;
    }
    return named.isEmpty() && property != null ? property.key() : named;
  }

  /**
   * The unit, if the heading is read as a value. It is empty for a pure number or if none is given.
   */
  String valueUnit() {
    if (isPerCent()) {
      return "%";
    }
    if (unit.isEmpty() && name.contains("/") && HeadingParser.isUnit(name)) {
      return name;
    }
    if (unit.isEmpty()) {
      return unit;
    }
    boolean namesQuantity =
        ARBITRARY.matcher(unit).find()
            || name.matches("(?i)-?log(10)?")
            || !HeadingVocabulary.bySymbol(unit, quantity -> !quantity.equals("conductivity"))
                .isEmpty()
            || !HeadingVocabulary.named(unit, any -> true).isEmpty();
    return namesQuantity || NO_UNIT.matcher(unit).matches() ? "" : unit;
  }

  /**
   * Whether the name is empty or says nothing about the quantity, like {@code value} or {@code y}.
   */
  boolean isPlaceholder() {
    return PLACEHOLDERS.contains(withoutPerCent().toLowerCase(Locale.ROOT));
  }

  /** Whether the heading has a scale factor, as in {@code k × 1000}. Per cent counts as a unit. */
  boolean isScaled() {
    return SCALE.matcher(withoutPerCent()).find() || SCALE.matcher(withoutPerCent(unit)).find();
  }

  /** Completes this axis heading with the name or unit of another, unless the two conflict. */
  public CurveHeading orAxis(CurveHeading other) {
    if (name.isEmpty() && unit.isEmpty()) {
      return other;
    }
    boolean agrees = axis() == null || other.axis() == null || axis() == other.axis();
    return !axisUnit().isEmpty() || !agrees
        ? this
        : new CurveHeading(
            axis() == null && !other.name.isEmpty() ? other.name : name,
            other.isAxisUnit() && axis() == null ? "" : other.axisUnit());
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
    return axisNamed(quantity) == null
        && (valueUnit().isEmpty() || Unit.tryParse(valueUnit(), dimensionOf(quantity)).isPresent());
  }

  private boolean suits(Dimension dimension) {
    return unit.isEmpty() || Unit.tryParse(unit, dimension).isPresent();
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
