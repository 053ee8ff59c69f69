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

  private static final List<String> HEADERS = List.of("table.h", "fmi2.h");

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
    TemperatureMesh.Refined<HeatSurfaces> surfaces =
        SlopeCheck.refine(design, cases, HeatSurfaces.of(design, cases));
    warnings.addAll(cases.warnings());
    List<String> statements = new ArrayList<>(design.openingStatements());
    statements.add(
        "The outputs are heatFlux (W/m²) and heatFlow (W) through the insulation, and totalHeatFlow (W), which includes the loads and the margin. Heat is positive into the inner wall.");
    statements.add(
        "The outputs are within "
            + TemperatureMesh.percent(TemperatureMesh.ACCURACY)
            + " of Lamella's solver. The largest difference found is "
            + TemperatureMesh.percent(surfaces.error())
            + ".");
    if (!design.totalIsZeroAtEqualTemperatures()) {
      statements.add(
          "Where a heat flow is close to zero, its error is relative to the change that 1 K causes.");
    }
    statements.add(SlopeCheck.describe(design, cases, surfaces.interpolation()));
    statements.add(
        "Outside the valid ranges, the FMU extrapolates. Switch logging on in the simulation tool to be warned of that.");
    if (design.seamHeat() != 0 && design.overlap().isPresent()) {
      statements.add(
          "Within "
              + BoundaryRange.kelvin(SEAM_REVERSAL_BAND)
              + " of equal temperatures, the heat leak through seams reverses smoothly.");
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
    files.put("sources/lamella.c", mainSource(identifier));
    HEADERS.forEach(name -> files.put("sources/" + name, resource(name)));
    files.putAll(binaries);
    return new ExportFile(out -> zip(files, out), statements, surfaces.error(), warnings);
  }

  /** FMI 2.0, section 2.1.1, requires the sources to define the prefix of their functions. */
  private static byte[] mainSource(String identifier) {
    return ExportText.bytes(
        "#if !defined FMI2_FUNCTION_PREFIX && !defined FMI2_OVERRIDE_FUNCTION_PREFIX\n"
            + "#define FMI2_FUNCTION_PREFIX "
            + identifier
            + "_\n#endif\n\n"
            + new String(resource("lamella.c"), StandardCharsets.UTF_8));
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
