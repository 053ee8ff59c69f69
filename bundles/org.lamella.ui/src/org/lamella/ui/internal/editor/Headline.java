package org.lamella.ui.internal.editor;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.lamella.core.Budget;
import org.lamella.core.Result;
import org.lamella.core.Stack;
import org.lamella.model.CryogenKind;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.Finding;
import org.lamella.ui.internal.chart.Staleness;
import org.lamella.ui.internal.context.EditorContext;
import org.lamella.ui.internal.context.LiveResult;
import org.lamella.ui.internal.context.ShortLabel;
import org.lamella.ui.internal.context.Theme;
import org.lamella.ui.internal.context.Widgets;

/** The main results and the count of problems, above every page. */
final class Headline extends Composite {

  private static final int DIGITS = 3;
  private static final String NONE = "–";

  private record Tile(ShortLabel caption, ShortLabel value, ShortLabel detail) {}

  private final EditorContext context;
  private final Theme theme;
  private final Tile flux;
  private final Tile flow;
  private final Tile boilOff;
  private final Tile mass;
  private final Tile status;

  private int nextFinding;

  Headline(Composite parent, EditorContext context) {
    super(parent, SWT.NO_FOCUS);
    this.context = context;
    theme = context.theme();
    Theme.paint(this, theme.text(), theme.background());
    GridLayoutFactory.fillDefaults()
        .numColumns(5)
        .equalWidth(true)
        .margins(14, 6)
        .spacing(14, 0)
        .applyTo(this);
    flux = tile("heatFlux", "Heat flux");
    flow = tile("heatFlow", "Heat flow");
    boilOff = tile("boilOff", "Boil-off");
    mass = tile("mass", "Mass");
    status = tile("status", "");
    for (ShortLabel line : List.of(status.caption, status.value, status.detail)) {
      line.label().setCursor(getDisplay().getSystemCursor(SWT.CURSOR_HAND));
      line.label().addListener(SWT.MouseUp, event -> revealNextFinding());
    }
    Staleness.follow(context.live(), this, notice -> show());
    context.onUnits(this, this::show);
    show();
  }

  private Tile tile(String id, String caption) {
    Composite box = Widgets.box(this, GridLayoutFactory.fillDefaults().spacing(0, 0));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(box);
    Tile tile =
        new Tile(
            new ShortLabel(box, theme, Theme.font(0.9, SWT.NORMAL)),
            new ShortLabel(box, theme, Theme.font(1.5, SWT.BOLD)),
            new ShortLabel(box, theme, Theme.font(0.9, SWT.NORMAL)));
    tile.caption.show(caption, theme.muted());
    Widgets.identify(tile.value.label(), "headline." + id);
    return tile;
  }

  private void show() {
    if (isDisposed()) {
      return;
    }
    showStatus();
    Result result = context.live().result().orElse(null);
    if (result == null) {
      List.of(flux, flow, boilOff, mass).forEach(tile -> fill(tile, NONE, ""));
      return;
    }
    double total = result.budget().total();
    String direction = result.heatFlux() < 0 ? "the inner wall loses heat" : "into the inner wall";
    fill(flux, format(Dimension.HEAT_FLUX, result.heatFlux()), direction);
    fill(
        flow,
        format(Dimension.POWER, total),
        result.budget().lines().size() > 1
            ? format(Dimension.POWER, result.heatFlow()) + " through the insulation"
            : "over " + format(Dimension.AREA, result.stack().area()));
    showBoilOff(result);
    showMass(result.stack());
  }

  private void showBoilOff(Result result) {
    Budget.BoilOff rates = result.budget().boilOff().orElse(null);
    if (rates == null) {
      boolean dry = context.design().getVessel().getCryogen() == CryogenKind.NONE;
      fill(boilOff, NONE, dry ? "the vessel has no cryogen" : "no heat enters");
      return;
    }
    String weight = format(Dimension.MASS_FLOW, rates.massRate());
    String volume = format(Dimension.VOLUME_FLOW, rates.volumeRate());
    if (Double.isNaN(rates.lossRate())) {
      fill(boilOff, weight, volume);
    } else {
      fill(boilOff, format(Dimension.LOSS_RATE, rates.lossRate()), weight + ", " + volume);
    }
  }

  private void showMass(Stack stack) {
    double[] masses = stack.masses();
    for (int i = 0; i < masses.length; i++) {
      if (Double.isNaN(masses[i])) {
        fill(mass, NONE, "row " + (i + 1) + " has no mass data");
        return;
      }
    }
    String thickness = format(Dimension.THICKNESS, stack.thickness());
    fill(mass, format(Dimension.MASS, stack.mass()), "insulation, " + thickness + " thick");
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
    status.detail.show(quiet ? "" : findings.get(0).message(), theme.muted());
  }

  /** The errors, or the warnings if there is none. */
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

  private void fill(Tile tile, String value, String detail) {
    boolean faint = context.live().isOutOfDate() || NONE.equals(value);
    tile.value.show(value, faint ? theme.faint() : theme.accent());
    tile.detail.show(detail, context.live().isOutOfDate() ? theme.faint() : theme.muted());
  }

  private String format(Dimension dimension, double si) {
    return dimension.format(si, context.units(), DIGITS);
  }
}
