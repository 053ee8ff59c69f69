package org.lamella.core.internal.study.simulate;

import java.util.Arrays;
import org.lamella.core.Stack;
import org.lamella.core.Variation;
import org.lamella.core.internal.time.VaryingConditions;

/** The operating conditions of a design over time, as a schedule gives them. */
final class ScheduledConditions extends VaryingConditions {
  private final Schedule schedule;

  ScheduledConditions(Variation variation, Schedule schedule) {
    super(variation);
    this.schedule = schedule;
  }

  @Override
  public Stack stack(double time) {
    return stackAt(schedule.at(time));
  }

  @Override
  public Stack stackAfter(double time) {
    return stackAt(schedule.after(time));
  }

  @Override
  public boolean jumpsAt(double time) {
    return !Arrays.equals(schedule.at(time), schedule.after(time));
  }

  @Override
  public double nextCorner(double time) {
    return schedule.nextCorner(time);
  }
}
