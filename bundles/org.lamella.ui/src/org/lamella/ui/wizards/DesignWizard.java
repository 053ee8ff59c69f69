package org.lamella.ui.wizards;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.part.FileEditorInput;
import org.lamella.model.Design;
import org.lamella.model.file.ModelFiles;
import org.lamella.solver.Finding;
import org.lamella.ui.UntitledInput;
import org.lamella.ui.internal.help.HelpTopic;
import org.lamella.ui.internal.help.Manual;

/**
 * A wizard that opens a new design in the editor. If it is started on a workspace folder, it
 * creates a file there. Otherwise the design is untitled until it is first saved.
 */
abstract class DesignWizard extends Wizard implements IWorkbenchWizard {
  private IWorkbench workbench;
  private IResource selected;
  private FilePage filePage;

  /** The page that picks the design. */
  abstract WizardPage sourcePage();

  /** The design that was picked. */
  abstract Design design();

  /** The resource that was selected in the workspace, or null. */
  IResource selected() {
    return selected;
  }

  @Override
  public void init(IWorkbench owner, IStructuredSelection selection) {
    workbench = owner;
    IResource resource = Adapters.adapt(selection.getFirstElement(), IResource.class);
    boolean usable = resource != null && resource.getProject() != null && resource.isAccessible();
    selected = usable ? resource : null;
  }

  @Override
  public void addPages() {
    addPage(sourcePage());
    if (selected != null) {
      filePage = new FilePage();
      addPage(filePage);
    }
  }

  /** The section of the manual that F1 opens. */
  HelpTopic topic() {
    return HelpTopic.NEW_DESIGN;
  }

  @Override
  public void createPageControls(Composite container) {
    super.createPageControls(container);
    Manual.attachHelp(getStartingPage().getControl(), this::topic);
  }

  /** Offers a file name, without its extension, unless the user has typed one. */
  void suggestFileName(String name) {
    if (filePage != null) {
      filePage.suggest(name);
    }
  }

  /** Opens the design, and returns whether that worked. */
  boolean open(String name, List<Finding> warnings) {
    IWorkbenchWindow active = workbench.getActiveWorkbenchWindow();
    IWorkbenchPage page =
        (active == null ? workbench.getWorkbenchWindows()[0] : active).getActivePage();
    if (filePage == null) {
      return DesignOpener.show(page, new UntitledInput(name, design(), warnings));
    }
    IFile file = filePage.createNewFile();
    return file != null && DesignOpener.show(page, new FileEditorInput(file));
  }

  private final class FilePage extends WizardNewFileCreationPage {
    private String suggested = "";

    FilePage() {
      super("file", new StructuredSelection(selected));
      setTitle("Design file");
      setDescription("Choose the folder and the name of the new file.");
      setFileExtension(ModelFiles.DESIGN_EXTENSION.substring(1));
    }

    void suggest(String name) {
      String now = getFileName();
      if (now == null || now.isEmpty() || now.equals(suggested)) {
        var folder = selected instanceof IContainer container ? container : selected.getParent();
        suggested = name + ModelFiles.DESIGN_EXTENSION;
        for (int number = 2; folder.findMember(suggested) != null; number++) {
          suggested = name + "-" + number + ModelFiles.DESIGN_EXTENSION;
        }
        setFileName(suggested);
      }
    }

    @Override
    protected InputStream getInitialContents() {
      return new ByteArrayInputStream(ModelFiles.toBytes(design()));
    }

    // Linking to an existing file is not offered, because the wizard must write the new design.
    @Override
    protected void createAdvancedControls(Composite parent) {}

    @Override
    protected void createLinkTarget() {}

    @Override
    protected IStatus validateLinkedResource() {
      return Status.OK_STATUS;
    }
  }
}
