/* Calls every function of an exported FMU, on Linux or Windows, and checks how it behaves.
 *   host LIBRARY GUID RESOURCES INNER OUTER ...
 * prints the outputs at each pair of temperatures. The first pair must lie within the ranges. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "fmi2.h"
#ifdef _WIN32
#include <windows.h>
#define OPEN(file) LoadLibraryA(file)
#define FIND(name) GetProcAddress(library, name)
#else
#include <dlfcn.h>
#define OPEN(file) dlopen(file, RTLD_NOW)
#define FIND(name) dlsym(library, name)
#endif

#define CHECK(condition) \
  if (!(condition)) fprintf(stderr, "line %d: %s\n", __LINE__, #condition), exit(1)
#define AS(Result, name, ...) ((Result (*)(__VA_ARGS__))find("fmi2" #name))
#define PLAIN(name) AS(fmi2Status, name, void *)(unit)
#define CALL(name, ...) AS(fmi2Status, name, void *, __VA_ARGS__)

static const unsigned inputs[] = {0, 1};
static const unsigned outputs[] = {2, 3, 4};
static void *library;
static void *unit;
static int logged[fmi2Pending];

static void (*find(const char *name))(void) {
  void (*function)(void) = (void (*)(void))FIND(name);
  CHECK(function);
  return function;
}

static void logger(void *environment, const char *name, fmi2Status status, const char *category,
                   const char *message, ...) {
  CHECK(environment == logged && strcmp(name, "100%s") == 0 && !strpbrk(message, "%#"));
  printf("%s: %s\n", category, message);
  logged[status]++;
}

static void *instantiate(fmi2Type type, const char *guid, const char *resources, int loggingOn) {
  static const fmi2CallbackFunctions host = {logger, calloc, free, NULL, logged};
  return AS(void *, Instantiate, const char *, fmi2Type, const char *, const char *, const void *,
            int, int)("100%s", type, guid, resources, &host, 0, loggingOn);
}

static fmi2Status set(double inner, double outer) {
  return CALL(SetReal, const unsigned *, size_t, double *)(unit, inputs, 2, (double[]){inner, outer});
}

static fmi2Status get(double heat[3]) {
  return CALL(GetReal, const unsigned *, size_t, double *)(unit, outputs, 3, heat);
}

static double flux(void) {
  double heat[3];
  CHECK(get(heat) == fmi2OK);
  return heat[0];
}

static void initialize(void) {
  CHECK(CALL(SetupExperiment, int, double, double, int, double)(unit, 0, 0, 5, 0, 0) == fmi2OK);
  CHECK(PLAIN(EnterInitializationMode) == fmi2OK && PLAIN(ExitInitializationMode) == fmi2OK);
}

static void checkDerivatives(double inner, double outer) {
  double direction[] = {0.6, -0.8}, step = 1e-6, above[3], below[3], slopes[3];
  set(inner + step * direction[0], outer + step * direction[1]), get(above);
  set(inner - step * direction[0], outer - step * direction[1]), get(below);
  set(inner, outer);
  CHECK(CALL(GetDirectionalDerivative, const unsigned *, size_t, const unsigned *, size_t, double *,
             double *)(unit, outputs, 3, inputs, 2, direction, slopes) == fmi2OK);
  for (int i = 0; i < 3; i++) {
    double rounding = 1e-8 * fabs(above[i]);
    CHECK(fabs((above[i] - below[i]) / (2 * step) - slopes[i]) < 1e-4 * fabs(slopes[i]) + rounding);
  }
}

static void checkRange(double inner, double outer) {
  double heat[3];
  const char *other = "logStatusDiscard";
  CHECK(set(inner, 5000) == fmi2OK && get(heat) == fmi2OK && heat[0] > 0);
  CHECK(CALL(SetDebugLogging, int, size_t, void *)(unit, 1, 1, &other) == fmi2OK);
  CHECK(get(heat) == fmi2OK && logged[fmi2Warning] == 0);
  CHECK(CALL(SetDebugLogging, int, size_t, void *)(unit, 1, 0, NULL) == fmi2OK);
  CHECK(CALL(DoStep, double, double, int)(unit, 5, 0, 0) == fmi2OK && logged[fmi2Warning] == 1);
  CHECK(get(heat) == fmi2OK && logged[fmi2Warning] == 1);
  checkDerivatives(inner, 5000);
  checkDerivatives(0.5, outer);
  checkDerivatives(0.5, 0.7);
  CHECK(logged[fmi2Warning] == 3);
  CHECK(set(-1, outer) == fmi2Error && set(inner, NAN) == fmi2Error);
}

static void checkStates(double inner, double outer) {
  void *saved = NULL, *read = NULL;
  char bytes[256];
  size_t size;
  double time;
  set(inner, outer);
  double before = flux();
  CHECK(CALL(GetFMUstate, void **)(unit, &saved) == fmi2OK);
  CHECK(CALL(SerializedFMUstateSize, void *, size_t *)(unit, saved, &size) == fmi2OK);
  CHECK(size <= sizeof bytes);
  CHECK(CALL(SerializeFMUstate, void *, char *, size_t)(unit, saved, bytes, size) == fmi2OK);
  CHECK(CALL(FreeFMUstate, void **)(unit, &saved) == fmi2OK && !saved);
  CHECK(set(inner, outer * 0.99) == fmi2OK && flux() != before);
  CHECK(CALL(DoStep, double, double, int)(unit, 5, 2, 0) == fmi2OK);
  CHECK(CALL(GetRealStatus, int, double *)(unit, fmi2LastSuccessfulTime, &time) == fmi2OK);
  CHECK(time == 7);
  CHECK(CALL(DeSerializeFMUstate, char *, size_t, void **)(unit, bytes, size, &read) == fmi2OK);
  CHECK(CALL(SetFMUstate, void *)(unit, read) == fmi2OK && flux() == before);
  CALL(GetRealStatus, int, double *)(unit, fmi2LastSuccessfulTime, &time);
  CHECK(time == 5 && CALL(FreeFMUstate, void **)(unit, &read) == fmi2OK);
  bytes[1]++;
  CHECK(CALL(DeSerializeFMUstate, char *, size_t, void **)(unit, bytes, size, &read) == fmi2Error);
}

static void checkWhatItLacks(void) {
  int flag = 1;
  const char *text;
  const char *others[] = {"fmi2GetInteger", "fmi2GetBoolean", "fmi2GetString",
                          "fmi2SetInteger", "fmi2SetBoolean", "fmi2SetString"};
  for (int i = 0; i < 6; i++) {
    fmi2Status (*other)(void *, const unsigned *, size_t, void *) =
        (fmi2Status (*)(void *, const unsigned *, size_t, void *))find(others[i]);
    CHECK(other(unit, NULL, 0, NULL) == fmi2OK && other(unit, inputs, 1, &text) == fmi2Error);
  }
  CHECK(CALL(SetRealInputDerivatives, void *, size_t, void *, void *)(unit, 0, 0, 0, 0) == fmi2OK);
  CHECK(CALL(GetRealOutputDerivatives, void *, size_t, void *, void *)(unit, 0, 0, 0, 0) == fmi2OK);
  CHECK(CALL(GetBooleanStatus, int, int *)(unit, fmi2Terminated, &flag) == fmi2OK && !flag);
  CHECK(CALL(GetStatus, int, int *)(unit, fmi2DoStepStatus, &flag) == fmi2Discard);
  CHECK(CALL(GetIntegerStatus, int, int *)(unit, fmi2DoStepStatus, &flag) == fmi2Discard);
  CHECK(CALL(GetStringStatus, int, const char **)(unit, fmi2PendingStatus, &text) == fmi2Discard);
  CHECK(PLAIN(CancelStep) == fmi2Error && PLAIN(EnterEventMode) == fmi2Error);
}

static void checkModelExchange(double atStart) {
  fmi2EventInfo info = {1, 1, 1, 1, 1, 1};
  int event = 1, terminate = 1;
  initialize();
  CHECK(CALL(NewDiscreteStates, fmi2EventInfo *)(unit, &info) == fmi2OK);
  CHECK(!info.newDiscreteStatesNeeded && !info.terminateSimulation && !info.nextEventTimeDefined);
  CHECK(PLAIN(EnterContinuousTimeMode) == fmi2OK && CALL(SetTime, double)(unit, 6) == fmi2OK);
  CHECK(CALL(SetContinuousStates, double *, size_t)(unit, NULL, 0) == fmi2OK);
  CHECK(CALL(GetContinuousStates, double *, size_t)(unit, NULL, 0) == fmi2OK);
  CHECK(CALL(GetNominalsOfContinuousStates, double *, size_t)(unit, NULL, 0) == fmi2OK);
  CHECK(CALL(GetDerivatives, double *, size_t)(unit, NULL, 0) == fmi2OK);
  CHECK(CALL(GetEventIndicators, double *, size_t)(unit, NULL, 0) == fmi2OK);
  CHECK(set(-1, 300) == fmi2Discard && logged[fmi2Discard] == 1 && flux() == atStart);
  CHECK(CALL(CompletedIntegratorStep, int, int *, int *)(unit, 1, &event, &terminate) == fmi2OK);
  CHECK(!event && !terminate && PLAIN(EnterEventMode) == fmi2OK);
  CHECK(CALL(DoStep, double, double, int)(unit, 6, 1, 0) == fmi2Error);
}

int main(int count, char **words) {
  CHECK(count >= 6 && (library = OPEN(words[1])));
  double inner = atof(words[4]), outer = atof(words[5]), heat[3];
  CHECK(strcmp(AS(const char *, GetVersion, void)(), "2.0") == 0);
  CHECK(strcmp(AS(const char *, GetTypesPlatform, void)(), "default") == 0);
  CHECK(!instantiate(fmi2CoSimulation, "{other}", words[3], 0));
  CHECK(!instantiate(fmi2CoSimulation, words[2], "file:///nowhere", 0) && logged[fmi2Error] == 2);
  CHECK((unit = instantiate(fmi2CoSimulation, words[2], words[3], 0)));
  CHECK(CALL(DoStep, double, double, int)(unit, 0, 1, 0) == fmi2Error);
  initialize();
  double atStart = flux();
  for (int i = 4; i + 1 < count; i += 2) {
    CHECK(set(atof(words[i]), atof(words[i + 1])) == fmi2OK && get(heat) == fmi2OK);
    printf("heat %.17g %.17g %.17g\n", heat[0], heat[1], heat[2]);
  }
  checkRange(inner, outer);
  for (int i = 4; i + 1 < count; i += 2) checkDerivatives(atof(words[i]), atof(words[i + 1]));
  checkDerivatives(outer, outer - 0.05);
  checkStates(inner, outer);
  checkWhatItLacks();
  CHECK(PLAIN(Terminate) == fmi2OK && set(inner, outer) == fmi2Error && PLAIN(Reset) == fmi2OK);
  initialize();
  CHECK(flux() == atStart && set(inner, 5000) == fmi2OK && get(heat) == fmi2OK);
  CHECK(logged[fmi2Warning] == 4 && PLAIN(Reset) == fmi2OK);
  CHECK(CALL(SetDebugLogging, int, size_t, void *)(unit, 0, 0, NULL) == fmi2OK);
  CHECK(set(inner, 5000) == fmi2OK && get(heat) == fmi2OK && logged[fmi2Warning] == 4);

  void *first = unit;
  CHECK((unit = instantiate(fmi2ModelExchange, words[2], words[3], 1)));
  checkModelExchange(atStart);
  AS(void, FreeInstance, void *)(unit);
  AS(void, FreeInstance, void *)(first);
  AS(void, FreeInstance, void *)(NULL);
  return 0;
}
