/* Insulation as an FMU: FMI 2.0, model exchange and co-simulation. The outputs follow the inputs
 * at once, so there are no continuous states and no events. For a system that the FMU has no
 * binary for, compile this one file as C99:
 *   cc -shared -fPIC -O2 -DFMI2_OVERRIDE_FUNCTION_PREFIX lamella.c  */
#include <float.h>

#include "fmi2.h"
#include "table.h"

/* The value references. Those of the inputs are INNER and OUTER. */
enum { HEAT_FLUX = SIDES, HEAT_FLOW, TOTAL_HEAT_FLOW, VARIABLES };

/* The states of the standard's two state machines, as bits. */
enum {
  INSTANTIATED = 1,
  INITIALIZING = 2,
  EVENT = 4,
  CONTINUOUS = 8,
  STEPPING = 16,
  TERMINATED = 32,
  ANY_MODE = 63,
  RUNNING = EVENT | CONTINUOUS | STEPPING
};

typedef struct {
  char guid[GUID_LENGTH];
  int mode;
  double time;
  double temperature[SIDES];
} State;

typedef struct {
  State state;
  Table table;
  fmi2Type type;
  fmi2CallbackFunctions host;
  int logs[fmi2Error + 1]; /* for each status: whether its messages are logged */
  int warned[SIDES][2]; /* for leaving each range downward and upward */
  char name[];
} Instance;

static const char *const categories[] = {"logStatusWarning", "logStatusDiscard", "logStatusError"};
static const char *const inputs[SIDES] = {"innerTemperature", "outerTemperature"};

/* Logs a message if its category is switched on. Errors are always logged, because they end the
 * run. The message must not contain % or #, which the simulation tool would interpret. */
static fmi2Status report(const Instance *self, fmi2Status status, const char *message) {
  if (self->host.logger && (status == fmi2Error || self->logs[status])) {
    self->host.logger(self->host.componentEnvironment, self->name, status,
                      categories[status - fmi2Warning], message);
  }
  return status;
}

static int allowed(const Instance *self, int modes, const char *function) {
  if (self && !(self->state.mode & modes)) {
    char message[160];
    snprintf(message, sizeof message, "%s cannot be called in this state of the FMU.", function);
    report(self, fmi2Error, message);
  }
  return self && (self->state.mode & modes);
}

#define ENTER(modes) \
  Instance *self = component; \
  if (!allowed(self, modes, __func__)) return fmi2Error

#define REQUIRE(condition, message) \
  if (!(condition)) return report(self, fmi2Error, message)

static void start(Instance *self) {
  self->state.mode = INSTANTIATED;
  self->state.time = 0;
  memcpy(self->state.temperature, &self->table.header[START], sizeof self->state.temperature);
  memset(self->warned, 0, sizeof self->warned);
}

/* Warns only once for each end of each range, because the simulation tool may cross it thousands
 * of times while it iterates. The caller still returns fmi2OK, since some tools stop at the first
 * fmi2Warning. */
static void logExtrapolation(Instance *self) {
  static const double rounding = 1e-6; /* K */
  if (!self->logs[fmi2Warning]) return;
  for (int side = 0; side < SIDES; side++) {
    double value = self->state.temperature[side];
    double low = self->table.nodes[side][0];
    double high = self->table.nodes[side][self->table.count[side] - 1];
    int *warned = &self->warned[side][value > high];
    if ((value < low - rounding || value > high + rounding) && !*warned) {
      char message[256];
      snprintf(message, sizeof message,
               "%s is %.8g K at time %g, outside the exported range of %.8g to %.8g K. "
               "The heat flow is extrapolated. For accurate results, export a wider range.",
               inputs[side], value, self->state.time, low, high);
      *warned = 1;
      report(self, fmi2Warning, message);
    }
  }
}

static Heat output(const Instance *self, unsigned reference) {
  int surface = reference == TOTAL_HEAT_FLOW ? TOTAL : FLUX;
  Heat heat = heatAt(&self->table, surface, self->state.temperature);
  double scale = reference == HEAT_FLOW ? self->table.header[AREA] : 1;
  Heat scaled = {scale * heat.value, {scale * heat.by[INNER], scale * heat.by[OUTER]}};
  return scaled;
}

