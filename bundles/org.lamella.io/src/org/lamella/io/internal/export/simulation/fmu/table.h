/* Reads a design's table from resources/table.bin and interpolates the heat flow in it.
 * Everything is static, so that the FMU compiles as one unit and exports only the fmi2
 * functions. */
#ifndef LAMELLA_TABLE_H
#define LAMELLA_TABLE_H

#include <ctype.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#ifdef _WIN32
#include <windows.h>
#endif

enum { INNER, OUTER, SIDES };
enum { FLUX, TOTAL, SURFACES };
enum { GUID_LENGTH = 38, MOST_NODES = 4096 };

/* After the GUID, the file holds big-endian doubles: this header, the nodes of both axes in K,
 * and the surfaces. A surface has four numbers at each mesh point: f, df/dTinner, df/dTouter and
 * the mixed second derivative. */
enum {
  NODES,                       /* number of nodes on each axis */
  START = NODES + SIDES,       /* start value of each input, K */
  PER_KELVIN = START + SIDES,  /* for each surface: 1 if it holds Q / (Touter - Tinner) */
  AREA = PER_KELVIN + SURFACES, /* m2 */
  CONSTANT_HEAT,               /* heat load that is independent of temperature, W */
  SEAM_HEAT,                   /* heat through seams from warm to cold, W */
  SEAM_BAND,                   /* the seam heat reverses within this difference, K */
  HEADER
};

typedef struct {
  double header[HEADER];
  size_t count[SIDES];
  double *nodes[SIDES]; /* all arrays share the allocation of nodes[0] */
  double *surface[SURFACES];
} Table;

/* A value and its derivatives by the two temperatures. */
typedef struct {
  double value;
  double by[SIDES];
} Heat;

static int readDoubles(FILE *file, double *into, size_t count) {
  for (size_t i = 0; i < count; i++) {
    unsigned char bytes[8];
    uint64_t bits = 0;
    if (fread(bytes, 1, 8, file) != 8) return 0;
    for (int b = 0; b < 8; b++) bits = bits << 8 | bytes[b];
    memcpy(&into[i], &bits, 8);
  }
  return 1;
}

static FILE *openUtf8(const char *path) {
#ifdef _WIN32
  int length = MultiByteToWideChar(CP_UTF8, MB_ERR_INVALID_CHARS, path, -1, NULL, 0);
  wchar_t *wide = length > 0 ? calloc((size_t)length, sizeof *wide) : NULL;
  if (wide) {
    MultiByteToWideChar(CP_UTF8, 0, path, -1, wide, length);
    FILE *file = _wfopen(wide, L"rb");
    free(wide);
    if (file) return file;
  }
#endif
  return fopen(path, "rb");
}

/* Opens the table. Simulation tools write the URI as file:/a, file:///a, file:///C:/a,
 * file://C:/a or file://server/a, and not all of them escape the path. */
static FILE *openResource(const char *uri, int unescape) {
  static const char name[] = "/table.bin";
  if (strncmp(uri, "file:", 5) == 0) uri += 5;
  if (strncmp(uri, "//localhost/", 12) == 0) uri += 11;
  if (strncmp(uri, "///", 3) == 0) uri += 2;
#ifdef _WIN32
  const char *drive = uri + strspn(uri, "/");
  if (drive[0] && drive[1] == ':') uri = drive;
#endif
  char *path = malloc(strlen(uri) + sizeof name);
  if (!path) return NULL;
  char *end = path;
  while (*uri) {
    if (unescape && uri[0] == '%' && isxdigit((unsigned char)uri[1]) &&
        isxdigit((unsigned char)uri[2])) {
      char digits[] = {uri[1], uri[2], 0};
      *end++ = (char)strtol(digits, NULL, 16);
      uri += 3;
    } else {
      *end++ = *uri++;
    }
  }
  memcpy(end, name, sizeof name);
  FILE *file = openUtf8(path);
  free(path);
  return file;
}

static const char *readTable(Table *table, FILE *file, const char *guid) {
  static const char damaged[] = "resources/table.bin is damaged.";
  char own[GUID_LENGTH + 1] = {0};
  if (fread(own, 1, GUID_LENGTH, file) != GUID_LENGTH) return damaged;
  if (strcmp(own, guid) != 0) return "The GUID does not match resources/table.bin.";
  if (!readDoubles(file, table->header, HEADER)) return damaged;
  for (int side = 0; side < SIDES; side++) {
    double count = table->header[NODES + side];
    if (!(count >= 2 && count <= MOST_NODES)) return damaged;
    table->count[side] = (size_t)count;
  }
  size_t each = 4 * table->count[INNER] * table->count[OUTER];
  size_t all = table->count[INNER] + table->count[OUTER] + SURFACES * each;
  table->nodes[INNER] = malloc(all * sizeof(double));
  if (!table->nodes[INNER]) return "There is not enough memory for the table.";
  table->nodes[OUTER] = table->nodes[INNER] + table->count[INNER];
  table->surface[FLUX] = table->nodes[OUTER] + table->count[OUTER];
  table->surface[TOTAL] = table->surface[FLUX] + each;
  return readDoubles(file, table->nodes[INNER], all) ? NULL : damaged;
}

