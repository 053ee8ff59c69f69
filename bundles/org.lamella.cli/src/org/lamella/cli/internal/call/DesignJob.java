package org.lamella.cli.internal.call;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.lamella.io.table.DesignInput;
import org.lamella.io.table.DesignReader;
import org.lamella.io.table.ReadOptions;
import org.lamella.model.Design;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.solver.Finding;
import org.lamella.solver.Place;

/** One design that a command works on, with {@code --set}, the method and the tolerance applied. */
public final class DesignJob {
  private final CommandCall call;
  private final String file;
  private final Design design;
  private final String shortName;
  private final UnaryOperator<Finding> locator;
  private final List<Finding> readerWarnings;

  DesignJob(CommandCall call, String file, ReadOptions options) {
    this.call = call;
    this.file = file;
    DesignInput input = DesignReader.read(call.input(file), call.lamella().materials(), options);
    call.protect(input.files());
    readerWarnings = new ArrayList<>(input.warnings());
    design = input.design();
    shortName = String.valueOf(input.files().get(0).getFileName());
    locator = input::locate;
  }

  /** A job on a design that is already in memory. Messages call it by the given name. */
  DesignJob(CommandCall call, String name, Design design) {
    this.call = call;
    this.design = design;
    file = name;
    shortName = name;
    readerWarnings = new ArrayList<>();
    locator = finding -> finding.at(finding.place().within(Place.ofFile(name)));
  }

  void apply(Overrides overrides) {
    for (Finding warning : overrides.apply(design())) {
      readerWarnings.add(locator.apply(warning));
    }
  }

  /** The file as the user typed it. */
  public String file() {
    return file;
  }

  public Design design() {
    return design;
  }

  /** The design's name, or else its file's. */
  public String title() {
    String name = Parts.text(design(), Property.NAME);
    return name.isBlank() ? shortName : name;
  }

  /** Returns the warnings from reading the file and applying {@code --set}. */
  public List<Finding> readerWarnings() {
    return readerWarnings;
  }

  /** The reader's warnings, then the given findings, each with its file and line. */
  public List<Finding> withReaderWarnings(List<Finding> findings) {
    List<Finding> all = new ArrayList<>(readerWarnings);
    for (Finding finding : findings) {
      all.add(locator.apply(finding));
    }
    return all;
  }

  /** Reports the reader's warnings and the given ones on standard error. */
  public void warn(List<Finding> findings) {
    call.terminal().report(withReaderWarnings(findings));
  }
}
