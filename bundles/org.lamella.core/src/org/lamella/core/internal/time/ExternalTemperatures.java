package org.lamella.core.internal.time;

import java.util.Arrays;
import org.lamella.core.Stack;
import org.lamella.core.Variation;

/**
 * The inner and outer temperatures that another program has supplied, interpolated linearly in
 * time. All of them are kept, because the solver repeats the run from time 0 when it refines its
 * mesh.
 */
public final class ExternalTemperatures extends VaryingConditions {
  private double[] times = new double[1];
  private double[] inner = new double[1];
  private double[] outer = new double[1];
  private int size = 1;

  /**
   * Starts with the temperatures in K at time 0. The variation must vary the inner and then the
   * outer temperature.
   */
  public ExternalTemperatures(Variation variation, double firstInner, double firstOuter) {
    super(variation);
    inner[0] = firstInner;
    outer[0] = firstOuter;
  }

  /** Adds the temperatures at a later time. If one is invalid, it throws and adds nothing. */
  public void add(double time, double newInner, double newOuter) {
    stackAt(new double[] {newInner, newOuter});
    if (size == times.length) {
      times = Arrays.copyOf(times, 2 * size);
      inner = Arrays.copyOf(inner, 2 * size);
      outer = Arrays.copyOf(outer, 2 * size);
    }
    times[size] = time;
    inner[size] = newInner;
    outer[size++] = newOuter;
  }

  /** Removes the last time, to undo a step. */
  public void removeLast() {
    size--;
  }

  @Override
  public Stack stack(double time) {
    int next = firstAfter(time);
    if (next == size) {
      return stackAt(new double[] {inner[size - 1], outer[size - 1]});
    }
    double fraction = (time - times[next - 1]) / (times[next] - times[next - 1]);
    return stackAt(
        new double[] {
          interpolate(inner[next - 1], inner[next], fraction),
          interpolate(outer[next - 1], outer[next], fraction)
        });
  }

  @Override
  public Stack stackAfter(double time) {
    return stack(time);
  }

  @Override
  public boolean jumpsAt(double time) {
    return false;
  }

  @Override
  public double nextCorner(double time) {
    int next = firstAfter(time);
    return next == size ? Double.POSITIVE_INFINITY : times[next];
  }

  private int firstAfter(double time) {
    int progress = Arrays.binarySearch(times, 0, size, time);
    return progress < 0 ? -progress - 1 : progress + 1;
  }
}
