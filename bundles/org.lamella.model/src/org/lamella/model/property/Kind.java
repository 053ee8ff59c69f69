package org.lamella.model.property;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.lamella.model.LamellaFactory;
import org.lamella.model.LamellaPackage.Literals;
import org.lamella.model.MaterialUse;
import org.lamella.model.Part;
import org.lamella.model.internal.words.Synonyms;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/** The kinds of layer and of load. */
public enum Kind {
  WALL(
      "Wall",
      "An opaque boundary: the first or last row, or a jacket before the ambient.",
      MaterialUse.WALL),
  AMBIENT("Ambient", "Black surroundings or space: the last row.", null),
  SCREEN("Shield", "A shield or single foil, which may be cooled.", MaterialUse.SCREEN),
  GAP("Gap", "Vacuum or gas.", null),
  BLANKET(
      "MLI blanket",
      "Multilayer insulation (MLI): many evenly spaced reflectors.",
      MaterialUse.SCREEN),
  MEDIUM("Powder or fibre", "Powder, fibre, aerogel or glass.", MaterialUse.MEDIUM),
  SOLID("Solid", "Opaque foam, metal or composite.", MaterialUse.SOLID),
  STRUT("Support", "Supports, necks or wires that conduct between two rows.", MaterialUse.STRUT),
  SEAM("Seam", "Joints in the insulation.", null),
  FIXED_LOAD("Fixed load", "Any other heat, as a power.", null),
  /**
   * @since 1.1
   */
  APERTURE("Aperture", "An opening through which radiation passes.", null),
  /**
   * @since 1.2
   */
  LEAD("Current leads", "Optimised, conduction-cooled leads that carry a current.", null);

  /**
   * The text in a table's {@code kind} column for a {@link #FIXED_LOAD} that always heats its row,
   * whatever the direction of the heat leak.
   *
   * @since 1.1
   */
  public static final String LOAD = "load";

  private final String label;
  private final String help;
  private final MaterialUse use;

  Kind(String label, String help, MaterialUse use) {
    this.label = label;
    this.help = help;
    this.use = use;
  }

  /** The kinds that are rows of the stack. */
  public static List<Kind> layers() {
    return Arrays.stream(values()).filter(kind -> !kind.isLoad()).toList();
  }

  /** The kinds that are loads, which carry heat in parallel with the insulation. */
  public static List<Kind> loads() {
    return Arrays.stream(values()).filter(Kind::isLoad).toList();
  }

  /**
   * The kind of layer or load that a table's {@code kind} cell names.
   *
   * @throws InputException with the nearest known kind, but no place
   * @since 1.1
   */
  public static Kind parse(String text) {
    for (Kind kind : values()) {
      if (Words.same(kind.key(), text) || kind == FIXED_LOAD && Words.same(LOAD, text)) {
        return kind;
      }
    }
    List<Kind> meant = meantBy(text);
    if (meant.size() == 1) {
      return meant.get(0);
    }
    throw unknown(
        text,
        "layer or load",
        Arrays.stream(values()).map(kind -> kind == FIXED_LOAD ? LOAD : kind.key()).toList());
  }

  /**
   * The kind of layer that a table's {@code kind} cell names.
   *
   * @throws InputException with the nearest known kind, but no place
   */
  public static Kind parseLayer(String text) {
    for (Kind kind : layers()) {
      if (Words.same(kind.key(), text)) {
        return kind;
      }
    }
    List<Kind> meant = meantBy(text);
    if (meant.size() == 1 && !meant.get(0).isLoad()) {
      return meant.get(0);
    }
    throw unknown(text, "layer", layers().stream().map(Kind::key).toList());
  }

  /** The kinds for which the text is another word. */
  static List<Kind> meantBy(String text) {
    List<String> keys = Synonyms.kindsOf(text);
    return Arrays.stream(values()).filter(kind -> keys.contains(kind.key())).toList();
  }

  private static InputException unknown(String text, String what, List<String> known) {
    List<Kind> meant = meantBy(text);
    if (meant.size() > 1) {
      return new InputException(
          Place.NOWHERE,
          Synonyms.ambiguity(Numbers.quoted(text), meant.stream().map(Kind::key).toList()),
          meant.stream()
              .map(kind -> kind.key() + " (" + kind.label() + ")")
              .collect(Collectors.joining(", ", "Write the kind that you mean: ", ".")));
    }
    return new InputException(
        Place.NOWHERE,
        text.isBlank()
            ? "The kind is missing."
            : Numbers.quoted(text) + " is not a kind of " + what + ".",
        Words.suggestion(text, known));
  }

  /** The kind of a layer or load; empty for anything else. */
  public static Optional<Kind> of(EObject part) {
    for (Kind kind : values()) {
      if (kind.type() == part.eClass()) {
        return Optional.of(kind);
      }
    }
    return Optional.empty();
  }

  /** A new part of this kind, with nothing set. */
  public Part create() {
    return (Part) LamellaFactory.eINSTANCE.create(type());
  }

  /** Its name in tables and JSON, such as {@code blanket}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Its name in a menu. */
  public String label() {
    return label;
  }

  /** What it is, in a sentence. */
  public String help() {
    return help;
  }

  /** The materials that suit it; empty if it takes nothing from a material. */
  public Optional<MaterialUse> materialUse() {
    return Optional.ofNullable(use);
  }

  /**
   * Whether it is a load, and not a layer.
   *
   * @since 1.1
   */
  public boolean isLoad() {
    return switch (this) {
      case WALL, AMBIENT, SCREEN, GAP, BLANKET, MEDIUM, SOLID -> false;
      case STRUT, SEAM, FIXED_LOAD, APERTURE, LEAD -> true;
    };
  }

  /**
   * Whether it is a layer with one temperature, on which a load can end.
   *
   * @since 1.1
   */
  public boolean takesLoads() {
    return switch (this) {
      case WALL, AMBIENT, SCREEN -> true;
      case GAP, BLANKET, MEDIUM, SOLID, STRUT, SEAM, FIXED_LOAD, APERTURE, LEAD -> false;
    };
  }

  private EClass type() {
    return switch (this) {
      case WALL -> Literals.WALL;
      case AMBIENT -> Literals.AMBIENT;
      case SCREEN -> Literals.SCREEN;
      case GAP -> Literals.GAP;
      case BLANKET -> Literals.BLANKET;
      case MEDIUM -> Literals.MEDIUM;
      case SOLID -> Literals.SOLID;
      case STRUT -> Literals.STRUT;
      case SEAM -> Literals.SEAM;
      case FIXED_LOAD -> Literals.FIXED_LOAD;
      case APERTURE -> Literals.APERTURE;
      case LEAD -> Literals.LEAD;
    };
  }
}
