package org.lamella.io.internal.format;

import com.github.rzymek.opczip.OpcOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Adds two things that fastexcel cannot write: the size of each sheet, which it always declares as
 * A1, and the default cell style. Streaming readers such as openpyxl rely on both.
 */
final class WorkbookMetadata {
  private static final Pattern SHEET = Pattern.compile("xl/worksheets/sheet(\\d+)\\.xml");
  private static final String DEFAULT_STYLE =
      "<cellStyles count=\"1\"><cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/></cellStyles>";

  /** Both changes lie within this many bytes of the start of their part. */
  private static final int HEAD_BYTES = 16_384;

  private WorkbookMetadata() {}

  /** Copies a workbook. The list has each sheet's used range, such as A1:F20. */
  static void copyWithMetadata(Path workbook, List<String> usedRanges, OutputStream out)
      throws IOException {
    OpcOutputStream copy = new OpcOutputStream(out);
    try (ZipFile zip = new ZipFile(workbook.toFile())) {
      for (ZipEntry part : Collections.list(zip.entries())) {
        copy.putNextEntry(new ZipEntry(part.getName()));
        try (InputStream in = zip.getInputStream(part)) {
          // Latin-1 maps each byte to one character, so the head may end inside a UTF-8 sequence.
          String head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
          copy.write(
              completed(part.getName(), head, usedRanges).getBytes(StandardCharsets.ISO_8859_1));
          in.transferTo(copy);
        }
        copy.closeEntry();
      }
    }
    copy.finish();
  }

  private static String completed(String part, String head, List<String> usedRanges) {
    Matcher sheet = SHEET.matcher(part);
    if (sheet.matches()) {
      String range = usedRanges.get(Integer.parseInt(sheet.group(1)) - 1);
      return head.replace("<dimension ref=\"A1\"/>", "<dimension ref=\"" + range + "\"/>");
    }
    return part.equals("xl/styles.xml")
        ? head.replace("</cellXfs>", "</cellXfs>" + DEFAULT_STYLE)
        : head;
  }
}
