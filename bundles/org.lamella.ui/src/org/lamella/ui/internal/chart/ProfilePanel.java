package org.lamella.ui.internal.chart;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.lamella.core.Result;
import org.lamella.core.Row;
import org.lamella.io.chart.Diagram;
import org.lamella.io.chart.ProfileChart;
import org.lamella.io.chart.Zoom;
import org.lamella.model.Load;
import org.lamella.model.Vessel;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.Place;
import org.lamella.ui.internal.context.EditorContext;
import org.lamella.ui.internal.context.PinnedDesigns;
import org.lamella.ui.internal.widgets.EditorTheme;
import org.lamella.ui.internal.widgets.Widgets;

/**
 * Shows the temperature profile, the vessel's cross-section or the heat diagram, and updates it
 * with each edit and selection.
 */
public final class ProfilePanel extends Composite {
  /** What the panel can show. */
  private enum View {
    BY_POSITION(
        "byPosition", "Profile", "The temperatures, with each layer at its true thickness."),
    BY_LAYER(
        "byLayer",
        "By layer",
        "The temperatures, with all layers equally wide, so that thin ones show."),
    SECTION("section", "Vessel", "The vessel in section, with its sizes and loads."),
    HEAT("heat", "Heat", "Where the heat goes: the budget of each stage.");

    private final String id;
    private final String label;
    private final String help;

    View(String id, String label, String help) {
      this.id = id;
      this.label = label;
      this.help = help;
    }
  }

  private final EditorContext context;
  private final Map<View, Button> choices = new EnumMap<>(View.class);
  private final Button pin;
  private final Hyperlink compare;
  private final ChartCanvas canvas;
  private ChartInputs shown;
  private String notice = "";
  private View view = View.BY_POSITION;

  /**
   * Whether the user has chosen a view, or clicked a part in the cross-section. Until then, the
   * view follows the selection.
   */
  private boolean viewChosen;

  /** Everything that the chart depends on. The chart is redrawn only when this changes. */
  private record ChartInputs(Result result, UnitSystem units, View view, Place part) {}

  /** A panel that follows the context's result and selection. */
  public ProfilePanel(Composite parent, EditorContext context) {
    super(parent, SWT.NONE);
    this.context = context;
    EditorTheme theme = context.theme();
    EditorTheme.paint(this, theme.text(), theme.background());
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);

    Composite bar = theme.adopt(new Composite(this, SWT.NONE));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    GridLayoutFactory.fillDefaults()
        .numColumns(View.values().length + 2)
        .extendedMargins(8, 12, 4, 0)
        .applyTo(bar);
    for (View each : View.values()) {
      choices.put(each, choice(bar, each));
    }
    choices.get(view).setSelection(true);
    compare = Widgets.link(bar, theme, "", context.pinned()::show);
    GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).grab(true, false).applyTo(compare);
    pin = EditorTheme.paint(new Button(bar, SWT.PUSH), theme.text(), theme.panel());
    pin.setText("Pin to compare");
    pin.setToolTipText("Keep this design as an alternative, then edit it and compare the two.");
    pin.addListener(SWT.Selection, event -> PinnedDesigns.pinCurrent(context));

    Widgets.identify(pin, "profile.pin");
    Widgets.identify(compare, "profile.compare");
    canvas = Widgets.identify(new ChartCanvas(this, theme), "profile.canvas");
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    canvas.gestures().zoomOnPlainWheel();
    canvas.gestures().onPart(this::select);
    context.onSelection(this, this::followSelection);
    context.pinned().onChange(this, this::showPinned);
    context.live().onChange(this, this::showPinned);
    showPinned();
    context.onUnits(this, this::refresh);
    ResultStatusText.follow(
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

  private Button choice(Composite bar, View choice) {
    Button button = context.theme().adopt(new Button(bar, SWT.RADIO));
    button.setText(choice.label);
    button.setToolTipText(choice.help);
    button.addListener(
        SWT.Selection,
        event -> {
          if (button.getSelection()) {
            viewChosen = true;
            show(choice);
          }
        });
    return Widgets.identify(button, "profile." + choice.id);
  }

  private void show(View next) {
    if (next != view) {
      view = next;
      choices.forEach((each, button) -> button.setSelection(each == next));
      canvas.setZoom(Zoom.NONE);
    }
    refresh();
  }

  /**
   * Switches to the cross-section for the vessel or a load, because the profile does not show them.
   */
  private void followSelection() {
    EObject part = context.selection().stream().findFirst().orElse(null);
    boolean ofVessel = part instanceof Vessel || part instanceof Load;
    boolean follows = !viewChosen && (ofVessel || context.selectedRow() > 0);
    show(!follows ? view : ofVessel ? View.SECTION : View.BY_POSITION);
  }

  private void showPinned() {
    int count = context.pinned().all().size();
    String text = count == 0 ? "" : count + " pinned";
    pin.setEnabled(PinnedDesigns.canPin(context));
    pin.setForeground(pin.getEnabled() ? context.theme().text() : context.theme().faint());
    compare.setVisible(count > 0);
    if (!text.equals(compare.getText())) {
      compare.setText(text);
      compare.getParent().layout(true);
    }
  }

  /**
   * Selects the clicked part. It is found by id if the result is out of date, because rows may have
   * moved or been deleted.
   */
  private void select(Place place) {
    viewChosen |= view == View.SECTION;
    if (!place.field().isEmpty()) {
      context.reveal(place);
      return;
    }
    List<Row> rows = shown.result.stack().rows();
    int row = place.row();
    String id = row > 0 && row <= rows.size() ? rows.get(row - 1).id() : place.partId();
    if (row > 0 && (id.isEmpty() || !context.live().isOutOfDate())) {
      context.selectRow(row);
    } else {
      Designs.byId(context.design(), id).ifPresent(part -> context.select(List.of(part)));
    }
  }

  private Place selectedPart(Result result) {
    EObject part = context.selection().stream().findFirst().orElse(null);
    if (part instanceof Vessel) {
      return Place.ofRow(1).withField(Property.SHAPE.key());
    }
    return part instanceof Load ? Designs.placeOf(part) : Place.ofRow(selectedRow(result));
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
    if (result == null) {
      canvas.setMessage(notice);
      return;
    }
    UnitSystem units = context.units();
    canvas.setOutOfDate(notice);
    ChartInputs next = new ChartInputs(result, units, view, selectedPart(result));
    if (!next.equals(shown)) {
      shown = next;
      canvas.setChart(
          switch (view) {
            case BY_POSITION, BY_LAYER -> profile(next);
            case SECTION -> Diagram.section(result, units).selecting(next.part);
            case HEAT -> Diagram.heat(result, units).selecting(next.part);
          });
    }
  }

  private ProfileChart profile(ChartInputs what) {
    return ProfileChart.of(what.result, what.units)
        .byLayer(what.view == View.BY_LAYER)
        .selecting(what.part.field().isEmpty() ? what.part.row() : 0);
  }
}
