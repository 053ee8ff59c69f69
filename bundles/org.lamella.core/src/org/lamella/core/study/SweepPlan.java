package org.lamella.core.study;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.lamella.core.Stack;

/**
 * A grid of cases, numbered with the last factor running fastest.
 *
 * @noextend {@link Studies} makes them.
 */
public abstract class SweepPlan implements Plan<SweepResult> {
  /**
   * For Lamella's own use.
   *
   * @since 1.1
   */
  protected SweepPlan() {}

  @Override
  public abstract List<Factor> factors();

  /** The id of the method. */
  public abstract String method();

  /** One valid stack of the sweep. It shows whether the cases have a mass, loads or a cryogen. */
  public abstract Stack sample();

  /** The kind of the result to look at first. */
  public Metric headline() {
    return drawn().get(0).metric();
  }

  /**
   * The results to look at first: those that the sweep asks for, or else the one that suits what it
   * varies. Never empty.
   *
   * @since 1.1
   */
  public abstract List<Response> drawn();

  /**
   * The results that its cases have, as {@link Studies#responses} lists them, and those that it
   * draws. The total heat flow is left out where it is that through the insulation.
   *
   * @since 1.1
   */
  public abstract List<Response> available();

  /** The number of cases. */
  public abstract int count();

  /** Whether each case has a {@link Case#thicknessEffect}. */
  public abstract boolean isThicknessEffect();

  /**
   * As {@link #run(Control, Consumer)}, but the output is also prepared in parallel.
   *
   * @param prepare called on any thread with a run of cases, as to turn them into text
   * @param sink takes what was prepared, in order, on the calling thread
   */
  public abstract <T> SweepResult run(
      Control control, Function<List<Case>, T> prepare, Consumer<T> sink);

  @Override
  public SweepResult run(Control control) {
    return run(control, one -> {});
  }

  /** Runs the sweep and hands each case over in order, on the calling thread. */
  public SweepResult run(Control control, Consumer<Case> sink) {
    return run(control, cases -> cases, cases -> cases.forEach(sink));
  }
}
