package org.lamella.ui.internal.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.lamella.model.Blanket;
import org.lamella.model.Design;
import org.lamella.model.LamellaPackage.Literals;
import org.lamella.model.Layer;
import org.lamella.model.Load;
import org.lamella.model.Material;
import org.lamella.model.MaterialUser;
import org.lamella.model.Medium;
import org.lamella.model.Part;
import org.lamella.model.Study;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.Finding;
import org.lamella.ui.internal.context.EditorContext;
import org.lamella.ui.internal.context.PartLabels;
import org.lamella.ui.internal.widgets.EditorTheme;
import org.lamella.ui.internal.widgets.EllipsisLabel;
import org.lamella.ui.internal.widgets.Icons;
import org.lamella.ui.internal.widgets.ScrollPane;
import org.lamella.ui.internal.widgets.Widgets;

/**
 * The form for the selected part. Its fields are generated from the part's {@link Property} list.
 */
public final class PartForm extends Composite {
  private final EditorContext context;
  private final EditorTheme theme;
  private final Label icon;
  private final EllipsisLabel title;
  private final ScrollPane pane;
  private final List<FormField> fields = new ArrayList<>();
  private EObject part;
  private Hyperlink more;
  private Hyperlink sources;
  private boolean showAll;
  private boolean showSources;

  /** A form that follows the context's selection. */
  public PartForm(Composite parent, EditorContext context) {
    super(parent, SWT.NONE);
    this.context = context;
    theme = context.theme();
    EditorTheme.paint(this, theme.text(), theme.panel());
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    Composite head =
        Widgets.box(this, GridLayoutFactory.fillDefaults().numColumns(2).margins(12, 8));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(head);
    icon = theme.label(head, SWT.NONE, "", theme.text());
    icon.setImage(Icons.get("design"));
    title = new EllipsisLabel(head, theme, EditorTheme.font(1, SWT.BOLD));
    Widgets.identify(title.label(), "form.title");
    pane =
        new ScrollPane(
            this,
            GridLayoutFactory.fillDefaults()
                .numColumns(FormField.COLUMNS)
                .extendedMargins(12, 6, 0, 10)
                .spacing(6, 1));
    pane.addListener(SWT.Resize, event -> fitWidth());
    context.onSelection(this, this::follow);
    context.onEdit(this, this::follow);
    context.onUnits(this, this::rebuild);
    context.onReveal(this, this::focusRevealed);
    context.live().onChange(this, this::solved);
    follow();
  }

  /** The part that the form shows. */
  public EObject part() {
    return part;
  }

  private void solved() {
    if (!context.live().isSolving()) {
      refresh();
    }
  }

  private void follow() {
    EObject selected = context.selection().stream().findFirst().orElse(context.design());
    if (selected instanceof Study) {
      // A study has its form on a page of its own.
      selected =
          part != null && EcoreUtil.isAncestor(context.design(), part) ? part : context.design();
    }
    if (selected == part) {
      refresh();
    } else {
      part = selected;
      rebuild();
    }
  }

  private void rebuild() {
    String focused =
        fields.stream()
            .filter(field -> field.control().isFocusControl())
            .map(FormField::key)
            .findFirst()
            .orElse(null);
    context.edits().endTyping();
    pane.setRedraw(false);
    fields.clear();
    pane.clear();
    icon.setImage(Icons.of(part));
    createFields(pane.body());
    refresh();
    pane.reflow();
    pane.setOrigin(0, 0);
    pane.setRedraw(true);
    find(focused).ifPresent(this::focus);
  }

  private void createFields(Composite body) {
    if (part instanceof Material) {
      EObject user = part.eContainer();
      link("‹ Back to " + PartLabels.name(user), () -> context.reveal(user, Property.MATERIAL));
    }
    for (Property property : FieldOrder.of(part)) {
      if (property == Property.COOLER && part instanceof Layer row) {
        fields.add(new CoolerField(body, context, row));
      }
      fields.add(create(body, property));
      if (property == Property.NAME) {
        createFieldsAfterName(body);
      }
    }
    if (part instanceof Part) {
      fields.add(
          new TextField(body, context, part, Literals.PART__NOTE, "Your own notes on this row."));
    }
    if (part instanceof Material material) {
      fields.add(new MaterialUsesField(body, context, material));
      fields.add(
          new TextField(
              body,
              context,
              part,
              Literals.MATERIAL__DESCRIPTION,
              "A description of the material."));
    }
    more = Widgets.identify(link("", this::toggleAll), "form.more");
    sources = Widgets.identify(link("", this::toggleSources), "form.sources");
    if (part instanceof Material material) {
      link("Save to my catalogue…", () -> CatalogueExport.ask(getShell(), material));
    } else if (part instanceof Blanket || part instanceof Medium) {
      Widgets.identify(
          link("Save to my catalogue…", () -> CatalogueExport.ask(getShell(), (MaterialUser) part)),
          "form.save");
    }
    Stream<Control> links = Arrays.stream(body.getChildren()).filter(Hyperlink.class::isInstance);
    body.setTabList(
        Stream.concat(fields.stream().map(FormField::control), links).toArray(Control[]::new));
  }

