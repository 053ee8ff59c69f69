package org.lamella.ui.internal.context;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Widget;
import org.lamella.core.DesignComparison.Candidate;
import org.lamella.core.Result;
import org.lamella.core.Row;
import org.lamella.model.Design;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.Blanket;
import org.lamella.solver.Layer;
import org.lamella.ui.internal.widgets.WidgetListeners;

/** The alternatives with which an editor compares its design. Only the UI thread may use it. */
public final class PinnedDesigns {

  /**
   * One alternative.
   *
   * @param design a private copy that nobody changes; a job must take its own copy
   * @param isSaved whether it came from a file or has been saved to one
   */
  public record Pinned(String name, Design design, boolean isSaved) {}

  private static final String UNDESCRIBED = "Alternative";

  private final List<Pinned> all = new ArrayList<>();
  private final WidgetListeners changeListeners = new WidgetListeners();
  private final WidgetListeners showListeners = new WidgetListeners();

  /** The alternatives, in the order in which they were added. */
  public List<Pinned> all() {
    return List.copyOf(all);
  }

  /** Keeps a copy of the design. A number is added to the name if another alternative has it. */
  public void add(String name, Design design, boolean isSaved) {
    List<String> taken = all.stream().map(Pinned::name).toList();
    String unique = name;
    for (int copy = 2; taken.contains(unique); copy++) {
      unique = name + " (" + copy + ")";
    }
    all.add(new Pinned(unique, EcoreUtil.copy(design), isSaved));
    changeListeners.fire();
  }

  /** Renames the alternative that has this design. */
  public void rename(Design design, String name) {
    all.replaceAll(one -> one.design == design ? new Pinned(name, design, one.isSaved) : one);
    changeListeners.fire();
  }

  /** Notes that the alternative with this design now has a file. */
  public void markSaved(Design design) {
    all.replaceAll(one -> one.design == design ? new Pinned(one.name, design, true) : one);
    changeListeners.fire();
  }

  /** Removes the alternative that has this design. */
  public void remove(Design design) {
    all.removeIf(one -> one.design == design);
    changeListeners.fire();
  }

  /** Listens for any change of the alternatives. */
  public void onChange(Widget owner, Runnable listener) {
    changeListeners.add(owner, listener);
  }

  /** Asks the editor to show the comparison. */
  public void show() {
    showListeners.fire();
  }

  /** Listens for {@link #show}. */
  public void onShow(Widget owner, Runnable listener) {
    showListeners.add(owner, listener);
  }

  /** Pins the editor's design, unless it has no result or an alternative is already the same. */
  public static void pinCurrent(EditorContext context) {
    if (canPin(context)) {
      String name = describe(context.live().result().orElseThrow(), context.units());
      context.pinned().add(name, context.design(), false);
    }
  }

  /** Whether {@link #pinCurrent} would add an alternative. */
  public static boolean canPin(EditorContext context) {
    return context.live().result().isPresent()
        && !context.live().isOutOfDate()
        && context.pinned().all.stream()
            .noneMatch(one -> EcoreUtil.equals(one.design, context.design()));
  }

  /** Copies of the editor's design and then of its alternatives, for a job to compare. */
  public static List<Candidate> candidates(EditorContext context) {
    String name =
        context
            .live()
            .result()
            .filter(result -> !context.live().isOutOfDate())
            .map(result -> describe(result, context.units()))
            .filter(described -> !described.equals(UNDESCRIBED))
            .map(described -> described + " (this design)")
            .orElse("This design");
    List<Candidate> candidates = new ArrayList<>();
    candidates.add(new Candidate(name, EcoreUtil.copy(context.design())));
    for (Pinned one : context.pinned().all) {
      candidates.add(new Candidate(one.name, EcoreUtil.copy(one.design)));
    }
    return candidates;
  }

  /** Names a design after its main insulation, such as {@code 150 mm of perlite}. */
  private static String describe(Result result, UnitSystem units) {
    List<Layer> layers = result.stack().problem().layers();
    int reflectors =
        layers.stream().mapToInt(one -> one instanceof Blanket mli ? mli.count() : 0).sum();
    Optional<Row> bulk =
        result.stack().rows().stream()
            .filter(row -> row.kind() == Kind.MEDIUM || row.kind() == Kind.SOLID)
            .max(Comparator.comparingDouble(row -> layers.get(row.number() - 1).thickness()));
    List<String> parts = new ArrayList<>();
    if (reflectors > 0) {
      parts.add(Numbers.counted(reflectors, "layer") + " of MLI");
    }
    bulk.ifPresent(
        row ->
            parts.add(
                Dimension.THICKNESS.unit(units).brief(layers.get(row.number() - 1).thickness(), 3)
                    + " of "
                    + (row.material().isBlank() ? row.title() : row.material())));
    return parts.isEmpty() ? UNDESCRIBED : String.join(" and ", parts);
  }

  /** A copy of an alternative's design under the alternative's name, to open or to save. */
  public static Design asOwnDesign(Pinned pinned) {
    Design copy = EcoreUtil.copy(pinned.design);
    Parts.set(copy, Property.NAME, pinned.name);
    return copy;
  }
}
