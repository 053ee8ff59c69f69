package org.lamella.ui.wizards;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.lamella.model.Design;
import org.lamella.model.LamellaPackage.Literals;
import org.lamella.model.file.ModelFiles;
import org.lamella.model.property.Designs;
import org.osgi.framework.FrameworkUtil;

/** A design to start from: one of the examples, which the build packs into this bundle. */
public final class Template {
  /** The commonest jobs come first; any other example follows by name. */
  private static final List<String> LEADING =
      List.of(
          "ln2-dewar",
          "lh2-tank",
          "lng-tank",
          "helium-cryostat",
          "helium-dewar",
          "cryocooler-cryostat",
          "dilution-refrigerator",
          "vacuum-jacketed-pipe",
          "perlite-sphere",
          "spacecraft-blanket",
          "furnace-wall",
          "screen-vacuum",
          "powder-panel",
          "mixed-insulation");

  private static final String BLANK = "untitled";

  private final String id;
  private final Design design;

  private Template(String id, Design design) {
    this.id = id;
    this.design = design;
  }

  /** Every template, in the order in which to offer them. */
  public static List<Template> all() {
    String pattern = "*" + ModelFiles.DESIGN_EXTENSION;
    var files = FrameworkUtil.getBundle(Template.class).findEntries("templates", pattern, false);
    return Collections.list(files).stream()
        .map(Template::read)
        .sorted(Comparator.comparingInt(Template::rank).thenComparing(Template::id))
        .toList();
  }

  /** The simplest design that has a result: two walls with a vacuum between them. */
  public static Template blank() {
    return new Template(BLANK, StarterTables.read("blank"));
  }

  /** The example's file name without its extension, such as {@code ln2-dewar}. */
  public String id() {
    return id;
  }

  /** The design's name. */
  public String name() {
    return id.equals(BLANK) ? "Blank design" : Objects.toString(design.getName(), id);
  }

  /** The design's description; may be empty. */
  public String description() {
    return Objects.toString(design.getDescription(), "");
  }

  /** A new copy of the design, without the description, which the first edit would make untrue. */
  public Design create() {
    return Designs.copyWithout(design, Literals.DESIGN__DESCRIPTION);
  }

  /** The template's own design, which must not be changed. */
  Design design() {
    return design;
  }

  private int rank() {
    return LEADING.contains(id) ? LEADING.indexOf(id) : LEADING.size();
  }

  private static Template read(URL url) {
    String file = url.getPath().substring(url.getPath().lastIndexOf('/') + 1);
    try (InputStream in = url.openStream()) {
      Design design = ModelFiles.readDesign(in.readAllBytes(), file).content();
      return new Template(file.substring(0, file.lastIndexOf('.')), design);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
