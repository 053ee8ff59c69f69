package org.lamella.io.internal.present.study.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.lamella.core.Moment;
import org.lamella.core.Row;
import org.lamella.io.output.ResultTable.Column;
import org.lamella.model.property.Kind;
import org.lamella.model.quantity.Dimension;

/** The columns of a simulation's table, after the time. */
public final class MomentColumns {
  /** A column, and the function that reads its value at a time step. */
  public record MomentField(Column column, ToDoubleFunction<Moment> value) {}

  private MomentColumns() {}

  /** The columns for the heat into the inner wall and its effects. */
  public static List<MomentField> heats() {
    return List.of(
        new MomentField(
            Column.of("heatFlux", "Heat flux", Dimension.HEAT_FLUX), m -> m.result().heatFlux()),
        new MomentField(
            Column.of("totalHeatFlow", "Total heat leak", Dimension.POWER),
            m -> m.result().budget().total()),
        new MomentField(Column.of("heat", "Heat so far", Dimension.ENERGY), Moment::heat),
        new MomentField(
            Column.of("evaporatedMass", "Boiled off", Dimension.MASS), Moment::evaporatedMass));
  }

  /** The temperature of each row that has one of its own, at mid-depth. */
  public static List<MomentField> temperatures(Moment any) {
    List<MomentField> fields = new ArrayList<>();
    for (Row row : any.result().stack().rows()) {
      if (row.kind() != Kind.GAP) {
        int number = row.number();
        fields.add(
            new MomentField(
                Column.of(
                    number + ".temperature", number + " " + row.title(), Dimension.TEMPERATURE),
                m -> m.result().solution().layer(number).temperature()));
      }
    }
    return fields;
  }
}
