package org.lamella.ui.internal.editor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.lamella.solver.Place;
import org.lamella.ui.internal.chart.ResultStatusText;
import org.lamella.ui.internal.context.EditorContext;
import org.lamella.ui.internal.context.LiveResult;
import org.lamella.ui.internal.editor.KeyFigures.KeyFigure;
import org.lamella.ui.internal.widgets.EditorTheme;
import org.lamella.ui.internal.widgets.EllipsisLabel;
import org.lamella.ui.internal.widgets.Widgets;

/** The header above every page, with the main results and their {@link HeadlineStatus}. */
final class ResultHeader extends Composite {

  /** The minimum width of a tile, in characters. */
  private static final int MIN_TILE_CHARACTERS = 27;

  private static final int MIN_FIGURES = 4;
  private static final int MAX_FIGURES = 8;

  private record Tile(
      EllipsisLabel caption, EllipsisLabel value, EllipsisLabel range, EllipsisLabel detail) {
    int need() {
      return Stream.of(caption, value, range, detail)
          .mapToInt(EllipsisLabel::fullWidth)
          .max()
          .orElse(0);
    }

    GridData cell() {
      return (GridData) value.label().getParent().getLayoutData();
    }
  }

  private final EditorContext context;
  private final EditorTheme theme;
  private final List<Tile> tiles = new ArrayList<>();
  private final Tile status;
  private final int minTileWidth;

  private int nextFinding;

  ResultHeader(Composite parent, EditorContext context) {
    super(parent, SWT.NO_FOCUS);
    this.context = context;
    theme = context.theme();
    EditorTheme.paint(this, theme.text(), theme.background());
    GridLayoutFactory.fillDefaults().equalWidth(true).margins(14, 6).spacing(14, 0).applyTo(this);

    minTileWidth = Widgets.widthOfCharacters(this, MIN_TILE_CHARACTERS);
    for (int i = 0; i < MAX_FIGURES; i++) {
      tiles.add(tile());
    }
    status = tile();
    Widgets.identify(status.value.label(), "headline.status");
    Widgets.identify(status.range.label(), "headline.status.first");
    Widgets.identify(status.detail.label(), "headline.status.second");
    for (EllipsisLabel line : List.of(status.caption, status.value, status.range, status.detail)) {
      line.label().setCursor(getDisplay().getSystemCursor(SWT.CURSOR_HAND));
      line.label().addListener(SWT.MouseUp, event -> revealNextFinding());
    }
    ResultStatusText.follow(context.live(), this, notice -> show());
    context.onUnits(this, this::show);
    context.live().onRangeReady(this, this::show);
    addListener(SWT.Resize, event -> show());
    show();
  }

  private Tile tile() {
    Composite box = Widgets.box(this, GridLayoutFactory.fillDefaults().spacing(0, 0));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(box);
    return new Tile(
        new EllipsisLabel(box, theme, EditorTheme.font(0.9, SWT.NORMAL)),
        new EllipsisLabel(box, theme, EditorTheme.font(1.5, SWT.BOLD)),
        new EllipsisLabel(box, theme, EditorTheme.font(0.9, SWT.NORMAL)),
        new EllipsisLabel(box, theme, EditorTheme.font(0.9, SWT.NORMAL)));
  }

  private void show() {
    if (isDisposed()) {
      return;
    }
    HeadlineStatus state = HeadlineStatus.of(context.live());
    showStatus(state);
    List<KeyFigure> figures =
        context
            .live()
            .result()
            .map(result -> new KeyFigures(result, context.units()).all())
            .orElse(KeyFigures.blank());
    int room = Math.max(MIN_FIGURES, Math.min(MAX_FIGURES, getSize().x / minTileWidth - 1));
    while (!show(figures, room) && room > 1) {
      room--;
    }
    showStatusDetails(state);
  }

  /** Shows at most {@code room} figures, and returns whether all of their numbers fit. */
  private boolean show(List<KeyFigure> figures, int room) {
    List<KeyFigure> kept =
        figures.stream().sorted(Comparator.comparingInt(KeyFigure::rank)).limit(room).toList();
    List<KeyFigure> shown = figures.stream().filter(kept::contains).toList();
    Map<String, String> ranges =
        context
            .live()
            .resultWithRange()
            .map(result -> new KeyFigures(result, context.units()).ranges())
            .orElse(Map.of());
    boolean changed = false;
    for (int i = 0; i < tiles.size(); i++) {
      Tile tile = tiles.get(i);
      changed |= Widgets.show(tile.value.label().getParent(), i < shown.size());
      Widgets.identify(tile.value.label(), i < shown.size() ? "headline." + shown.get(i).id() : "");
      if (i < shown.size()) {
        fill(tile, shown.get(i), ranges.getOrDefault(shown.get(i).id(), ""));
      }
    }
    return arrange(shown.size(), changed);
  }

