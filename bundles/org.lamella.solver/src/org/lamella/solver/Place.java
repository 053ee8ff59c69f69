package org.lamella.solver;

import java.util.StringJoiner;

/**
 * Where a {@link Finding} applies. What is not known is empty or 0.
 *
 * @param file the file, as the user named it
 * @param line the line of that file, from 1
 * @param row the row of the stack or table, from 1, the header not counted
 * @param partId the stable id of the layer, load, material or study in the design
 * @param partName the name of that part, for people
 * @param field the column or property, such as {@code thickness}
 */
public record Place(String file, int line, int row, String partId, String partName, String field) {
  /** The design as a whole. */
  public static final Place NOWHERE = new Place("", 0, 0, "", "", "");

  /** One row of the stack, counted from 1. */
  public static Place ofRow(int row) {
    return NOWHERE.withRow(row);
  }

  /** A whole file. */
  public static Place ofFile(String file) {
    return NOWHERE.withFile(file);
  }

  /** This place in the given file. */
  public Place withFile(String newFile) {
    return new Place(newFile, line, row, partId, partName, field);
  }

  /** This place on the given line. */
  public Place withLine(int newLine) {
    return new Place(file, newLine, row, partId, partName, field);
  }

  /** This place in the given row. */
  public Place withRow(int newRow) {
    return new Place(file, line, newRow, partId, partName, field);
  }

  /** This place in the given part of the design. */
  public Place withPart(String id, String name) {
    return new Place(file, line, row, id, name, field);
  }

  /** This place in the given column or property. */
  public Place withField(String newField) {
    return new Place(file, line, row, partId, partName, newField);
  }

  /** Returns this place, with its unknown parts filled in from the other. */
  public Place within(Place other) {
    return new Place(
        file.isEmpty() ? other.file : file,
        line == 0 ? other.line : line,
        row == 0 ? other.row : row,
        partId.isEmpty() ? other.partId : partId,
        partName.isEmpty() ? other.partName : partName,
        field.isEmpty() ? other.field : field);
  }

  /** Such as {@code dewar.csv, row 2 (Blanket), thickness}; empty for {@link #NOWHERE}. */
  @Override
  public String toString() {
    StringJoiner words = new StringJoiner(", ");
    if (!file.isEmpty()) {
      words.add(file);
    }
    if (line > 0) {
      words.add("line " + line);
    }
    if (row > 0) {
      words.add("row " + row + (partName.isEmpty() ? "" : " (" + partName + ")"));
    } else if (!partName.isEmpty()) {
      words.add(partName);
    }
    if (!field.isEmpty()) {
      words.add(field);
    }
    return words.toString();
  }
}
