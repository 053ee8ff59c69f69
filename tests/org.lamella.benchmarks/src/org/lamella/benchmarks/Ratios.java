package org.lamella.benchmarks;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the JMH benchmarks, and prints each against its baseline in the same run. */
public final class Ratios {
  private final Map<String, RunResult> results = new HashMap<>();

  private Ratios() {}

  /** Takes JMH's arguments. */
  public static void main(String[] args) throws RunnerException, CommandLineOptionException {
    CommandLineOptions given = new CommandLineOptions(args);
    OptionsBuilder options = new OptionsBuilder();
    options
        .parent(given)
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.MICROSECONDS)
        .shouldFailOnError(true);
    options
        .forks(given.getForkCount().orElse(1))
        .jvmArgsAppend("-XX:+UseSerialGC")
        .addProfiler(GCProfiler.class);
    options
        .warmupIterations(given.getWarmupIterations().orElse(3))
        .warmupTime(given.getWarmupTime().orElse(TimeValue.seconds(1)));
    options
        .measurementIterations(given.getMeasurementIterations().orElse(7))
        .measurementTime(given.getMeasurementTime().orElse(TimeValue.milliseconds(300)));
    Ratios ratios = new Ratios();
    for (RunResult result : new Runner(options.build()).run()) {
      BenchmarkParams params = result.getParams();
      String name = params.getBenchmark().substring(params.getBenchmark().lastIndexOf('.') + 1);
      for (String key : params.getParamsKeys()) {
        name += " " + params.getParam(key);
      }
      ratios.results.put(name, result);
    }
    System.out.println();
    for (String conductivity : new String[] {"0.1", "0.001"}) {
      ratios.print("tunedPaper " + conductivity, "transport " + conductivity);
      ratios.print("checkedPaper " + conductivity, "transport " + conductivity);
    }
    ratios.print("denseNewton", "chain");
    ratios.print("denseNewton", "chainInSweep");
    for (String vessel : new String[] {"bareVessel", "vapourShield", "vapourNeck"}) {
      ratios.print(vessel, "fixedShield");
    }
    ratios.print("capacityMap", "twoCurves");
    for (String job : new String[] {"screens", "cells", "bands", "points", "coolDown"}) {
      ratios.print(job + " 10", job + " 1");
    }
    ratios.print("points 10", "bands 10");
  }

  private void print(String one, String other) {
    if (results.containsKey(one) && results.containsKey(other)) {
      System.out.printf(
          Locale.ROOT,
          "%-22s %9.1f us / %-16s %8.1f us = %6.1f times the time, %5.1f times the bytes%n",
          one,
          time(one),
          other,
          time(other),
          time(one) / time(other),
          bytes(one) / bytes(other));
    }
  }

  /** The fastest iteration, since other work on the machine only ever adds time. */
  private double time(String name) {
    return results.get(name).getPrimaryResult().getStatistics().getMin();
  }

  private double bytes(String name) {
    return results.get(name).getSecondaryResults().get("gc.alloc.rate.norm").getScore();
  }
}
