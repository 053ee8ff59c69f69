package org.lamella.io.internal.read.workbook;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** The zip archive of a workbook, checked for damage and for its unpacked size. */
final class WorkbookArchive implements AutoCloseable {
  private final ZipFile zip;

  /**
   * Unpacks every entry once to measure it, because the sizes recorded in a zip file can be false.
   */
  WorkbookArchive(byte[] bytes, WorkbookLimits limits) throws IOException {
    zip = ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get();
    byte[] buffer = new byte[1 << 16];
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      if (entry.getMethod() != ZipEntry.STORED && entry.getMethod() != ZipEntry.DEFLATED) {
        throw new IOException("unusual compression");
      }
      CRC32 sum = new CRC32();
      try (InputStream in = zip.getInputStream(entry)) {
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
          limits.countBytes(count);
          sum.update(buffer, 0, count);
        }
      }
      // The library does not verify checksums, and a corrupted digit would give a wrong number.
      if (sum.getValue() != entry.getCrc()) {
        throw new IOException("wrong checksum");
      }
    }
  }

  boolean has(String part) {
    return zip.getEntry(part) != null;
  }

  /** An XML parser for one entry of the archive, with DTDs and external entities disabled. */
  XMLStreamReader xml(String part) throws IOException, XMLStreamException {
    if (!has(part)) {
      throw new IOException("no part " + part);
    }
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    return factory.createXMLStreamReader(zip.getInputStream(zip.getEntry(part)));
  }

  /**
   * Advances to the next start tag and returns its local name, or null at the end of the document.
   */
  static String nextElement(XMLStreamReader xml) throws XMLStreamException {
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamConstants.START_ELEMENT) {
        return xml.getLocalName();
      }
    }
    return null;
  }

  /** The value of the first attribute with this local name, or "" if there is none. */
  static String attribute(XMLStreamReader xml, String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name)) {
        return xml.getAttributeValue(i);
      }
    }
    return "";
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
