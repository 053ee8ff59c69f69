package org.lamella.ui.internal.editor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.Finding;
import org.lamella.ui.internal.chart.ResultStatusText;
import org.lamella.ui.internal.context.EditorContext;
import org.lamella.ui.internal.context.LiveResult;
import org.lamella.ui.internal.editor.KeyFigures.KeyFigure;
import org.lamella.ui.internal.widgets.EditorTheme;
import org.lamella.ui.internal.widgets.EllipsisLabel;
import org.lamella.ui.internal.widgets.Widgets;

/** The header above every page, with the main results and the number of errors or warnings. */
final class ResultHeader extends Composite {

  /** The minimum width of a tile, in characters. */
  private static final int MIN_TILE_CHARACTERS = 27;

  private static final int MIN_FIGURES = 4;
  private static final int MAX_FIGURES = 8;

  private record Tile(
      EllipsisLabel caption, EllipsisLabel value, EllipsisLabel range, EllipsisLabel detail) {
    int need() {
      return Math.max(value.fullWidth(), Math.max(range.fullWidth(), detail.fullWidth()));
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
    showStatus();
    List<KeyFigure> figures =
        context
            .live()
            .result()
            .map(result -> new KeyFigures(result, context.units()).all())
            .orElse(KeyFigures.blank());
    int room = Math.max(MIN_FIGURES, Math.min(MAX_FIGURES, getSize().x / minTileWidth - 1));
    while (!show(figures, room) && room > 2) {
      room--;
    }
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
    boolean even = Arrays.stream(needs).allMatch(need -> need <= room / (count + 1));
    if (changed || !even || !grid.makeColumnsEqualWidth) {
      for (int i = 0; i < count; i++) {
        tiles.get(i).cell().widthHint = even ? 0 : needs[i];
      }
      status.cell().widthHint = even ? 0 : status.value.fullWidth();
      grid.makeColumnsEqualWidth = even;
      grid.numColumns = count + 1;
      layout();
    }
    return even || room <= 0 || Arrays.stream(needs).sum() + status.value.fullWidth() <= room;
  }

  private void showStatus() {
    LiveResult live = context.live();
    List<Finding> findings = findings();
    long errors = findings.stream().filter(Finding::isError).count();
    String caption =
        live.isOutOfDate()
            ? live.result().isPresent() ? "The results are out of date" : "No result yet"
            : "Solved by " + live.result().orElseThrow().solution().method();
    status.caption.show(caption, theme.muted());
    if (live.isSolving()) {
      status.value.show("Solving…", theme.muted());
    } else if (errors > 0) {
      status.value.show(Numbers.counted(errors, "error"), theme.error());
    } else if (findings.isEmpty()) {
      status.value.show("No warnings", theme.text());
    } else {
      status.value.show(Numbers.counted(findings.size(), "warning"), theme.warning());
    }
    boolean quiet = live.isSolving() || findings.isEmpty();
    String mostUncertain =
        live.isOutOfDate()
            ? ""
            : live.resultWithRange().map(KeyFigures::mostUncertainInput).orElse("");
    String caveat = mostUncertain.isEmpty() ? "" : "The least sure input is the";
    status.range.show(quiet ? caveat : findings.get(0).message(), theme.muted());
    status.detail.show(
        quiet || mostUncertain.isEmpty() ? mostUncertain : "Least sure: " + mostUncertain,
        theme.muted());
  }

  /** The errors if the solve failed, and otherwise the warnings. */
  private List<Finding> findings() {
    LiveResult live = context.live();
    return live.findings().stream().filter(each -> each.isError() == live.hasFailed()).toList();
  }

  private void revealNextFinding() {
    List<Finding> findings = findings();
    if (!findings.isEmpty()) {
      context.reveal(findings.get(nextFinding++ % findings.size()).place());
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
