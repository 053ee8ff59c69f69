package org.lamella.ui.internal.paste;

import java.util.List;
import org.lamella.model.property.Kind;

/** What cells are pasted as. It holds nothing of the edited design, so any thread may use it. */
interface PasteTarget<T> {
  /** What a column can hold. */
  List<ColumnMeaning> meanings();

  /** Whether the reader knows a heading, without its unit. */
  boolean knows(String name);

  /** Reads a table with a header, or throws an {@link InputException}. */
  T read(String table);

  /** What it comes to, in a sentence or two. */
  String describe(T outcome);

  /** The kinds that a row can be of; none if its rows have no kind. */
  List<Kind> kinds();
}
