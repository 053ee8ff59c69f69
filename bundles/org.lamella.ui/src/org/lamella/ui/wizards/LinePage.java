package org.lamella.ui.wizards;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.lamella.core.Result;
import org.lamella.io.internal.present.result.PipeResults;
import org.lamella.model.Design;
import org.lamella.model.LamellaFactory;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Dimension;
import org.lamella.solver.Finding;
import org.lamella.ui.internal.context.PartLabels;
import org.lamella.ui.wizards.LineAnswers.Insulation;
import org.lamella.ui.wizards.LineAnswers.Question;

/** Asks for a transfer line's main data, and shows its heat leak and outlet as the user types. */
final class LinePage extends QuickDesignPage {
  private static final int DIGITS = 3;

  private final List<String> fluids =
      Parts.choices(LamellaFactory.eINSTANCE.createVessel(), Property.CRYOGEN).stream()
          .skip(1)
          .toList();
  private Combo fluid;
  private Combo insulation;

  LinePage() {
    super(
        "line",
        "A new transfer line",
        "The flow may be a mass or a volume of liquid per time. Any unit will do.");
  }

  @Override
  void createFields() {
    fluid = choice("Fluid", fluids.stream().map(PartLabels::choice).toList(), this::solve);
    fluid.select(fluids.indexOf("nitrogen"));
    for (Question question : Question.values()) {
      if (question == Question.LAYERS) {
        List<String> labels = Stream.of(Insulation.values()).map(kind -> kind.label).toList();
        insulation = choice("Insulation", labels, this::followInsulation);
      }
      entry(question.key(), question.property, question.label).unit().setText(question.usual);
    }
    explain(Question.INLET, "saturated", "Leave it empty for a liquid at its boiling point.");
    explain(
        Question.SPACING, "no spacers", "The distance between spacers. Leave it empty for none.");
    explain(
        Question.SECTION,
        "",
        "That of all the legs of one spacer, which reach from the pipe to the jacket.");
    followInsulation();
  }

  private void explain(Question question, String whenEmpty, String tip) {
    row(question.key()).text().setMessage(whenEmpty);
    row(question.key()).text().setToolTipText(tip);
  }

  private Insulation chosenInsulation() {
    return Insulation.values()[insulation.getSelectionIndex()];
  }

  private void followInsulation() {
    for (Question question : Question.values()) {
      offer(question.key(), chosenInsulation().has(question));
    }
    solve();
  }

  @Override
  Supplier<Design> designBuilder() {
    return new LineAnswers(fluids.get(fluid.getSelectionIndex()), chosenInsulation(), typed())
        ::design;
  }

  @Override
  String keyOf(Finding finding) {
    Property property = Property.byKey(finding.place().field()).orElse(null);
    // The pipe and the jacket both have a diameter and a temperature, and the pipe's come first.
    List<Question> asked =
        Stream.of(Question.values()).filter(question -> question.property == property).toList();
    return asked.isEmpty() || finding.place().row() == 0
        ? finding.place().field()
        : asked.get(finding.place().row() == 1 ? 0 : asked.size() - 1).key();
  }

  @Override
  String summarise(Result result) {
    return ("The heat leak is "
                + Dimension.POWER_PER_LENGTH.format(result.heatFlowPerLength(), units(), DIGITS)
                + ". "
                + PipeResults.outletSentence(result, units()))
            .strip()
        + " Joints and valves bring more heat: add them afterwards, under Vessel and loads.";
  }
}
