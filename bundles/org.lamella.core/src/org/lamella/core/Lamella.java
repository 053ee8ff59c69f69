package org.lamella.core;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.lamella.core.internal.FixedLamella;
import org.lamella.core.internal.StackSolver;
import org.lamella.model.Catalogue;
import org.lamella.model.Design;
import org.lamella.model.file.Loaded;
import org.lamella.model.file.ModelFiles;
import org.lamella.model.property.Words;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.Method;
import org.lamella.solver.Methods;
import org.lamella.solver.Place;
import org.lamella.solver.Settings;

/**
 * The entry point: {@link #create} on a class path, a declarative service in OSGi. It is safe
 * across threads. A {@link Design} is not, as for any EMF model: share its {@link Stack} instead.
 */
public interface Lamella {
  /** Creates an instance with the built-in methods and materials. */
  static Lamella create() {
    return new FixedLamella(Methods.builtIn(), Materials.builtIn());
  }

  /**
   * Creates an instance with additional methods and catalogues.
   *
   * @throws InputException if a method's id is taken, or a catalogue has an error
   */
  static Lamella create(List<? extends Method> methods, List<? extends Catalogue> catalogues) {
    List<Method> all = new ArrayList<>(Methods.builtIn());
    for (Method method : methods) {
      if (all.stream().anyMatch(other -> Words.same(other.id(), method.id()))) {
        throw new InputException(Place.NOWHERE, "Two methods are named " + method.id() + ".", "");
      }
      all.add(method);
    }
    Materials materials = Materials.builtIn();
    for (Catalogue catalogue : catalogues) {
      materials = materials.with(catalogue);
    }
    return new FixedLamella(List.copyOf(all), materials);
  }

  /** Every method, the default first. */
  List<Method> methods();

  /** The catalogue. */
  Materials materials();

  /**
   * The method with the id.
   *
   * @throws InputException if there is none
   */
  default Method method(String id) {
    for (Method method : methods()) {
      if (Words.same(method.id(), id)) {
        return method;
      }
    }
    throw new InputException(
        Place.NOWHERE,
        Numbers.quoted(id) + " is not a known method.",
        Words.suggestion(id, methods().stream().map(Method::id).toList()));
  }

  /**
   * Loads a design file, and {@link Materials#complete completes} its materials. Layer tables are
   * read by the {@code org.lamella.io} bundle.
   *
   * @throws InputException if it cannot be read
   */
  default Loaded<Design> load(Path file) {
    Loaded<Design> loaded = ModelFiles.loadDesign(file);
    List<Finding> warnings = new ArrayList<>(loaded.warnings());
    warnings.addAll(materials().complete(loaded.content()));
    return new Loaded<>(loaded.content(), warnings);
  }

  /** Solves a design by its own method and tolerance; fails as {@link #solve(Stack)} does. */
  default Result solve(Design design) {
    return solve(Stack.of(design));
  }

  /**
   * Solves a stack by its design's method and tolerance.
   *
   * @throws InputException if the design is invalid, or the method does not fit it
   * @throws NoAnswerException if there is no converged answer
   */
  default Result solve(Stack stack) {
    return solve(stack, method(stack.method()), stack.settings());
  }

  /** Solves a stack by the given method; fails as {@link #solve(Stack)} does. */
  default Result solve(Stack stack, Method method, Settings settings) {
    return new StackSolver(method, settings).result(stack);
  }

  /** Solves a stack by every method that fits, and says why the others do not. */
  default Comparison compare(Stack stack, Settings settings) {
    return Comparison.of(this, stack, settings);
  }

  /** The stack as a conductor for a host simulation, by its design's method and tolerance. */
  default HeatLink link(Stack stack) {
    return link(stack, method(stack.method()), stack.settings());
  }

  /** The stack as a conductor for a host simulation, by the given method. */
  default HeatLink link(Stack stack, Method method, Settings settings) {
    return new HeatLink(stack, method, settings);
  }
}
