package org.lamella.ui.internal.study;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.lamella.core.Moment;
import org.lamella.core.study.History;
import org.lamella.model.quantity.Unit;
import org.lamella.ui.internal.widgets.EditorTheme;
import org.lamella.ui.internal.widgets.Widgets;

/** The slider and play button that choose the time at which a simulation's profile is shown. */
final class TimeBar {
  /** Playing a whole simulation takes about this long, however many time steps it has. */
  private static final int PLAY_MILLIS = 8000;

  private static final int SHORTEST_FRAME_MILLIS = 40;
  private static final int LONGEST_FRAME_MILLIS = 500;

  private final Composite row;
  private final Button play;
  private final Scale slider;
  private final Label time;
  private final Button byLayer;
  private final Runnable onMove;
  private final Runnable tick = this::tick;
  private List<Moment> moments = List.of();
  private Unit unit;
  private boolean playing;

  TimeBar(Composite parent, EditorTheme theme, Runnable onMove) {
    this.onMove = onMove;
    row = StudyControls.row(parent, 4, 1);
    play =
        StudyControls.button(
            row, theme, "play", "&Play", "Move the profile through time, or pause.");
    ((GridData) play.getLayoutData()).widthHint = Widgets.widthOfCharacters(play, 12);
    play.addListener(SWT.Selection, event -> toggle());
    slider = Widgets.identify(theme.adopt(new Scale(row, SWT.HORIZONTAL)), "study.slider");
    slider.setToolTipText("The time of the profile. The arrow keys step, and Space plays.");
    Widgets.setAccessibleName(slider, "Time");
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(60, SWT.DEFAULT)
        .applyTo(slider);
    slider.addListener(
        SWT.Selection,
        event -> {
          pause();
          moved();
        });
    slider.addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == ' ') {
            event.doit = false;
            toggle();
          }
        });
    time = Widgets.identify(theme.heading(row, ""), "study.time");
    GridDataFactory.swtDefaults()
        .hint(Widgets.widthOfCharacters(time, 11), SWT.DEFAULT)
        .applyTo(time);
    byLayer = Widgets.identify(theme.adopt(new Button(row, SWT.CHECK)), "study.byLayer");
    byLayer.setText("By layer");
    byLayer.setToolTipText("Draw all layers equally wide, so that thin ones show.");
    byLayer.addListener(SWT.Selection, event -> onMove.run());
    row.addListener(SWT.Dispose, event -> row.getDisplay().timerExec(-1, tick));
    Widgets.show(row, false);
  }

  /** Moves to the start of a new history, which may be null. */
  void show(History history) {
    List<Moment> next = history == null ? List.of() : history.moments();
    if (next != moments) {
      pause();
      moments = next;
      if (history != null) {
        unit = History.unitFor(history.last().time());
        slider.setMaximum(Math.max(1, last()));
        slider.setPageIncrement(Math.max(1, last() / 10));
        slider.setSelection(0);
        time.setText(label());
      }
    }
  }

  /** Shows or hides the bar. It stays hidden while there are fewer than two times. */
  void setVisible(boolean visible) {
    Widgets.show(row, visible && moments.size() > 1);
  }

  /** The index of the chosen time in {@link History#moments}. */
  int index() {
    return Math.min(slider.getSelection(), last());
  }

  /** The chosen time with its unit. */
  String label() {
    return unit.brief(moments.get(index()).time(), 4);
  }

  boolean isByLayer() {
    return byLayer.getSelection();
  }

  void pause() {
    if (playing) {
      playing = false;
      play.setText("&Play");
      row.getDisplay().timerExec(-1, tick);
    }
  }

  private void toggle() {
    if (playing) {
      pause();
      return;
    }
    slider.setSelection(index() == last() ? 0 : index());
    moved();
    playing = true;
    play.setText("&Pause");
    row.getDisplay().timerExec(frameMillis(), tick);
  }

  private void tick() {
    // Pages are not notified when another editor covers them, so that is checked here.
    if (!row.isVisible()) {
      pause();
      return;
    }
    slider.setSelection(index() + Math.max(1, last() * frameMillis() / PLAY_MILLIS));
    moved();
    if (index() == last()) {
      pause();
    } else {
      row.getDisplay().timerExec(frameMillis(), tick);
    }
  }

  private void moved() {
    time.setText(label());
    onMove.run();
  }

  private int frameMillis() {
    return Math.max(SHORTEST_FRAME_MILLIS, Math.min(LONGEST_FRAME_MILLIS, PLAY_MILLIS / last()));
  }

  private int last() {
    return moments.size() - 1;
  }
}
