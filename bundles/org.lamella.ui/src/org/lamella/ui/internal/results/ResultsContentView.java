package org.lamella.ui.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.lamella.core.Comparison;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.Finding;
import org.lamella.ui.internal.chart.ChartCanvas;
import org.lamella.ui.internal.context.EditorContext;
import org.lamella.ui.internal.context.PartLabels;
import org.lamella.ui.internal.widgets.EditorTheme;
import org.lamella.ui.internal.widgets.Widgets;

/** The scrolling part of the Results page. */
final class ResultsContentView extends ScrolledComposite {
  private static final int MAX_WARNINGS = 8;
  private static final int MIN_WIDTH = 720;
  private static final int MAX_WIDTH = 2200;

  private final EditorContext context;
  private final Composite content;
  private final AssumptionsBlock assumptions;
  private final TableView layers;
  private final TableView headline;
  private final BudgetBlock budget;
  private final Label notes;
  private final Label trust;
  private final Label warnings;
  private final MethodsBlock methods;
  private final Composite spectrum;
  private final List<ChartCanvas> spectra = new ArrayList<>();
  private final TableView bands;
  private final TableView faces;
  private final TableView screens;

  ResultsContentView(Composite parent, EditorContext context) {
    super(parent, SWT.V_SCROLL | SWT.H_SCROLL);
    this.context = context;
    EditorTheme theme = context.theme();
    theme.adopt(this);
    ResultBlocks blocks = new ResultBlocks(theme);
    content = theme.adopt(new Composite(this, SWT.NONE));
    GridLayoutFactory.fillDefaults().extendedMargins(14, 18, 4, 16).spacing(0, 18).applyTo(content);
    setContent(content);
    setSize(MIN_WIDTH, MIN_WIDTH);
    setShowFocusedControl(true);
    getVerticalBar().setIncrement(24);

    assumptions = new AssumptionsBlock(content, context, blocks);
    Composite columns = blocks.columns(content, 2);
    headline = blocks.table(blocks.block(columns, "Summary"), 40);
    Composite trustBlock = blocks.block(columns, "How far to trust it");
    notes = Widgets.identify(blocks.paragraph(trustBlock, theme.text()), "results.notes");
    trust = blocks.paragraph(trustBlock, theme.text());
    warnings = blocks.paragraph(trustBlock, theme.warning());
    budget = new BudgetBlock(content, blocks);
    layers = blocks.table(blocks.block(content, "Layers, from the inside out"), 12);

    methods = new MethodsBlock(content, blocks);
    spectrum = blocks.block(content, "Spectrum");
    Composite pair = blocks.columns(spectrum, 2);
    spectra.add(blocks.canvas(pair));
    spectra.add(blocks.canvas(pair));
    bands = blocks.table(pair, 12);
    faces = blocks.table(blocks.block(content, "Faces of powders and fibres"), 8);
    screens = blocks.table(blocks.block(content, "Reflectors and shields"), 10);

    Widgets.identify(layers, "results.layers");
    Widgets.identify(headline, "results.headline");
    Widgets.identify(spectra.get(0), "results.spectrum");
    layers.table().addListener(SWT.Selection, event -> selectLayer());
    context.onSelection(this, this::followSelection);
    addListener(SWT.Resize, event -> reflow());
  }

  void show(ResultsContent results) {
    UnitSystem units = results.units();
    ResultBlocks.showTitled(layers, results.layers(), units);
    headline.show(results.headline(), units);
    assumptions.show(results.result(), units);
    budget.show(results);
    ResultBlocks.showTitled(faces, results.faces(), units);
    ResultBlocks.showTitled(screens, results.screens(), units);
    bands.show(results.bands(), units);
    ResultBlocks.write(notes, results.notes());
    ResultBlocks.write(trust, results.trust());
    ResultBlocks.write(warnings, describe(results.result().warnings()));
    Widgets.show(faces.getParent(), !results.faces().isEmpty());
    Widgets.show(screens.getParent(), !results.screens().isEmpty());
    Widgets.show(bands, !results.bands().isEmpty());
    Widgets.show(spectrum, !results.spectra().isEmpty());
    for (int i = 0; i < spectra.size(); i++) {
      Widgets.show(spectra.get(i), i < results.spectra().size());
      if (i < results.spectra().size()) {
        spectra.get(i).setChart(results.spectra().get(i));
      }
    }
    followSelection();
    showMethodsMessage("Solving with each method…");
  }

  void show(Comparison comparison, UnitSystem units) {
    methods.show(comparison, units);
    reflow();
  }

  void showMethodsMessage(String message) {
    methods.showMessage(message);
    reflow();
  }

  /** Greys out the tables and charts while they are out of date, and restores them afterwards. */
  void setOutOfDate(boolean outOfDate) {
    Color colour = outOfDate ? context.theme().muted() : context.theme().text();
    grey(content, colour, outOfDate ? "Out of date" : "");
    trust.setForeground(colour);
    notes.setForeground(colour);
  }

  private static void grey(Control part, Color colour, String notice) {
    if (part instanceof ChartCanvas canvas) {
      canvas.setOutOfDate(notice);
    } else if (part instanceof TableView view) {
      view.table().setForeground(colour);
    } else if (part instanceof Composite group) {
      Stream.of(group.getChildren()).forEach(child -> grey(child, colour, notice));
    }
  }

  private static String describe(List<Finding> found) {
    return found.stream()
        .limit(MAX_WARNINGS)
        .map(warning -> "• " + PartLabels.finding(warning))
        .collect(Collectors.joining("\n", "", found.size() > MAX_WARNINGS ? "\n• …" : ""));
  }

  private void selectLayer() {
    if (!context.live().isOutOfDate()) {
      context.selectRow(layers.table().getSelectionIndex() + 1);
    }
  }

  private void followSelection() {
    if (layers.table().getSelectionIndex() != context.selectedRow() - 1) {
      layers.table().setSelection(context.selectedRow() - 1);
    }
  }

  private void reflow() {
    int room = getSize().x - getVerticalBar().getSize().x;
    int width = Math.max(MIN_WIDTH, Math.min(MAX_WIDTH, room));
    GridLayout margins = (GridLayout) content.getLayout();
    ResultBlocks.arrange(content, width - margins.marginLeft - margins.marginRight);
    content.setSize(width, content.computeSize(width, SWT.DEFAULT, true).y);
    content.layout(true, true);
  }
}