/* Returns an error message, or NULL on success. Call freeTable in either case. */
static const char *loadTable(Table *table, const char *resources, const char *guid) {
  FILE *file = openResource(resources, 1);
  if (!file) file = openResource(resources, 0);
  if (!file) return "resources/table.bin cannot be opened at the resource location given.";
  const char *failure = readTable(table, file, guid);
  fclose(file);
  return failure;
}

static void freeTable(Table *table) { free(table->nodes[INNER]); }

/* The position of a temperature on one axis. The four cubic Hermite weights multiply the value
 * and the slope at the cell's first node, then those at its second. slope holds the derivatives
 * of the weights. */
typedef struct {
  size_t cell;
  double beyond; /* K past the end of the range; 0 inside */
  double weight[4];
  double slope[4];
} Position;

static Position locate(const Table *table, int side, double temperature) {
  const double *nodes = table->nodes[side];
  size_t low = 0;
  size_t high = table->count[side] - 1;
  double inside = temperature < nodes[low] ? nodes[low] : temperature;
  if (inside > nodes[high]) inside = nodes[high];
  while (high - low > 1) {
    size_t middle = (low + high) / 2;
    *(inside < nodes[middle] ? &high : &low) = middle;
  }
  double h = nodes[high] - nodes[low];
  double t = (inside - nodes[low]) / h;
  double s = 1 - t;
  Position at = {low,
                 temperature - inside,
                 {s * s * (1 + 2 * t), h * t * s * s, t * t * (1 + 2 * s), -h * t * t * s},
                 {-6 * t * s / h, s * (1 - 3 * t), 6 * t * s / h, t * (1 - 3 * s)}};
  return at;
}

static double blend(const Table *table, int surface, const Position at[SIDES],
                    const double inner[4], const double outer[4]) {
  double sum = 0;
  for (size_t i = 0; i < 4; i++) {
    for (size_t o = 0; o < 4; o++) {
      size_t node = (at[INNER].cell + i / 2) * table->count[OUTER] + at[OUTER].cell + o / 2;
      sum += inner[i] * outer[o] * table->surface[surface][4 * node + i % 2 + 2 * (o % 2)];
    }
  }
  return sum;
}

/* Outside the range, the edge value g is extrapolated linearly to g + e, where e = slope *
 * distance. A falling conductance becomes g^2 / (g - e) instead, which has the same slope at the
 * edge but stays positive, so heat never flows from cold to warm. With r = g / (g - e), its
 * derivative is r (2 - r) dg + r^2 de. */
static Heat interpolate(const Table *table, int surface, const Position at[SIDES]) {
  double g = blend(table, surface, at, at[INNER].weight, at[OUTER].weight);
  double slope[SIDES] = {blend(table, surface, at, at[INNER].slope, at[OUTER].weight),
                         blend(table, surface, at, at[INNER].weight, at[OUTER].slope)};
  double mixedSlope = blend(table, surface, at, at[INNER].slope, at[OUTER].slope);
  double e = slope[INNER] * at[INNER].beyond + slope[OUTER] * at[OUTER].beyond;
  int decays = table->header[PER_KELVIN + surface] != 0 && e < 0 && g >= 0;
  double r = decays ? g / (g - e) : 1;
  Heat heat = {decays ? g * r : g + e, {0, 0}};
  for (int side = 0; side < SIDES; side++) {
    int inside = at[side].beyond == 0;
    double dg = inside ? slope[side] : 0;
    double de = inside ? mixedSlope * at[OUTER - side].beyond : slope[side];
    heat.by[side] = r * (2 - r) * dg + r * r * de;
  }
  return heat;
}

/* The heat flux in W/m2, or the total in W. */
static Heat heatAt(const Table *table, int surface, const double temperature[SIDES]) {
  Position at[SIDES] = {locate(table, INNER, temperature[INNER]),
                        locate(table, OUTER, temperature[OUTER])};
  Heat heat = interpolate(table, surface, at);
  double difference = temperature[OUTER] - temperature[INNER];
  if (table->header[PER_KELVIN + surface] != 0) {
    heat.by[INNER] = difference * heat.by[INNER] - heat.value;
    heat.by[OUTER] = difference * heat.by[OUTER] + heat.value;
    heat.value *= difference;
  }
  if (surface == TOTAL) {
    /* u (3 - u^2) / 2 goes smoothly from -1 to 1, so the seam heat reverses without a jump. */
    double u = difference / table->header[SEAM_BAND];
    u = u < -1 ? -1 : u > 1 ? 1 : u;
    double rise = table->header[SEAM_HEAT] * 1.5 * (1 - u * u) / table->header[SEAM_BAND];
    heat.value +=
        table->header[CONSTANT_HEAT] + table->header[SEAM_HEAT] * u * (3 - u * u) / 2;
    heat.by[INNER] -= rise;
    heat.by[OUTER] += rise;
  }
  return heat;
}

#endif
