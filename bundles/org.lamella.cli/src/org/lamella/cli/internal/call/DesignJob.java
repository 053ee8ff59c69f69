package org.lamella.cli.internal.call;

import java.util.ArrayList;
import java.util.List;
import org.lamella.io.table.DesignInput;
import org.lamella.io.table.DesignReader;
import org.lamella.io.table.ReadOptions;
import org.lamella.model.Design;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.solver.Finding;

/** One design that a command works on, with {@code --set}, the method and the tolerance applied. */
public final class DesignJob {
  private final CommandCall call;
  private final String file;
  private final DesignInput input;
  private final List<Finding> readerWarnings;

  DesignJob(CommandCall call, String file, ReadOptions options) {
    this.call = call;
    this.file = file;
    input = DesignReader.read(call.input(file), call.lamella().materials(), options);
    call.protect(input.files());
    readerWarnings = new ArrayList<>(input.warnings());
  }

  void apply(Overrides overrides) {
    for (Finding warning : overrides.apply(design())) {
      readerWarnings.add(input.locate(warning));
    }
  }

  /** The file as the user typed it. */
  public String file() {
    return file;
  }

  public Design design() {
    return input.design();
  }

  /** The design's name, or else its file's. */
  public String title() {
    String name = Parts.text(design(), Property.NAME);
    return name.isBlank() ? String.valueOf(input.files().get(0).getFileName()) : name;
  }

  /** Returns the warnings from reading the file and applying {@code --set}. */
  public List<Finding> readerWarnings() {
    return readerWarnings;
  }

  /** The reader's warnings, then the given findings, each with its file and line. */
  public List<Finding> withReaderWarnings(List<Finding> findings) {
    List<Finding> all = new ArrayList<>(readerWarnings);
    for (Finding finding : findings) {
      all.add(input.locate(finding));
    }
    return all;
  }

  /** Reports the reader's warnings and the given ones on standard error. */
  public void warn(List<Finding> findings) {
    call.terminal().report(withReaderWarnings(findings));
  }
}
