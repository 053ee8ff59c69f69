package org.lamella.model.file;

import java.util.List;
import org.lamella.solver.Finding;

/**
 * The content of a file, together with the warnings from reading it.
 *
 * @param <T> the kind of content
 * @param content what the file holds
 * @param warnings to be shown to the user
 */
public record Loaded<T>(T content, List<Finding> warnings) {
  /** Copies the warnings. */
  public Loaded {
    warnings = List.copyOf(warnings);
  }
}
