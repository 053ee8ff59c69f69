package org.lamella.io.internal.workbook;

import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamException;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/** Reads the sheets of an .xlsx or .ods file. Loading this class loads the workbook libraries. */
public final class WorkbookReader {
  private WorkbookReader() {}

  /**
   * Every sheet, in the order of the tabs.
   *
   * @param wanted whose cells to read; the other sheets come empty
   * @throws InputException if it is no workbook, is damaged, or is over a limit
   */
  public static List<WorkbookSheet> read(
      byte[] bytes, Place place, Predicate<WorkbookSheet> wanted) {
    WorkbookLimits limits = new WorkbookLimits(place);
    try (WorkbookArchive archive = new WorkbookArchive(bytes, limits)) {
      if (archive.has(OdsReader.CONTENT)) {
        return new OdsReader(archive, limits).read(wanted);
      }
      if (archive.has(XlsxReader.WORKBOOK)) {
        return new XlsxReader(archive, limits).read(bytes, wanted);
      }
      throw new InputException(
          place,
          "This is an archive, but not an .xlsx or .ods workbook.",
          "Unpack it, or save the table as .xlsx, .ods or CSV.");
    } catch (InputException e) {
      throw e;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      // The libraries meet a damaged file with whatever exception comes first.
      throw new InputException(
          place,
          "The workbook is damaged, or protected by a password.",
          "Open it in a spreadsheet program, and save it again as .xlsx, .ods or CSV.");
    }
  }
}
