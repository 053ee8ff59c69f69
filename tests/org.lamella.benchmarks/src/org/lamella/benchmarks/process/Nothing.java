package org.lamella.benchmarks.process;

/** The baseline: a JVM that does nothing. */
public final class Nothing {
  private Nothing() {}

  /** Returns at once. */
  public static void main(String[] args) {}
}
