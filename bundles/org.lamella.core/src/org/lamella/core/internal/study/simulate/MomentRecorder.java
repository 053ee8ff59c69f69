package org.lamella.core.internal.study.simulate;

import java.util.ArrayList;
import java.util.List;
import org.lamella.core.Moment;
import org.lamella.core.study.History;

/**
 * Keeps the results at the reported times. If there are too many for the memory, it keeps every
 * second one, then every fourth, and so on, and always the last.
 */
final class MomentRecorder {
  private static final int MAX_MOMENTS = 2000;
  private static final int MIN_MOMENTS = 10;

  /** The limit on the points in all the kept profiles together, which take about 100 MB. */
  private static final int MAX_PROFILE_POINTS = 400_000;

  private final List<Moment> kept = new ArrayList<>();
  private Moment last;
  private int reported;

  /** Of this many consecutive results, one is kept. */
  private int stride = 1;

  /** Formats a time in a unit that suits it, such as "4.5 h". */
  static String timeText(double seconds) {
    return History.unitFor(seconds).brief(seconds, 3);
  }

  void report(Moment moment) {
    if (reported++ % stride == 0) {
      kept.add(moment);
    }
    last = moment;
    int points = moment.result().solution().profile().size();
    int capacity = Math.max(MIN_MOMENTS, Math.min(MAX_MOMENTS, MAX_PROFILE_POINTS / points));
    if (kept.size() > capacity + 1) {
      for (int i = 0; 2 * i < kept.size(); i++) {
        kept.set(i, kept.get(2 * i));
      }
      kept.subList((kept.size() + 1) / 2, kept.size()).clear();
      stride *= 2;
    }
  }

  int reported() {
    return reported;
  }

  List<Moment> moments() {
    List<Moment> moments = new ArrayList<>(kept);
    if (moments.get(moments.size() - 1) != last) {
      moments.add(last);
    }
    return List.copyOf(moments);
  }
}
