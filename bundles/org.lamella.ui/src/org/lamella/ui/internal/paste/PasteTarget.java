package org.lamella.ui.internal.paste;

import java.util.List;
import org.lamella.model.property.Kind;

/**
 * Turns pasted cells into a {@code T}, such as layers or test data. It has no reference to the
 * edited design, so any thread may use it.
 */
interface PasteTarget<T> {
  /** The meanings that a column can have. */
  List<ColumnMeaning> meanings();

  /** Whether the reader knows a heading, without its unit. */
  boolean knows(String name);

  /** Reads a table with a header, or throws an {@link InputException}. */
  T read(String table);

  /** Describes what will be pasted, in a sentence or two. */
  String describe(T outcome);

  /** The kinds that a row can have. The list is empty if the rows are not layers or loads. */
  List<Kind> kinds();
}
