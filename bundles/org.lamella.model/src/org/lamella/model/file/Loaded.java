package org.lamella.model.file;

import java.util.List;
import org.lamella.solver.Finding;

/**
 * What was read from a file, with what the reader had to say about it.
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