/* Handles access to integers, booleans and strings, of which this FMU has none. */
static fmi2Status noSuchVariables(void *component, size_t count) {
  ENTER(ANY_MODE);
  REQUIRE(count == 0, "The FMU has only real inputs and outputs, and no states or events.");
  return fmi2OK;
}

/* Life cycle */

FMI_EXPORT const char *FMI(GetTypesPlatform)(void) { return "default"; }

FMI_EXPORT const char *FMI(GetVersion)(void) { return "2.0"; }

FMI_EXPORT void FMI(FreeInstance)(void *component) {
  if (component) freeTable(&((Instance *)component)->table);
  free(component);
}

FMI_EXPORT void *FMI(Instantiate)(const char *name, fmi2Type type, const char *guid,
                                  const char *resources, const fmi2CallbackFunctions *host,
                                  int visible, int loggingOn) {
  (void)visible;
  if (!name) name = "";
  Instance *self = calloc(1, sizeof *self + strlen(name) + 1);
  if (!self) return NULL;
  memcpy(self->name, name, strlen(name));
  if (host) memcpy((void *)&self->host, host, sizeof *host);
  self->logs[fmi2Warning] = self->logs[fmi2Discard] = loggingOn;
  self->type = type;
  const char *failure = guid && resources ? loadTable(&self->table, resources, guid)
                                          : "The GUID or the resource location is missing.";
  if (failure) {
    report(self, fmi2Error, failure);
    FMI(FreeInstance)(self);
    return NULL;
  }
  memcpy(self->state.guid, guid, GUID_LENGTH);
  start(self);
  return self;
}

/* Switches the named categories, or all of them if none is named. */
FMI_FUNCTION(SetDebugLogging)(void *component, int on, size_t count, const char *const names[]) {
  ENTER(ANY_MODE);
  for (int status = fmi2Warning; status < fmi2Error; status++) {
    int named = count == 0;
    for (size_t i = 0; i < count; i++) {
      named |= !strcmp(names[i], categories[status - fmi2Warning]) || !strcmp(names[i], "logAll");
    }
    if (named) self->logs[status] = on;
  }
  return fmi2OK;
}

FMI_FUNCTION(SetupExperiment)(void *component, int hasTolerance, double tolerance, double startTime,
                              int hasStopTime, double stopTime) {
  (void)hasTolerance, (void)tolerance, (void)hasStopTime, (void)stopTime;
  ENTER(INSTANTIATED);
  self->state.time = startTime;
  return fmi2OK;
}

FMI_FUNCTION(EnterInitializationMode)(void *component) {
  ENTER(INSTANTIATED);
  self->state.mode = INITIALIZING;
  return fmi2OK;
}

FMI_FUNCTION(ExitInitializationMode)(void *component) {
  ENTER(INITIALIZING);
  self->state.mode = self->type == fmi2ModelExchange ? EVENT : STEPPING;
  return fmi2OK;
}

FMI_FUNCTION(Terminate)(void *component) {
  ENTER(RUNNING);
  self->state.mode = TERMINATED;
  return fmi2OK;
}

FMI_FUNCTION(Reset)(void *component) {
  ENTER(ANY_MODE);
  start(self);
  return fmi2OK;
}

/* Values */

FMI_FUNCTION(GetReal)(void *component, const unsigned references[], size_t count, double values[]) {
  ENTER(ANY_MODE);
  int computed = 0;
  for (size_t i = 0; i < count; i++) {
    unsigned reference = references[i];
    REQUIRE(reference < VARIABLES, "There is no variable with this value reference.");
    computed |= reference >= SIDES;
    values[i] =
        reference < SIDES ? self->state.temperature[reference] : output(self, reference).value;
  }
  if (computed) logExtrapolation(self);
  return fmi2OK;
}

