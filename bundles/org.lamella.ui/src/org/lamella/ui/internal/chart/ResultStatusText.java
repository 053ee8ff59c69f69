package org.lamella.ui.internal.chart;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Control;
import org.lamella.solver.Finding;
import org.lamella.ui.internal.context.LiveResult;
import org.lamella.ui.internal.context.PartLabels;

/** Explains why there is no result, or why the result shown is out of date. */
public final class ResultStatusText {
  /**
   * A solve that is faster than this gets no notice, because the notice would flicker as the user
   * types.
   */
  private static final int GRACE_MILLIS = 150;

  private static final int LONGEST_REASON = 400;

  private ResultStatusText() {}

  /**
   * Passes the notice to the listener, now and whenever it may have changed. The notice is empty
   * while the result is up to date.
   */
  public static void follow(LiveResult live, Control owner, Consumer<String> listener) {
    Runnable overdue =
        () -> {
          if (!owner.isDisposed() && live.isSolving()) {
            listener.accept(live.result().isPresent() ? "Out of date: solving…" : "Solving…");
          }
        };
    boolean[] waiting = {false};
    Runnable update =
        () -> {
          // Further edits do not restart the wait, or steady typing would never show the notice.
          if (live.isSolving() && !waiting[0]) {
            owner.getDisplay().timerExec(GRACE_MILLIS, overdue);
          } else if (!live.isSolving()) {
            owner.getDisplay().timerExec(-1, overdue);
            listener.accept(live.hasFailed() ? failure(live) : "");
          }
          waiting[0] = live.isSolving();
        };
    live.onChange(owner, update);
    update.run();
  }

  private static String failure(LiveResult live) {
    List<Finding> errors = live.findings().stream().filter(Finding::isError).toList();
    String reason = errors.isEmpty() ? "" : PartLabels.finding(errors.get(0));
    if (reason.length() > LONGEST_REASON) {
      reason = reason.substring(0, LONGEST_REASON) + "…";
    }

    String more = errors.size() > 1 ? " (And " + (errors.size() - 1) + " more.)" : "";
    String heading = live.result().isPresent() ? "Out of date" : "No result";
    return heading + "\n" + reason + more;
  }
}
