package org.lamella.ui.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.lamella.core.Lamella;
import org.lamella.model.Simulation;
import org.lamella.model.Study;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Property;
import org.lamella.solver.Finding;
import org.lamella.solver.internal.text.Capitals;
import org.lamella.ui.internal.context.ConfiguredLamella;
import org.lamella.ui.internal.context.EditorContext;
import org.lamella.ui.internal.context.PartLabels;
import org.lamella.ui.internal.widgets.EditorTheme;
import org.lamella.ui.internal.widgets.Widgets;

/** Lists the {@link MissingInputs} of a simulation, each with a link to fix it. */
final class MissingInputsPanel {
  private static final int MAX_ERRORS = 3;

  private static final List<Property> CAPACITY =
      List.of(Property.MASS, Property.AREAL_DENSITY, Property.DENSITY, Property.SPECIFIC_HEAT);

  private record MessageLine(String id, String text, String link) {}

  private final EditorContext context;
  private final Composite box;
  private MissingInputs missing = MissingInputs.NONE;
  private List<MessageLine> lines = List.of();

  MissingInputsPanel(Composite parent, EditorContext context) {
    this.context = context;
    box =
        Widgets.box(
            parent, GridLayoutFactory.fillDefaults().numColumns(2).margins(10, 6).spacing(14, 6));
    box.setBackground(context.theme().warningBackground());
    GridDataFactory.fillDefaults().grab(true, false).applyTo(box);
    Widgets.show(Widgets.identify(box, "study.needs"), false);
  }

  /** Updates the panel for the study, which may be null. */
  void show(Study study) {
    missing =
        study instanceof Simulation simulation
            ? MissingInputs.of(lamella(), context.design(), simulation)
            : MissingInputs.NONE;
    List<MessageLine> next = lines();
    if (!next.equals(lines)) {
      lines = next;
      fill();
      Widgets.show(box, !lines.isEmpty());
      box.getParent().layout(true, true);
    }
  }

  /** Whether the design cannot be simulated as it is. */
  boolean blocksRun() {
    return !missing.errors().isEmpty();
  }

  private List<MessageLine> lines() {
    List<MessageLine> all = new ArrayList<>();
    List<Finding> errors = missing.errors();
    for (int i = 0; i < Math.min(MAX_ERRORS, errors.size()); i++) {
      Finding error = errors.get(i);
      boolean inDesign = Designs.partAt(context.design(), error.place()) != context.design();
      String link =
          Property.byKey(error.place().field())
              .map(property -> "Go to its " + property.label().toLowerCase(Locale.ROOT))
              .orElse("Go there");
      all.add(new MessageLine("need." + i, text(error), inDesign ? link : ""));
    }
    if (errors.size() > MAX_ERRORS) {
      all.add(new MessageLine("more", "And " + (errors.size() - MAX_ERRORS) + " more.", ""));
    }
    if (!missing.offers().isEmpty()) {
      all.add(new MessageLine("offer", missing.offerText(), "Add them"));
    }
    return all;
  }

  /**
   * For a missing heat capacity the advice is left out, because it names table columns and the link
   * replaces it.
   */
  private static String text(Finding error) {
    boolean capacity = Property.byKey(error.place().field()).filter(CAPACITY::contains).isPresent();
    return Capitals.capitalised(
        PartLabels.finding(
            capacity ? Finding.error(error.place().withField(""), error.cause(), "") : error));
  }

  /**
   * Includes the user's own catalogues if they have been read already, and never waits for them.
   */
  private static Lamella lamella() {
    ConfiguredLamella read = ConfiguredLamella.startLoading().getNow(null);
    return read == null ? ConfiguredLamella.service() : read;
  }

  private void fill() {
    EditorTheme theme = context.theme();
    Stream.of(box.getChildren()).forEach(Control::dispose);
    for (int i = 0; i < lines.size(); i++) {
      MessageLine line = lines.get(i);
      int index = i;
      StudyControls.setParagraphText(
          StudyControls.paragraph(box, theme, theme.text(), line.link.isEmpty() ? 2 : 1),
          line.text);
      if (!line.link.isEmpty()) {
        // The action is deferred, because it disposes the link.
        Runnable action = () -> box.getDisplay().asyncExec(() -> follow(line, index));
        Widgets.identify(Widgets.link(box, theme, line.link, action), "study." + line.id);
      }
    }
  }

  private void follow(MessageLine line, int index) {
    if (box.isDisposed() || !lines.contains(line)) {
      return;
    }
    if (index < Math.min(MAX_ERRORS, missing.errors().size())) {
      context.reveal(missing.errors().get(index).place());
    } else {
      missing.accept(context.edits());
    }
  }
}
