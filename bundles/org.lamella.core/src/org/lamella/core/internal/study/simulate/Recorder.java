package org.lamella.core.internal.study.simulate;

import java.util.ArrayList;
import java.util.List;
import org.lamella.core.Moment;
import org.lamella.core.study.History;

/** Keeps a bounded number of a run's moments, and the first of each kind of warning. */
final class Recorder {
  private static final int MOST_MOMENTS = 2000;
  private static final int FEWEST_MOMENTS = 10;

  /** All the moments kept have about so many points in their profiles at most: some 100 MB. */
  private static final int MOST_POINTS = 400_000;

  private final List<Moment> kept = new ArrayList<>();
  private Moment last;
  private int reported;

  /** One moment in so many is kept. */
  private int stride = 1;

  /** A time for people. */
  static String text(double seconds) {
    return History.unitFor(seconds).brief(seconds, 3);
  }

  void report(Moment moment) {
    if (reported++ % stride == 0) {
      kept.add(moment);
    }
    last = moment;
    int points = moment.result().solution().profile().size();
    int room = Math.max(FEWEST_MOMENTS, Math.min(MOST_MOMENTS, MOST_POINTS / points));
    if (kept.size() > room + 1) {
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
