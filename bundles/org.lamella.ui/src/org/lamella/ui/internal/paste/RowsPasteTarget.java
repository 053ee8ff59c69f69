package org.lamella.ui.internal.paste;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.lamella.io.internal.read.table.LayerColumns;
import org.lamella.io.table.LayerText;
import org.lamella.model.Design;
import org.lamella.model.file.Loaded;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Numbers;
import org.lamella.ui.internal.context.ConfiguredLamella;
import org.lamella.ui.internal.widgets.Widgets;

/** Reads pasted cells as layers and loads. */
final class RowsPasteTarget implements PasteTarget<Loaded<Design>> {
  /** These come first in the list, and the others follow in alphabetical order. */
  private static final List<Property> COMMON =
      List.of(
          Property.NAME,
          Property.MATERIAL,
          Property.THICKNESS,
          Property.COUNT,
          Property.TEMPERATURE,
          Property.EMISSIVITY,
          Property.CONDUCTIVITY);

  @Override
  public List<ColumnMeaning> meanings() {
    List<ColumnMeaning> meanings =
        new ArrayList<>(List.of(new ColumnMeaning(LayerColumns.KIND, "Kind", null)));
    Stream.concat(
            COMMON.stream(),
            LayerColumns.PROPERTIES.stream().sorted(Comparator.comparing(Property::label)))
        .distinct()
        .forEach(
            property -> meanings.add(ColumnMeaning.of(property.key(), property.label(), property)));
    meanings.add(new ColumnMeaning(LayerColumns.NOTE, "Note", null));
    return meanings;
  }

  @Override
  public boolean knows(String name) {
    return LayerColumns.isHeading(name);
  }

  @Override
  public Loaded<Design> read(String table) {
    return LayerText.read(table, List.of(LayerColumns.KIND), ConfiguredLamella.load().materials());
  }

  @Override
  public String describe(Loaded<Design> rows) {
    int count = Designs.parts(rows.content()).size();
    return "Ready to paste "
        + Numbers.counted(count, "row")
        + ".\n"
        + Widgets.summary(rows.warnings(), 4);
  }

  @Override
  public List<Kind> kinds() {
    return List.of(Kind.values());
  }
}
