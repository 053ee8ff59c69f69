package org.lamella.ui.internal.chart;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.lamella.core.Result;
import org.lamella.core.Row;
import org.lamella.io.chart.ProfileChart;
import org.lamella.io.chart.Zoom;
import org.lamella.model.property.Designs;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.ui.internal.context.EditorContext;
import org.lamella.ui.internal.context.Theme;
import org.lamella.ui.internal.context.Widgets;

/** The temperature profile across the layers, as it follows the edits and the selection. */
public final class ProfilePanel extends Composite {
  private final EditorContext context;
  private final Button byLayer;
  private final Button pin;
  private final CLabel change;
  private final ChartCanvas canvas;
  private Result pinned;
  private Shown shown;
  private String notice = "";

  /** All that the chart depends on, so that it is drawn again only when one of them changes. */
  private record Shown(Result result, Result pinned, UnitSystem units, boolean byLayer, int row) {}

  /** A panel that follows the context's result and selection. */
  public ProfilePanel(Composite parent, EditorContext context) {
    super(parent, SWT.NONE);
    this.context = context;
    Theme theme = context.theme();
    Theme.paint(this, theme.text(), theme.background());
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);

    Composite bar = theme.adopt(new Composite(this, SWT.NONE));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    GridLayoutFactory.fillDefaults().numColumns(4).extendedMargins(8, 12, 4, 0).applyTo(bar);
    Button byPosition = choice(bar, "By position", "Draw each layer at its true thickness.");
    byLayer = choice(bar, "By layer", "Draw all layers equally wide, so that thin ones show.");
    byPosition.setSelection(true);
    Widgets.identify(byLayer, "profile.byLayer");
    change = theme.adopt(new CLabel(bar, SWT.RIGHT));
    GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(change);
    pin = Theme.paint(new Button(bar, SWT.PUSH), theme.text(), theme.panel());
    pin.setText("Pin result");
    pin.setToolTipText("Keep this result in the chart, to compare it with the next.");
    GridDataFactory.swtDefaults()
        .hint(pin.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT)
        .applyTo(pin);
    pin.addListener(SWT.Selection, event -> togglePin());

    Widgets.identify(pin, "profile.pin");
    Widgets.identify(change, "profile.change");
    canvas = Widgets.identify(new ChartCanvas(this, theme), "profile.canvas");
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    canvas.gestures().zoomOnPlainWheel();
    canvas.gestures().onRow(this::select);
    byLayer.addListener(
        SWT.Selection,
        event -> {
          canvas.setZoom(Zoom.NONE);
          refresh();
        });
    context.onSelection(this, this::refresh);
    context.onUnits(this, this::refresh);
    Staleness.follow(
        context.live(),
        this,
        text -> {
          notice = text;
          refresh();
        });
  }

  /** The canvas that shows the profile. */
  public ChartCanvas canvas() {
    return canvas;
  }

  private Button choice(Composite bar, String text, String help) {
    Button button = context.theme().adopt(new Button(bar, SWT.RADIO));
    button.setText(text);
    button.setToolTipText(help);
    return button;
  }

  private void togglePin() {
    pinned = pinned == null ? context.live().result().orElse(null) : null;
    pin.setText(pinned == null ? "Pin result" : "Unpin");
    refresh();
  }

  /** Goes by id, since the rows of a result that is out of date may have moved or gone. */
  private void select(int row) {
    List<Row> rows = shown.result.stack().rows();
    String id = row <= rows.size() ? rows.get(row - 1).id() : "";
    if (id.isEmpty() || !context.live().isOutOfDate()) {
      context.selectRow(row);
    } else {
      Designs.byId(context.design(), id).ifPresent(part -> context.select(List.of(part)));
    }
  }

  private int selectedRow(Result result) {
    int row = context.selectedRow();
    if (row == 0 || !context.live().isOutOfDate()) {
      return row;
    }
    String id = context.design().getLayers().get(row - 1).getId();
    return result.stack().rows().stream()
        .filter(candidate -> candidate.id().equals(id))
        .mapToInt(Row::number)
        .findFirst()
        .orElse(0);
  }

  private void refresh() {
    Result result = context.live().result().orElse(null);
    pin.setEnabled(pinned != null || result != null && notice.isEmpty());
    if (result == null) {
      canvas.setMessage(notice);
      return;
    }
    UnitSystem units = context.units();
    canvas.setOutOfDate(notice);
    change.setText(pinned == null || !notice.isEmpty() ? "" : change(result, units));
    Shown next = new Shown(result, pinned, units, byLayer.getSelection(), selectedRow(result));
    if (!next.equals(shown)) {
      shown = next;
      ProfileChart chart = ProfileChart.of(result, units).byLayer(next.byLayer).selecting(next.row);
      canvas.setChart(pinned == null ? chart : chart.pinned("Pinned", pinned.solution()));
    }
  }

  /** Such as {@code Flux −12.3 % from 0.460 W/m²}. */
  private String change(Result result, UnitSystem units) {
    String before = Dimension.HEAT_FLUX.format(pinned.heatFlux(), units, 3);
    double percent = 100 * (result.heatFlux() / pinned.heatFlux() - 1);
    if (result == pinned || result.heatFlux() == pinned.heatFlux() || Math.abs(percent) < 1e-4) {
      return "Flux as pinned: " + before;
    }
    if (!Double.isFinite(percent) || percent < -100) {
      return "Flux was "
          + before
          + ", now "
          + Dimension.HEAT_FLUX.format(result.heatFlux(), units, 3);
    }
    String size = Numbers.rounded(Math.abs(percent), 3);
    return "Flux " + (percent < 0 ? "−" : "+") + size + " % from " + before;
  }
}
