package org.lamella.core.internal.trust;

import org.lamella.core.internal.Provenance;

/** Why an input is uncertain, and what the user can do to reduce its uncertainty. */
enum UncertaintySource {
  SPACER_LAW("fitted to other blankets", "Fit the contact_factor to a test of your blanket."),
  PUBLISHED("published for another sample", UncertaintySource.MEASURE),
  SECOND_HAND("second-hand", UncertaintySource.MEASURE),
  FITTED("fitted, with no factor of its own", UncertaintySource.MEASURE),
  ESTIMATE("an estimate", UncertaintySource.MEASURE),
  DEFAULT("a default", UncertaintySource.MEASURE),
  GIVEN("as given", "Measure it more closely."),
  CALIBRATED("from the scatter of its tests", "Add tests to the fit.");

  private static final String MEASURE = "Enter a measured value, or fit it to a test.";

  private final String reason;
  private final String advice;

  UncertaintySource(String reason, String advice) {
    this.reason = reason;
    this.advice = advice;
  }

  static UncertaintySource of(Provenance value) {
    if (!Double.isNaN(value.factor())) {
      return value.isCalibrated() ? CALIBRATED : GIVEN;
    }
    return switch (value.basis()) {
      case ENTERED -> GIVEN;
      case PUBLISHED -> PUBLISHED;
      case SECOND_HAND -> SECOND_HAND;
      case FITTED -> FITTED;
      case ESTIMATE -> ESTIMATE;
    };
  }

  String reason(boolean outside) {
    if (!outside) {
      return reason;
    }
    return this == CALIBRATED
        ? "used away from its tests"
        : this == SPACER_LAW
            ? "used beyond its checked densities"
            : reason.concat(", used outside its range");
  }

  String advice(boolean outside) {
    return this == CALIBRATED && outside
        ? "Add a test at this design's conditions to the fit."
        : advice;
  }
}
