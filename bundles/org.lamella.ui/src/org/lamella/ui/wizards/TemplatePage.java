package org.lamella.ui.wizards;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** The list of templates, with a preview of the selected one. */
final class TemplatePage extends WizardPage {
  private final List<Template> templates =
      Stream.concat(Template.all().stream(), Stream.of(Template.blank())).toList();
  private final Consumer<Template> onChoice;
  private Template template;

  TemplatePage(Consumer<Template> onChoice) {
    super("template", "Start from a template", null);
    setDescription(
        "Choose the closest template, or the blank design. You can change everything in it.");
    this.onChoice = onChoice;
  }

  Template template() {
    return template;
  }

  @Override
  public void createControl(Composite parent) {
    initializeDialogUnits(parent);
    var page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).spacing(14, 0).applyTo(page);
    var list = new TableViewer(page, SWT.SINGLE | SWT.BORDER | SWT.FULL_SELECTION);
    list.setContentProvider(ArrayContentProvider.getInstance());
    list.setLabelProvider(LabelProvider.createTextProvider(item -> ((Template) item).name()));
    list.setInput(templates);
    GridDataFactory.fillDefaults()
        .grab(false, true)
        .hint(SWT.DEFAULT, convertHeightInCharsToPixels(19))
        .applyTo(list.getControl());
    var preview = new DesignPreview(page);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(convertWidthInCharsToPixels(60), 1)
        .applyTo(preview.control());
    list.addSelectionChangedListener(
        event -> {
          if (event.getStructuredSelection().getFirstElement() instanceof Template chosen) {
            template = chosen;
            preview.show(chosen.design(), chosen.description());
            onChoice.accept(chosen);
          }
        });
    list.addDoubleClickListener(event -> advance());
    list.setSelection(new StructuredSelection(templates.get(0)));
    setControl(page);
  }

  private void advance() {
    if (getNextPage() != null) {
      getContainer().showPage(getNextPage());
    } else if (getContainer() instanceof WizardDialog dialog && getWizard().performFinish()) {
      dialog.close();
    }
  }
}