FMI_FUNCTION(SetReal)(void *component, const unsigned references[], size_t count,
                      const double values[]) {
  ENTER(ANY_MODE & ~TERMINATED);
  for (size_t i = 0; i < count; i++) {
    REQUIRE(references[i] < SIDES, "Only the two temperatures can be set.");
    if (!(values[i] >= 0 && values[i] <= DBL_MAX)) {
      char message[160];
      snprintf(message, sizeof message, "%s cannot be %g, because it is a temperature in kelvin.",
               inputs[references[i]], values[i]);
      /* An integrator can try again with a shorter step. */
      return report(self, self->state.mode == CONTINUOUS ? fmi2Discard : fmi2Error, message);
    }
  }
  for (size_t i = 0; i < count; i++) self->state.temperature[references[i]] = values[i];
  return fmi2OK;
}

#define NO_VARIABLES(name, Value) \
  FMI_FUNCTION(name)(void *component, const unsigned references[], size_t count, Value values[]) { \
    (void)references, (void)values; \
    return noSuchVariables(component, count); \
  }

NO_VARIABLES(GetInteger, int)
NO_VARIABLES(GetBoolean, int)
NO_VARIABLES(GetString, const char *)
NO_VARIABLES(SetInteger, const int)
NO_VARIABLES(SetBoolean, const int)
NO_VARIABLES(SetString, const char *const)

FMI_FUNCTION(GetDirectionalDerivative)(void *component, const unsigned unknowns[], size_t count,
                                       const unsigned knowns[], size_t knownCount,
                                       const double direction[], double derivatives[]) {
  ENTER(ANY_MODE & ~INSTANTIATED);
  for (size_t i = 0; i < count; i++) {
    REQUIRE(unknowns[i] >= SIDES && unknowns[i] < VARIABLES, "Only outputs have derivatives.");
    Heat heat = output(self, unknowns[i]);
    derivatives[i] = 0;
    for (size_t k = 0; k < knownCount; k++) {
      REQUIRE(knowns[k] < SIDES, "Derivatives exist only with respect to the two inputs.");
      derivatives[i] += heat.by[knowns[k]] * direction[k];
    }
  }
  logExtrapolation(self);
  return fmi2OK;
}

/* Saved states */

FMI_FUNCTION(GetFMUstate)(void *component, void **saved) {
  ENTER(ANY_MODE);
  REQUIRE(saved && (*saved || (*saved = malloc(sizeof(State)))), "The state cannot be saved.");
  memcpy(*saved, &self->state, sizeof(State));
  return fmi2OK;
}

FMI_FUNCTION(SetFMUstate)(void *component, void *saved) {
  ENTER(ANY_MODE);
  REQUIRE(saved && memcmp(saved, self->state.guid, GUID_LENGTH) == 0,
          "The saved state does not belong to this FMU.");
  memcpy(&self->state, saved, sizeof(State));
  return fmi2OK;
}

FMI_FUNCTION(FreeFMUstate)(void *component, void **saved) {
  ENTER(ANY_MODE);
  if (saved) {
    free(*saved);
    *saved = NULL;
  }
  return fmi2OK;
}

FMI_FUNCTION(SerializedFMUstateSize)(void *component, void *saved, size_t *size) {
  (void)saved;
  ENTER(ANY_MODE);
  *size = sizeof(State);
  return fmi2OK;
}

FMI_FUNCTION(SerializeFMUstate)(void *component, void *saved, char bytes[], size_t size) {
  ENTER(ANY_MODE);
  REQUIRE(saved && size >= sizeof(State), "The state is missing or the buffer is too small.");
  memcpy(bytes, saved, sizeof(State));
  return fmi2OK;
}

/* Importers differ on whether *saved is set before the call, so it is never reused. */
FMI_FUNCTION(DeSerializeFMUstate)(void *component, const char bytes[], size_t size, void **saved) {
  ENTER(ANY_MODE);
  REQUIRE(size >= sizeof(State) && memcmp(bytes, self->state.guid, GUID_LENGTH) == 0,
          "The saved state does not belong to this FMU.");
  REQUIRE(saved && (*saved = malloc(sizeof(State))), "The state cannot be saved.");
  memcpy(*saved, bytes, sizeof(State));
  return fmi2OK;
}

