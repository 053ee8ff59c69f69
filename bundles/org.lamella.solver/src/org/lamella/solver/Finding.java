package org.lamella.solver;

/**
 * A problem found in an input or a result. The command line prints it; the editor marks it.
 *
 * @param severity whether there is still a result
 * @param place where it applies
 * @param cause what is wrong, with the offending value: a sentence with its full stop
 * @param remedy what to do about it: a sentence, or empty when the cause says it
 */
public record Finding(Severity severity, Place place, String cause, String remedy) {
  /** An error, which prevents a result. */
  public static Finding error(Place place, String cause, String remedy) {
    return new Finding(Severity.ERROR, place, cause, remedy);
  }

  /** A warning that a result may be less accurate than it seems. */
  public static Finding warning(Place place, String cause, String remedy) {
    return new Finding(Severity.WARNING, place, cause, remedy);
  }

  /** Whether this is an error. */
  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** The same finding at another place. */
  public Finding at(Place newPlace) {
    return new Finding(severity, newPlace, cause, remedy);
  }

  /** The cause and the remedy, without the place. */
  public String message() {
    return remedy.isEmpty() ? cause : cause + " " + remedy;
  }

  /** The place, the cause and the remedy on one line. */
  @Override
  public String toString() {
    String where = place.toString();
    return where.isEmpty() ? message() : where + ": " + message();
  }
}
