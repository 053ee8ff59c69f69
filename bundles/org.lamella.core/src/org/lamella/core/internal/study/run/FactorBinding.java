package org.lamella.core.internal.study.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lamella.core.Stack;
import org.lamella.core.Variation;
import org.lamella.core.study.Change;
import org.lamella.core.study.Factor;
import org.lamella.model.Design;
import org.lamella.model.GasFilled;
import org.lamella.model.GasKind;
import org.lamella.model.property.Address;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Effective;
import org.lamella.model.property.Property;

/**
 * Turns the values of a study's factors into a {@link Stack}. Values for further properties, such
 * as the conditions of a test, may follow those of the factors. One factor may set several rows,
 * and a shield's position sets the layer counts and thicknesses of the blankets beside it.
 */
public final class FactorBinding {
  private final List<Factor> factors;
  private final List<Change> gases;
  private final ShieldMoves shields;
  private final Stack base;
  private final Function<double[], Stack> variation;

  /**
   * For each property that is set directly, the index of its value. Shield positions are excluded.
   */
  private final int[] valueIndices;

  /** The design is validated with the sample's values, and with its shields where they are. */
  FactorBinding(Design design, List<Factor> factors, List<Address> further, double[] sample) {
    this.factors = factors;
    gases = gases(design, factors);
    Design filled = gases.isEmpty() ? design : EcoreUtil.copy(design);
    gases.forEach(gas -> gas.applyTo(filled));
    List<Address> addresses = new ArrayList<>();
    IntStream.Builder indices = IntStream.builder();
    for (int i = 0; i < factors.size(); i++) {
      Factor factor = factors.get(i);
      for (String id : factor.isPosition() ? List.<String>of() : factor.partIds()) {
        addresses.add(Address.of(filled, id, factor.property().key()));
        indices.add(i);
      }
    }
    for (int i = 0; i < further.size(); i++) {
      addresses.add(
          Address.of(filled, further.get(i).part().getId(), further.get(i).property().key()));
      indices.add(factors.size() + i);
    }
    valueIndices = indices.build().toArray();
    shields =
        factors.stream().anyMatch(Factor::isPosition) ? new ShieldMoves(filled, factors) : null;
    double[] values = valuesByAddress(sample);
    if (shields != null) {
      addresses.addAll(shields.addresses(filled));
      values = StudySetup.join(values, shields.at(null));
    }
    Variation opened = Variation.of(filled, addresses, values);
    base = opened.base();
    variation = opened::at;
  }

  private FactorBinding(Stack base, int count, Function<double[], Stack> variation) {
    this.base = base;
    this.variation = variation;
    factors = List.of();
    gases = List.of();
    shields = null;
    valueIndices = IntStream.range(0, count).toArray();
  }

  /**
   * Binds values that are not properties of the design, such as multipliers. It proposes no
   * changes.
   */
  public static FactorBinding of(Stack base, int count, Function<double[], Stack> variation) {
    return new FactorBinding(base, count, variation);
  }

  /**
   * Rows whose pressure is varied together share one vacuum space, so a row with no gas gets the
   * gas of the others.
   */
  private static List<Change> gases(Design design, List<Factor> factors) {
    List<Change> gases = new ArrayList<>();
    for (Factor factor : factors) {
      if (factor.property() == Property.PRESSURE) {
        List<GasFilled> rows =
            factor.partIds().stream()
                .map(id -> (GasFilled) Designs.byId(design, id).orElseThrow())
                .toList();
        GasKind shared =
            rows.stream()
                .map(Effective::gasIn)
                .filter(gas -> gas != GasKind.NONE)
                .findFirst()
                .orElse(null);
        for (int i = 0; i < rows.size() && shared != null; i++) {
          if (Effective.gasIn(rows.get(i)) == GasKind.NONE) {
            gases.add(new Change(factor.partIds().get(i), Property.GAS, shared.getLiteral(), ""));
          }
        }
      }
    }
    return gases;
  }

  /** The stack at the sample. */
  public Stack base() {
    return base;
  }

  /** The stack at the values. */
  public Stack at(double[] values) {
    return variation.apply(
        shields == null
            ? valuesByAddress(values)
            : StudySetup.join(valuesByAddress(values), shields.at(values)));
  }

  private double[] valuesByAddress(double[] values) {
    double[] valuesByAddress = new double[valueIndices.length];
    for (int i = 0; i < valuesByAddress.length; i++) {
      valuesByAddress[i] = values[valueIndices[i]];
    }
    return valuesByAddress;
  }

  /** The edits that put these values into the design, each written as the given text. */
  public List<Change> changes(double[] values, List<String> texts, String source) {
    List<Change> changes = new ArrayList<>(gases);
    for (int i = 0; i < factors.size(); i++) {
      Factor factor = factors.get(i);
      for (String id : factor.isPosition() ? List.<String>of() : factor.partIds()) {
        changes.add(new Change(id, factor.property(), texts.get(i), source));
      }
    }
    if (shields != null) {
      changes.addAll(shields.changes(values));
    }
    return List.copyOf(changes);
  }
}
