/* The types and functions of the Functional Mock-up Interface 2.0 on its "default" platform.
 * Names, orders and values are those that the standard lays down. Its aliases of plain C types
 * are left out: a real is a double, an integer or boolean an int, a value reference an unsigned. */
#ifndef LAMELLA_FMI2_H
#define LAMELLA_FMI2_H

#include <stddef.h>

/* An importer that compiles the sources may supply the standard's header, which then decides how
 * the functions are named and exported. */
#ifdef __has_include
#if __has_include("fmi2Functions.h")
#include "fmi2Functions.h"
#define FMI(name) fmi2##name
#define FMI_EXPORT FMI2_Export
#endif
#endif

#ifndef FMI

/* The prefix lets a tool link several FMUs into one program. A shared library must not have it. */
#define FMI_JOIN_NOW(a, b) a##b
#define FMI_JOIN(a, b) FMI_JOIN_NOW(a, b)
#if defined FMI2_FUNCTION_PREFIX && !defined FMI2_OVERRIDE_FUNCTION_PREFIX
#define FMI(name) FMI_JOIN(FMI2_FUNCTION_PREFIX, fmi2##name)
#else
#define FMI(name) fmi2##name
#endif

#if defined _WIN32
#define FMI_EXPORT __declspec(dllexport)
#elif defined __GNUC__
#define FMI_EXPORT __attribute__((visibility("default")))
#else
#define FMI_EXPORT
#endif

typedef enum { fmi2OK, fmi2Warning, fmi2Discard, fmi2Error, fmi2Fatal, fmi2Pending } fmi2Status;

typedef enum { fmi2ModelExchange, fmi2CoSimulation } fmi2Type;

typedef enum {
  fmi2DoStepStatus,
  fmi2PendingStatus,
  fmi2LastSuccessfulTime,
  fmi2Terminated
} fmi2StatusKind;

typedef struct {
  /* The message is a format, as for printf. */
  void (*logger)(void *environment, const char *instance, fmi2Status status, const char *category,
                 const char *message, ...);
  void *(*allocateMemory)(size_t count, size_t size);
  void (*freeMemory)(void *memory);
  void (*stepFinished)(void *environment, fmi2Status status);
  void *componentEnvironment;
} fmi2CallbackFunctions;

typedef struct {
  int newDiscreteStatesNeeded;
  int terminateSimulation;
  int nominalsOfContinuousStatesChanged;
  int valuesOfContinuousStatesChanged;
  int nextEventTimeDefined;
  double nextEventTime;
} fmi2EventInfo;

#endif

/* Each function is exported where it is defined, in lamella.c. */
#define FMI_FUNCTION(name) FMI_EXPORT fmi2Status FMI(name)

#endif
