package org.lamella.cli.internal.study;

import org.lamella.cli.internal.call.Option;

/** The options that the study commands share. Each command gives some of them its own help. */
final class StudyOptions {
  static final Option STUDY =
      Option.value(
          "--study",
          "NAME",
          "Runs a study that is saved in the design. Other options add to it or override it.");

  static final Option SAVE =
      Option.value(
          "--save", "NAME", "Saves the study under this name in the design that --output writes.");

  static final Option THREADS =
      Option.value(
          "--threads",
          "N",
          "The number of threads. The default is one for each core. It does not affect the results.");

  static final Option PLOT =
      Option.repeated(
          "--plot",
          "OUT.svg|png",
          "Draws the result. Repeat --plot to draw the study's other charts.");

  /** The names of the results, as listed in the help of several options. */
  static final String RESULTS =
      "heatFlux, heatFlow, totalHeatFlow, conductivity, boilOff, holdTime, timeToRelief.estimate, timeToRelief.stratified, timeToRelief.mixed, heatFlowPerLength, outlet.quality, outlet.temperature, ROW.stageLoad, ROW.stageTemperature, mass, thickness or count";

  static final String VARY = "--vary";

  private static final String OUTPUT = "--output";

  static final Option LOG = Option.flag("--log", "");

  private StudyOptions() {}

  static Option vary(String help) {
    return Option.repeated(
        VARY,
        "ROW.COLUMN=FROM..TO",
        help
            + " ROW is a number or a name; 2+3 gives rows 2 and 3 the same value. ROW.position moves a shield through the MLI layers.");
  }

  static Option result(String help) {
    return Option.repeated("--result", "Q", help + " Q is " + RESULTS + ".");
  }

  static Option log(String help) {
    return Option.flag(LOG.name(), help);
  }

  static Option output(String help) {
    return Option.value(OUTPUT, "OUT.lamella", help);
  }
}