  /**
   * Lays out the tiles, and returns whether they fit. They have equal widths if possible, so that
   * they do not move when the numbers change.
   */
  private boolean arrange(int count, boolean changed) {
    GridLayout grid = (GridLayout) getLayout();
    int room = getSize().x - 2 * grid.marginWidth - count * grid.horizontalSpacing;
    int[] needs = tiles.stream().limit(count).mapToInt(Tile::need).toArray();
    // The status has the same room whatever it says, so that typing does not move the tiles.
    int statusNeed = Math.max(status.value.fullWidth(), status.value.widthOf("8 assumptions"));
    boolean even = Math.max(statusNeed, Arrays.stream(needs).max().orElse(0)) <= room / (count + 1);
    if (changed || !even || !grid.makeColumnsEqualWidth) {
      for (int i = 0; i < count; i++) {
        tiles.get(i).cell().widthHint = even ? 0 : needs[i];
      }
      status.cell().widthHint = even ? 0 : statusNeed;
      grid.makeColumnsEqualWidth = even;
      grid.numColumns = count + 1;
      layout();
    }
    return even || room <= 0 || Arrays.stream(needs).sum() + statusNeed <= room;
  }

  private void showStatus(HeadlineStatus state) {
    LiveResult live = context.live();
    String caption =
        live.isOutOfDate() ? live.result().isPresent() ? "Out of date" : "No result yet" : "Status";
    status.caption.show(caption, theme.muted());
    if (live.isSolving()) {
      status.value.show("Solving…", theme.muted());
    } else if (state.findings().isEmpty()) {
      status.value.show(state.count(), state.assessed() == null ? theme.muted() : theme.text());
    } else {
      status.value.show(state.count(), state.hasErrors() ? theme.error() : theme.warning());
    }
  }

  /** Fills the two small lines of the status, once its width is known. Neither is ever cut off. */
  private void showStatusDetails(HeadlineStatus state) {
    int count = context.live().isSolving() ? 0 : state.places().size();
    List<String> lines = new ArrayList<>();
    if (count > 0) {
      lines.add(state.remainder());
      lines.add(count == 1 ? "Click to go to it" : "Click to go to each");
    } else if (!state.mostUncertainInput().isEmpty()) {
      lines.addAll(List.of("Most uncertain input:", state.mostUncertainInput()));
      if (!lines.stream().allMatch(status.range::hasRoomFor)) {
        lines.clear();
      }
    }
    lines.removeIf(line -> line.isEmpty() || !status.range.hasRoomFor(line));
    status.range.show(lines.isEmpty() ? "" : lines.get(0), theme.muted());
    status.detail.show(lines.size() < 2 ? "" : lines.get(1), theme.muted());
  }

  private void revealNextFinding() {
    List<Place> places = HeadlineStatus.of(context.live()).places();
    if (!places.isEmpty()) {
      context.reveal(places.get(nextFinding++ % places.size()));
    }
  }

  /** Fills a tile. The previous range is shown in grey until that of the new result is ready. */
  private void fill(Tile tile, KeyFigure figure, String range) {
    boolean stale = context.live().isOutOfDate();
    boolean current = !stale && context.live().resultWithRange().equals(context.live().result());
    Widgets.identify(tile.range.label(), "headline." + figure.id() + ".range");
    Color quiet = stale ? theme.faint() : theme.muted();
    Color ofRange = current ? theme.text() : theme.faint();
    // With no range, the detail moves up into its line.
    tile.range.show(range.isEmpty() ? figure.detail() : range, range.isEmpty() ? quiet : ofRange);
    tile.caption.show(figure.caption(), theme.muted());
    tile.value.show(
        figure.value(),
        stale || KeyFigures.NONE.equals(figure.value()) ? theme.faint() : theme.accent());
    tile.detail.show(range.isEmpty() ? "" : figure.detail(), quiet);
  }
}
