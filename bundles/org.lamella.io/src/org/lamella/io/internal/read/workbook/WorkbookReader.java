package org.lamella.io.internal.read.workbook;

import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamException;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/**
 * Reads the sheets of an .xlsx or .ods file. The workbook libraries are not loaded until it is
 * used.
 */
public final class WorkbookReader {
  private WorkbookReader() {}

  /**
   * Returns all the sheets, in the order of their tabs.
   *
   * @param wanted selects the sheets whose cells are read; the others are returned empty
   * @throws InputException if the file is not a workbook, is damaged, or exceeds a limit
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
      // The libraries throw many different exceptions for a damaged file.
      throw new InputException(
          place,
          "The workbook is damaged, or protected by a password.",
          "Open it in a spreadsheet program, and save it again as .xlsx, .ods or CSV.");
    }
  }
}
