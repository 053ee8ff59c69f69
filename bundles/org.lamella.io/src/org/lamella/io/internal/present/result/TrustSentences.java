package org.lamella.io.internal.present.result;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import org.lamella.core.ExpectedRange;
import org.lamella.core.ExpectedRange.Bounds;
import org.lamella.core.ExpectedRange.Input;
import org.lamella.core.Result;
import org.lamella.core.Row;
import org.lamella.core.Stage;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.Methods;

/** How far a result can be trusted, in sentences. */
public final class TrustSentences {
  private static final int MOST_ROWS_NAMED = 6;
  private static final int MOST_INPUTS = 3;

  /** Beyond the first, an input with a smaller share of the uncertainty is not worth a sentence. */
  private static final double LEAST_SHARE = 0.02;

  /** A smaller relative error does not show in the four digits of a result. */
  private static final double NEGLIGIBLE_ERROR = 1e-4;

  private TrustSentences() {}

  /** The expected range, what widens it, what it leaves out, and last the method and its error. */
  public static List<String> of(Result result) {
    List<String> sentences = new ArrayList<>();
    addRange(result, sentences);
    sentences.addAll(result.expectedRange().notes());
    boolean blankets = false;
    for (Row row : result.stack().rows()) {
      blankets |= row.kind() == Kind.BLANKET;
    }
    if (blankets && result.budget().lines().size() == 1 && result.budget().loads().isEmpty()) {
      sentences.add(
          "This design has no seams, supports or penetrations. With them, an installed blanket can leak several times as much heat.");
    }
    addEstimates(result, sentences);
    int warnings = result.warnings().size();
    if (warnings > 0) {
      sentences.add(
          warnings == 1
              ? "There is one warning about this result."
              : "There are " + warnings + " warnings about this result.");
    }
    sentences.add(method(result));
    return sentences;
  }

  /** The range of the heat load; where a heat input fixes that, the range of the temperature. */
  private static void addRange(Result result, List<String> sentences) {
    ExpectedRange range = result.expectedRange();
    double value = result.budget().total();
    Bounds bounds = range.total();
    String what =
        result.budget().stages().size() > 1
            ? "heat load on the inner wall"
            : result.budget().lines().size() > 1 ? "total heat leak" : "heat leak";
    if (!bounds.isMeaningful()) {
      value = result.solution().summary().innerTemperature();
      bounds = range.stageTemperature(1).orElseThrow();
      what = "temperature of the inner wall, in kelvin,";
    }
    if (!bounds.isMeaningful() || value == 0) {
      return;
    }
    String times =
        DisplayedRange.of(value, bounds, Dimension.NUMBER)
            .times(1 / value, Dimension.NUMBER)
            .text(UnitSystem.SI);
    sentences.add(
        "In real hardware, expect the "
            + what
            + " to be "
            + times
            + " times the calculated value. "
            + (bounds.low() == 0 ? "The heat may also flow the other way. " : "")
            + "This range is an engineering estimate, not a statistical confidence interval.");
    if (!range.total().isMeaningful()
        && result.budget().stages().get(0).cooling() == Stage.Cooling.COOLER) {
      sentences.add(
          "The load on the inner wall has no range, because it comes mostly from heat that is taken as exact, such as a power that you entered.");
    }
    List<Input> inputs = bounds.inputs();
    Set<String> advised = new HashSet<>();
    for (int i = 0; i < Math.min(MOST_INPUTS, inputs.size()); i++) {
      Input input = inputs.get(i);
      if (i == 0 || bounds.share(input) >= LEAST_SHARE) {
        String advice = advised.add(input.advice()) ? " " + input.advice() : "";
        sentences.add(contribution(input, bounds.share(input), i == 0) + advice);
      }
    }
  }

  /** Says how much of the uncertainty one input causes, and why. */
  private static String contribution(Input input, double share, boolean largest) {
    long percent = Math.max(1, Math.round(100 * share));
    String amount;
    if (!largest) {
      amount = "Another " + percent + " %";
    } else if (percent == 100) {
      amount = share < 1 ? "Nearly all of the uncertainty" : "All of the uncertainty";
    } else {
      amount =
          (share > 0.5 ? "Most" : "The largest part") + " of the uncertainty (" + percent + " %)";
    }
    String subject =
        (input.property() == Property.SPACER ? "conduction through the " : "the ") + name(input);
    String down = factor(input.factorDown());
    String up = factor(input.factorUp());
    return amount
        + " comes from "
        + subject
        + ", which is "
        + input.reason()
        + ". It may be "
        + (down.equals(up)
            ? "higher or lower by a factor of " + up
            : "lower by a factor of " + down + " or higher by a factor of " + up)
        + ".";
  }

  /** The name of an uncertain input in plain words, such as {@code Dacron net spacer}. */
  public static String name(Input input) {
    if (input.property() != Property.SPACER) {
      return input.label();
    }
    String spacer = input.label().replace("spacer law of ", "").replace('-', ' ');
    return spacer.replace("dacron", "Dacron") + " spacer";
  }

  private static String factor(double factor) {
    return Numbers.brief(factor, factor < 1.5 ? 3 : 2);
  }

  private static void addEstimates(Result result, List<String> sentences) {
    List<String> estimates = new ArrayList<>();
    for (Row row : result.stack().rows()) {
      StringJoiner properties = new StringJoiner(", the ", "the ", "").setEmptyValue("");
      for (Property property : row.estimates()) {
        properties.add(property.label().toLowerCase(Locale.ROOT));
      }
      if (properties.length() > 0) {
        estimates.add(
            properties.toString().replaceFirst("(.*), ", "$1 and ")
                + " of row "
                + row.number()
                + " ("
                + row.title()
                + ")");
      }
    }
    if (!estimates.isEmpty()) {
      int more = estimates.size() - MOST_ROWS_NAMED;
      sentences.add(
          "These inputs are estimates, not measured values: "
              + String.join("; ", more > 0 ? estimates.subList(0, MOST_ROWS_NAMED) : estimates)
              + (more > 0 ? "; and values in " + more + " more rows." : "."));
    }
  }

  private static String method(Result result) {
    String id = result.solution().method();
    double error = result.solution().errorEstimate();
    String line =
        "The equations were solved by the "
            + id
            + " method"
            + (Double.isNaN(error) ? "" : ", with a numerical error " + size(error));
    if (result.transportHeatFlux().isPresent() && result.heatFlux() != 0) {
      double change = result.transportHeatFlux().getAsDouble() / result.heatFlux() - 1;
      return line
          + ". This method is inaccurate for this design: the more exact transport method gives "
          + Numbers.rounded(100 * Math.abs(change), 2)
          + (change < 0 ? " % less heat." : " % more heat.");
    }
    boolean printed =
        !id.equals(Methods.CHAIN) && !id.equals(Methods.TRANSPORT) && Methods.find(id).isPresent();
    return line.concat(
        printed
            ? ". This method is a formula from the literature, so compare it with the other methods."
            : ".");
  }

  private static String size(double relative) {
    return relative < NEGLIGIBLE_ERROR
        ? "below 0.01 %"
        : "of about " + Numbers.brief(100 * relative, 1) + " %";
  }
}
