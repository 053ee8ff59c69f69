package org.lamella.io.internal.present.study.writer;

import java.util.List;
import java.util.function.Function;
import org.lamella.core.study.Case;
import org.lamella.io.internal.present.study.layout.SweepColumns.Field;
import org.lamella.io.study.SweepWriter;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.Unit;
import org.lamella.model.quantity.UnitSystem;

/**
 * Writes a sweep's cases as aligned text. The column widths are fixed in advance, because the rows
 * are streamed.
 */
public record SweepText(List<Field> fields, UnitSystem units) implements SweepWriter {
  private static final int NARROWEST = 9;

  @Override
  public String header() {
    StringBuilder text = new StringBuilder();
    line(text, field -> field.column().label().replaceAll("\\p{Cc}", " "), "");
    line(text, field -> unit(field).symbol(), "");
    return text.toString();
  }

  @Override
  public String lines(List<Case> cases) {
    StringBuilder text = new StringBuilder();
    for (Case one : cases) {
      String mark =
          one.failure().isPresent()
              ? "  failed: " + one.failure().get().findings().get(0).cause()
              : "";
      line(text, field -> number(field, field.value().applyAsDouble(one)), mark);
    }
    return text.toString();
  }

  private String number(Field field, double si) {
    if (Double.isNaN(si)) {
      return "";
    }
    return field.column().dimension() == Dimension.COUNT
        ? Numbers.exact(si)
        : Numbers.rounded(unit(field).fromSi(si), 4);
  }

  private Unit unit(Field field) {
    return field.column().unit(units);
  }

  private void line(StringBuilder text, Function<Field, String> cells, String end) {
    StringBuilder line = new StringBuilder();
    for (Field field : fields) {
      String cell = cells.apply(field);
      int width =
          Math.max(
              NARROWEST, Math.max(field.column().label().length(), unit(field).symbol().length()));
      line.append(" ".repeat(2 + Math.max(0, width - cell.length()))).append(cell);
    }
    text.append(line.toString().stripTrailing()).append(end).append('\n');
  }
}
