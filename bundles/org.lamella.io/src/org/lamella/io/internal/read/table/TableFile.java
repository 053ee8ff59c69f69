package org.lamella.io.internal.read.table;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lamella.io.internal.read.encoding.Encodings;
import org.lamella.io.internal.read.workbook.WorkbookReader;
import org.lamella.io.internal.read.workbook.WorkbookSheet;
import org.lamella.model.file.Loaded;
import org.lamella.model.file.SafeFiles;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/** A text file or workbook that holds a table. A path such as {@code a.ods#Foil} names a sheet. */
public final class TableFile {
  /** The file extensions of workbooks. */
  static final List<String> WORKBOOK_ENDINGS = List.of(".xlsx", ".xlsm", ".ods");

  private final Path file;
  private final String sheet;
  private final Place place;
  private final byte[] bytes;
  private final Charset encoding;
  private Loaded<String> text;

  /**
   * Loads the file into memory.
   *
   * @param encoding the encoding of text that has no byte-order mark, or null to detect it
   */
  public TableFile(Path name, Charset encoding) {
    file = fileOf(name);
    sheet = file.equals(name) ? "" : name.toString().substring(file.toString().length() + 1);
    place = Place.ofFile(file.toString());
    bytes = SafeFiles.read(file);
    this.encoding = encoding;
  }

  /** Removes the {@code #sheet} suffix from a path, unless a file exists with the full name. */
  public static Path fileOf(Path name) {
    String last = String.valueOf(name.getFileName());
    int mark = sheetMark(last);
    return mark < 0 || Files.exists(name) ? name : name.resolveSibling(last.substring(0, mark));
  }

  /** The index of the # between a workbook's name and a sheet's name, or -1 if there is none. */
  static int sheetMark(String name) {
    for (int at = name.indexOf('#'); at >= 0; at = name.indexOf('#', at + 1)) {
      for (String ending : WORKBOOK_ENDINGS) {
        if (name.regionMatches(true, at - ending.length(), ending, 0, ending.length())) {
          return at;
        }
      }
    }
    return -1;
  }

  /** The path of the file, without a sheet's name. */
  public Path file() {
    return file;
  }

  /** The location of the file, for messages. */
  public Place place() {
    return place;
  }

  /** The content of the file. The caller must not change the array. */
  public byte[] bytes() {
    return bytes;
  }

  /** Whether the file is a workbook, judged by its content and not by its extension. */
  public boolean isWorkbook() {
    return Encodings.isArchive(bytes);
  }

  /** The decoded text. Call this only if the file is not a workbook. */
  public Loaded<String> text() {
    if (!sheet.isEmpty()) {
      throw new InputException(place, "This file is text, so it has no sheets.", "");
    }
    if (text == null) {
      text = Encodings.decode(bytes, encoding, place);
    }
    return text;
  }

  /** The names of the visible sheets. The list is empty for a text file. */
  public List<String> sheets() {
    return isWorkbook()
        ? WorkbookReader.read(bytes, place, any -> false).stream()
            .filter(one -> !one.isHidden())
            .map(WorkbookSheet::name)
            .toList()
        : List.of();
  }

  /**
   * Reads the table. If a workbook has several sheets and the path names none, this takes the only
   * sheet whose table passes the test {@code fits}.
   *
   * @param what the kind of table for messages, such as {@code a layer table}
   * @throws InputException if no sheet fits, or several do
   */
  public <T> T table(String what, Function<RawTable, T> decode, Predicate<T> fits) {
    if (!isWorkbook()) {
      return decode.apply(RawTable.of(text(), place));
    }
    if (!sheet.isEmpty()) {
      return decode.apply(raw(named()));
    }
    List<WorkbookSheet> used =
        new ArrayList<>(WorkbookReader.read(bytes, place, one -> !one.isHidden()));
    used.removeIf(one -> one.rows().isEmpty());
    if (used.size() <= 1) {
      if (used.isEmpty()) {
        throw new InputException(place, "The workbook is empty.", "");
      }
      return decode.apply(raw(used.get(0)));
    }
    Map<WorkbookSheet, T> fitting = new LinkedHashMap<>();
    List<Finding> faults = new ArrayList<>();
    for (WorkbookSheet one : used) {
      try {
        T table = decode.apply(raw(one));
        if (fits.test(table)) {
          fitting.put(one, table);
        }
      } catch (InputException e) {
        faults.addAll(e.findings());
      }
    }
    if (fitting.size() == 1) {
      return fitting.values().iterator().next();
    }
    List<WorkbookSheet> choices = fitting.isEmpty() ? used : List.copyOf(fitting.keySet());
    Finding choose =
        Finding.error(
            place,
            (fitting.isEmpty() ? "No sheet has the headings of " : "Several sheets hold ")
                + what
                + ": "
                + names(choices)
                + ".",
            "Name one, as in " + file.getFileName() + "#" + choices.get(0).name() + ".");
    throw new InputException(
        fitting.isEmpty()
            ? Stream.concat(Stream.of(choose), faults.stream()).toList()
            : List.of(choose));
  }

  private WorkbookSheet named() {
    List<WorkbookSheet> all =
        WorkbookReader.read(
            bytes, place, one -> one.name().strip().equalsIgnoreCase(sheet.strip()));
    return all.stream()
        .filter(one -> one.name().strip().equalsIgnoreCase(sheet.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    place,
                    "The workbook has no sheet " + Numbers.quoted(sheet) + ".",
                    "It has " + names(all) + "."));
  }

  private static String names(List<WorkbookSheet> sheets) {
    return sheets.stream().map(one -> Numbers.quoted(one.name())).collect(Collectors.joining(", "));
  }

  private RawTable raw(WorkbookSheet one) {
    return new RawSheetTable(one, 1, Place.ofFile(file + "#" + one.name()));
  }
}