  private FormField create(Composite body, Property property) {
    return switch (property.form()) {
      case TEXT -> {
        EAttribute name = (EAttribute) Parts.feature(part, property);
        yield new TextField(body, context, part, name, property.help());
      }
      case MATERIAL -> new MaterialField(body, context, (MaterialUser) part);
      case CHOICE -> new ChoiceField(body, context, part, property);
      case ROW -> new LoadEndField(body, context, (Load) part, property);
      case QUANTITY, THERMAL, SPECTRAL -> new ValueField(body, context, part, property);
    };
  }

  /** Adds the fields that follow the name and have no {@link Property}, such as a layer's kind. */
  private void createFieldsAfterName(Composite body) {
    if (part instanceof Layer layer) {
      fields.add(new KindField(body, context, layer));
    } else if (part instanceof Material) {
      fields.add(
          new TextField(
              body,
              context,
              part,
              Literals.MATERIAL__TITLE,
              "The name that lists show for this material."));
    } else if (part instanceof Design) {
      fields.add(
          new TextField(
              body, context, part, Literals.DESIGN__DESCRIPTION, "A description of the design."));
      for (EAttribute entry :
          List.of(
              Literals.DESIGN__PROJECT,
              Literals.DESIGN__AUTHOR,
              Literals.DESIGN__DATE,
              Literals.DESIGN__REVISION)) {
        String help = "The " + entry.getName() + " in the title block of the report.";
        fields.add(new TextField(body, context, part, entry, help));
      }
      fields.add(new MethodField(body, context));
    }
  }

  /** Adds a link. Its action is deferred, because the action may dispose the link. */
  private Hyperlink link(String text, Runnable action) {
    Hyperlink link = Widgets.link(pane.body(), theme, text, () -> getDisplay().asyncExec(action));
    GridDataFactory.swtDefaults().span(FormField.COLUMNS, 1).indent(0, 6).applyTo(link);
    return link;
  }

  private void toggleAll() {
    showAll = !showAll;
    refresh();
  }

  private void toggleSources() {
    showSources = !showSources;
    refresh();
  }

  private void refresh() {
    title.show(heading(), theme.text());
    List<Finding> findings =
        context.live().findings().stream()
            .filter(finding -> context.partAt(finding.place()) == part)
            .toList();
    boolean changed = false;
    for (FormField field : fields) {
      changed |= field.update(findings, showAll, showSources);
    }
    long rare = fields.stream().filter(f -> f.applies(true) && !f.applies(false)).count();
    changed |=
        offer(
            more,
            rare > 0,
            showAll ? "Show fewer fields" : "Show " + Numbers.counted(rare, "more field"));
    boolean hasSources = fields.stream().anyMatch(f -> f.isShown() && !f.source().isEmpty());
    changed |= offer(sources, hasSources, showSources ? "Hide sources" : "Show sources");
    if (changed) {
      pane.reflow();
    }
    widenClippedFields();
  }

  /** Shows a link with the text, or hides it. Returns whether the form needs a new layout. */
  private static boolean offer(Hyperlink link, boolean shown, String text) {
    boolean renamed = !text.equals(link.getText());
    if (renamed) {
      link.setText(text);
    }
    return Widgets.show(link, shown) || renamed;
  }

  private void fitWidth() {
    boolean narrowed = false;
    for (FormField field : fields) {
      narrowed |= field.restoreWidth();
    }
    if (narrowed) {
      pane.reflow();
    }
    widenClippedFields();
  }

  private void widenClippedFields() {
    boolean widened = false;
    for (FormField field : fields) {
      widened |= field.widenIfClipped();
    }
    if (widened) {
      pane.reflow();
    }
  }

  private String heading() {
    String name = PartLabels.name(part);
    if (part instanceof Layer) {
      return "Row " + (context.design().getLayers().indexOf(part) + 1) + ": " + name;
    }
    return part instanceof Material ? "Material: " + name : name;
  }

  private void focusRevealed() {
    Property property = context.revealedProperty();
    FormField field = find(property == null ? null : property.key()).orElse(null);
    if (field != null) {
      if (!field.isShown()) {
        showAll = true;
        refresh();
      }
      if (field.isShown()) {
        focus(field);
      }
    }
  }

  /**
   * Focuses the first numeric field, where an edit is most likely, or the first field if none is
   * numeric.
   */
  public void focusFirstNumber() {
    fields.stream()
        .filter(field -> field instanceof ValueField && field.isShown())
        .findFirst()
        .or(() -> fields.stream().findFirst())
        .ifPresent(this::focus);
  }

  private void focus(FormField field) {
    field.control().setFocus();
    pane.showControl(field.control());
    if (field.control() instanceof Text text) {
      text.selectAll();
    }
  }

  private Optional<FormField> find(String key) {
    return fields.stream().filter(field -> field.handlesField(key)).findFirst();
  }
}
