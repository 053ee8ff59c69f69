package org.lamella.core;

import java.util.ArrayList;
import java.util.List;
import org.lamella.core.internal.time.ExternalTemperatures;
import org.lamella.core.internal.time.RowHeatCapacities;
import org.lamella.core.internal.time.TimeSolver;
import org.lamella.model.Design;
import org.lamella.model.LamellaPackage;
import org.lamella.model.Layer;
import org.lamella.model.property.Address;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.Method;
import org.lamella.solver.Methods;
import org.lamella.solver.NoAnswerException;
import org.lamella.solver.Place;
import org.lamella.solver.Settings;
import org.lamella.solver.internal.time.Transient;
import org.lamella.solver.internal.time.Watch;

/**
 * A design that stores heat, inside a host's simulation. The host gives the temperatures of both
 * boundaries at the end of each of its steps, which may have any length: the link takes as many of
 * its own as the tolerance needs. It holds no EMF object, and serves one thread at a time.
 *
 * <pre>{@code
 * TimeLink link = TimeLink.of(lamella, design);
 * link.start(293, 293);
 * Moment moment = link.step(60, 280, 293);
 * link.stepBack();
 * }</pre>
 *
 * @since 1.1
 */
public final class TimeLink {
  /**
   * The mesh is first built for time steps of this length in s. It is rebuilt if the host's steps
   * are shorter.
   */
  private static final double USUAL_STEP = 1;

  /** A placeholder temperature in K, with which the design is validated. */
  private static final double ROOM = 293;

  private final Variation variation;
  private final TimeSolver solver;
  private final List<Finding> warnings;
  private ExternalTemperatures course;
  private Transient run;
  private Moment now;
  private Moment previous;
  private Transient.Mark previousMark;

  private TimeLink(Variation variation, TimeSolver solver, List<Finding> warnings) {
    this.variation = variation;
    this.solver = solver;
    this.warnings = List.copyOf(warnings);
  }

  /**
   * A link by the design's own method, and its tolerance or else 1e-3.
   *
   * @throws InputException if the design is invalid, a row lacks its heat capacity, or the method
   *     is not {@code chain} or {@code transport}
   */
  public static TimeLink of(Lamella lamella, Design design) {
    Method method = lamella.method(design.getMethod() == null ? Methods.CHAIN : design.getMethod());
    return of(lamella, design, method, Stack.of(design).settings());
  }

  /** A link by the given method and settings; fails as {@link #of(Lamella, Design)} does. */
  public static TimeLink of(Lamella lamella, Design design, Method method, Settings settings) {
    Stack.of(design);
    Design copy = Designs.copyWithout(design, LamellaPackage.Literals.DESIGN__STUDIES);
    List<Layer> layers = copy.getLayers();
    List<Address> boundaries =
        List.of(
            new Address(layers.get(0), Property.TEMPERATURE),
            new Address(layers.get(layers.size() - 1), Property.TEMPERATURE));
    for (Address boundary : boundaries) {
      Parts.set(boundary.part(), Property.TEMPERATURE, ROOM + " K");
    }
    List<Finding> warnings = new ArrayList<>();
    Stack stack = Stack.of(copy);
    RowHeatCapacities.borrowSpecificHeats(copy, stack, lamella.materials())
        .ifPresent(warnings::add);
    Variation variation = Variation.of(copy, boundaries, ROOM, ROOM);
    return new TimeLink(variation, new TimeSolver(copy, stack, method, settings), warnings);
  }

  /** What was assumed, such as a specific heat from the catalogue. Each result has its own too. */
  public List<Finding> warnings() {
    return warnings;
  }

  /**
   * Starts at time 0, or starts again, from the steady state between two temperatures in K.
   *
   * @throws NoAnswerException if there is none
   */
  public Moment start(double inner, double outer) {
    return begin(inner, outer, Double.NaN);
  }

  /**
   * As {@link #start(double, double)}, but everything between the boundaries starts at one uniform
   * temperature.
   */
  public Moment start(double inner, double outer, double uniform) {
    variation.at(uniform, uniform);
    return begin(inner, outer, uniform);
  }

  private Moment begin(double inner, double outer, double uniform) {
    ExternalTemperatures fresh = new ExternalTemperatures(variation, inner, outer);
    run = solver.start(fresh.stack(0), uniform, fresh, USUAL_STEP);
    course = fresh;
    previous = null;
    now = solver.moment(run, course.stack(0));
    return now;
  }

  /**
   * Advances by the given time in s, while the boundaries move linearly to the given temperatures
   * in K. The heat of the step is the change in {@link Moment#heat} and in {@link
   * Moment#outerHeat}.
   *
   * @throws InputException if a value is out of range
   * @throws NoAnswerException if the tolerance cannot be met; the link then stands where it stood
   * @throws IllegalStateException before the start
   */
  public Moment step(double seconds, double inner, double outer) {
    double end = now().time() + seconds;
    if (!(end > now.time() && Double.isFinite(end))) {
      throw new InputException(
          Place.NOWHERE, "The length of a step must be positive and finite.", "");
    }
    Transient.Mark mark = run.mark();
    course.add(end, inner, outer);
    Moment reached = null;
    try {
      solver.advance(run, end, Watch.NONE);
      reached = solver.moment(run, course.stack(end));
    } finally {
      if (reached == null) {
        run.returnTo(mark);
        course.removeLast();
      }
    }
    previous = now;
    previousMark = mark;
    now = reached;
    return now;
  }

  /**
   * Undoes the last step, so that the host can try it again in another way.
   *
   * @return where the link then stands
   * @throws IllegalStateException unless a step has been taken since the start or the last undoing
   */
  public Moment stepBack() {
    if (previous == null) {
      throw new IllegalStateException("Only the last step can be taken back.");
    }
    run.returnTo(previousMark);
    course.removeLast();
    now = previous;
    previous = null;
    return now;
  }

  /**
   * The current state of the link.
   *
   * @throws IllegalStateException before the start
   */
  public Moment now() {
    if (now == null) {
      throw new IllegalStateException("The link has not been started.");
    }
    return now;
  }
}
