package org.lamella.io.internal.export.simulation;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.lamella.io.internal.present.report.HtmlBuilder;
import org.lamella.io.output.Release;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.Finding;
import org.lamella.solver.Place;

/**
 * Builds an FMU (Functional Mock-up Unit): a zip file with the design's interpolation table and the
 * C library from the folder fmu, which is the same for every design.
 */
final class FmuWriter {
  /**
   * The FMU reverses the seams' heat flow smoothly within this temperature difference in K. In the
   * solver it reverses abruptly.
   */
  private static final double SEAM_REVERSAL_BAND = 0.1;

  private static final List<String> SOURCES = List.of("lamella.c", "table.h", "fmi2.h");

  /** A fixed date for the zip entries, so that the same design always gives the same file. */
  private static final LocalDateTime FIXED_DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

  private record Platform(String folder, String ending, String system, String debianPackages) {}

  private static final List<Platform> PLATFORMS =
      List.of(
          new Platform("linux64", ".so", "Linux", "gcc libc6-dev"),
          new Platform("win64", ".dll", "Windows", "gcc-mingw-w64-x86-64-win32"));

  private FmuWriter() {}

  static ExportFile of(DesignToExport design, String identifier) {
    List<Finding> warnings = new ArrayList<>(design.usageWarnings());
    SolutionCache cases = new SolutionCache(design);
    TemperatureMesh.Refined<HeatSurfaces> surfaces = HeatSurfaces.of(design, cases);
    warnings.addAll(cases.warnings());
    List<String> statements = new ArrayList<>(design.openingStatements());
    statements.add(
        "It gives heatFlux in W/m², heatFlow in W, and totalHeatFlow in W with the loads and the margin. All are positive into the inner wall.");
    statements.add(
        "It is within "
            + TemperatureMesh.percent(TemperatureMesh.ACCURACY)
            + " of the solver; the largest difference found is "
            + TemperatureMesh.percent(surfaces.error())
            + ".");
    if (!design.totalIsZeroAtEqualTemperatures()) {
      statements.add("Where a heat passes through zero, that is a share of what 1 K changes.");
    }
    if (design.seamHeat() != 0 && design.overlap().isPresent()) {
      statements.add(
          "Within "
              + BoundaryRange.kelvin(SEAM_REVERSAL_BAND)
              + " of equal temperatures, the seams' leak turns round smoothly.");
    }
    Map<String, byte[]> binaries = binaries(identifier, warnings);
    byte[] table = table(design, surfaces.interpolation());
    String guid = "{" + UUID.nameUUIDFromBytes(table) + "}";
    Map<String, byte[]> files = new LinkedHashMap<>();
    files.put(
        "modelDescription.xml",
        ExportText.bytes(description(design, identifier, guid, statements)));
    files.put("documentation/index.html", ExportText.bytes(page(statements, warnings)));
    ByteArrayOutputStream guidAndTable = new ByteArrayOutputStream();
    guidAndTable.writeBytes(ExportText.bytes(guid));
    guidAndTable.writeBytes(table);
    files.put("resources/table.bin", guidAndTable.toByteArray());
    SOURCES.forEach(name -> files.put("sources/" + name, resource(name)));
    files.putAll(binaries);
    return new ExportFile(out -> zip(files, out), statements, surfaces.error(), warnings);
  }

  private static Map<String, byte[]> binaries(String identifier, List<Finding> warnings) {
    Map<String, byte[]> binaries = new LinkedHashMap<>();
    for (Platform platform : PLATFORMS) {
      byte[] binary = resource(platform.folder + platform.ending);
      if (binary != null) {
        binaries.put("binaries/" + platform.folder + "/" + identifier + platform.ending, binary);
      } else {
        warnings.add(
            Finding.warning(
                Place.NOWHERE,
                "The FMU has no binary for "
                    + platform.system
                    + ", because Lamella was built without a working C compiler for it.",
                "Let the importer compile the FMU's sources. Or install the compiler (Debian: "
                    + platform.debianPackages
                    + "), delete the folder .build, and export again."));
      }
    }
    return binaries;
  }

  /** The binary table, in the order in which table.h reads it. */
  private static byte[] table(DesignToExport design, HeatSurfaces surfaces) {
    TemperatureMesh mesh = surfaces.mesh();
    double[] header = {
      mesh.inner().length,
      mesh.outer().length,
      design.start().inner(),
      design.start().outer(),
      surfaces.flux().isConductance() ? 1 : 0,
      surfaces.variableLoad().isConductance() ? 1 : 0,
      design.stack().area(),
      design.constantHeat(),
      design.seamHeat(),
      SEAM_REVERSAL_BAND
    };
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      for (double[] numbers : List.of(header, mesh.inner(), mesh.outer())) {
        for (double number : numbers) {
          out.writeDouble(number);
        }
      }
      for (BicubicSurface surface : List.of(surfaces.flux(), surfaces.variableLoad())) {
        for (int node = 0; node < mesh.inner().length * mesh.outer().length; node++) {
          for (double[][] part : surface.nodes()) {
            out.writeDouble(part[node / mesh.outer().length][node % mesh.outer().length]);
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /**
   * The file modelDescription.xml. The inputs have no min or max, because some tools stop at such
   * limits and others clamp to them.
   */
  private static String description(
      DesignToExport design, String identifier, String guid, List<String> statements) {
    String template = new String(resource("modelDescription.xml"), StandardCharsets.UTF_8);
    return String.format(
        Locale.ROOT,
        template,
        escaped(design.name()),
        guid,
        escaped(
            statements.get(0) + ". " + String.join(" ", statements.subList(1, statements.size()))),
        escaped(Release.version()),
        identifier,
        design.inner(),
        design.start().inner(),
        design.outer(),
        design.start().outer());
  }

  private static String page(List<String> statements, List<Finding> warnings) {
    StringBuilder page =
        new StringBuilder("<!DOCTYPE html>\n<meta charset=\"utf-8\">\n<title>Insulation</title>\n");
    statements.forEach(line -> page.append("<p>").append(escaped(line)).append("</p>\n"));
    warnings.forEach(
        warning ->
            page.append("<p>Warning: ").append(escaped(warning.toString())).append("</p>\n"));
    return page.toString();
  }

  private static String escaped(String text) {
    return new HtmlBuilder(UnitSystem.SI).text(ExportText.line(text)).toString();
  }

  /** A file from the folder fmu, or null if the build did not produce it. */
  private static byte[] resource(String name) {
    try (InputStream in = FmuWriter.class.getResourceAsStream("fmu/" + name)) {
      return in == null ? null : in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void zip(Map<String, byte[]> files, OutputStream out) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTimeLocal(FIXED_DATE);
        zip.putNextEntry(entry);
        zip.write(file.getValue());
      }
    }
  }
}