/* Model exchange */

FMI_FUNCTION(EnterEventMode)(void *component) {
  ENTER(EVENT | CONTINUOUS);
  self->state.mode = EVENT;
  return fmi2OK;
}

FMI_FUNCTION(NewDiscreteStates)(void *component, fmi2EventInfo *info) {
  ENTER(EVENT);
  memset(info, 0, sizeof *info);
  return fmi2OK;
}

FMI_FUNCTION(EnterContinuousTimeMode)(void *component) {
  ENTER(EVENT | CONTINUOUS);
  self->state.mode = CONTINUOUS;
  return fmi2OK;
}

FMI_FUNCTION(CompletedIntegratorStep)(void *component, int noRollback, int *event, int *terminate) {
  (void)noRollback;
  ENTER(EVENT | CONTINUOUS);
  *event = *terminate = 0;
  return fmi2OK;
}

FMI_FUNCTION(SetTime)(void *component, double time) {
  ENTER(ANY_MODE & ~(STEPPING | TERMINATED));
  self->state.time = time;
  return fmi2OK;
}

#define NO_STATES(name, Value) \
  FMI_FUNCTION(name)(void *component, Value values[], size_t count) { \
    (void)values; \
    return noSuchVariables(component, count); \
  }

NO_STATES(SetContinuousStates, const double)
NO_STATES(GetDerivatives, double)
NO_STATES(GetEventIndicators, double)
NO_STATES(GetContinuousStates, double)
NO_STATES(GetNominalsOfContinuousStates, double)

/* Co-simulation */

FMI_FUNCTION(DoStep)(void *component, double time, double step, int noRollback) {
  (void)noRollback;
  ENTER(STEPPING);
  REQUIRE(step >= 0, "A step cannot be negative.");
  self->state.time = time;
  logExtrapolation(self);
  self->state.time = time + step;
  return fmi2OK;
}

FMI_FUNCTION(CancelStep)(void *component) {
  ENTER(ANY_MODE);
  return report(self, fmi2Error, "There is no pending step to cancel.");
}

FMI_FUNCTION(SetRealInputDerivatives)(void *component, const unsigned references[], size_t count,
                                      const int orders[], const double values[]) {
  (void)references, (void)orders, (void)values;
  ENTER(ANY_MODE);
  REQUIRE(count == 0, "The inputs are constant over a step: canInterpolateInputs is false.");
  return fmi2OK;
}

FMI_FUNCTION(GetRealOutputDerivatives)(void *component, const unsigned references[], size_t count,
                                       const int orders[], double values[]) {
  (void)references, (void)orders, (void)values;
  ENTER(ANY_MODE);
  REQUIRE(count == 0, "The outputs are constant over a step: maxOutputDerivativeOrder is 0.");
  return fmi2OK;
}

/* The standard requires fmi2Discard when a status is not available. */
FMI_FUNCTION(GetRealStatus)(void *component, fmi2StatusKind kind, double *value) {
  ENTER(ANY_MODE);
  if (kind != fmi2LastSuccessfulTime) return fmi2Discard;
  *value = self->state.time;
  return fmi2OK;
}

FMI_FUNCTION(GetBooleanStatus)(void *component, fmi2StatusKind kind, int *value) {
  ENTER(ANY_MODE);
  if (kind != fmi2Terminated) return fmi2Discard;
  *value = 0;
  return fmi2OK;
}

#define NO_STATUS(name, Value) \
  FMI_FUNCTION(name)(void *component, fmi2StatusKind kind, Value *value) { \
    (void)kind, (void)value; \
    return component ? fmi2Discard : fmi2Error; \
  }

NO_STATUS(GetStatus, fmi2Status)
NO_STATUS(GetIntegerStatus, int)
NO_STATUS(GetStringStatus, const char *)
