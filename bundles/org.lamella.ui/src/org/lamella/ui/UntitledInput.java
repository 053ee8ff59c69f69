package org.lamella.ui;

import java.util.List;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.lamella.model.Design;
import org.lamella.model.file.Loaded;
import org.lamella.solver.Finding;

/** A design that has no file yet, such as a template. Save asks for a name. */
public final class UntitledInput implements IEditorInput {
  private final String name;
  private final Design design;
  private final List<Finding> warnings;

  /**
   * An input for the design, of which each editor takes a copy.
   *
   * @param name the title of the editor, and the file name that Save suggests
   */
  public UntitledInput(String name, Design design) {
    this(name, design, List.of());
  }

  /** An input with the warnings of an import, which the editor shows. */
  public UntitledInput(String name, Design design, List<Finding> warnings) {
    this.name = name;
    this.design = design;
    this.warnings = List.copyOf(warnings);
  }

  /** The design and its warnings. */
  public Loaded<Design> content() {
    return new Loaded<>(design, warnings);
  }

  @Override
  public boolean exists() {
    return false;
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return null;
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public IPersistableElement getPersistable() {
    return null;
  }

  @Override
  public String getToolTipText() {
    return name + " (not saved yet)";
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return null;
  }
}
