/* Arb as a peer at complex orders, asked for double precision. It speaks as src/peers/program.ts describes, and its orders are
 * interleaved like the points. */
#include <arb.h>
#include <arb_fpwrap.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

typedef int (*Bessel)(complex_double *, complex_double, complex_double, int);

static Bessel function_named(const char *name) {
  if (strcmp(name, "besselJ") == 0) return arb_fpwrap_cdouble_bessel_j;
  if (strcmp(name, "besselY") == 0) return arb_fpwrap_cdouble_bessel_y;
  if (strcmp(name, "besselI") == 0) return arb_fpwrap_cdouble_bessel_i;
  return arb_fpwrap_cdouble_bessel_k;
}

static double nanoseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return 1e9 * now.tv_sec + now.tv_nsec;
}

int main(void) {
  char name[32], path[4096];
  size_t count;
  setvbuf(stdout, NULL, _IOLBF, 0);
  printf("Arb %s\n", ARB_VERSION);
  while (scanf("%31s %zu %4095[^\n]", name, &count, path) == 3) {
    complex_double value, *inputs = malloc(2 * count * sizeof value);
    FILE *file = fopen(path, "rb");
    if (!file || fread(inputs, sizeof value, 2 * count, file) != 2 * count) return 1;
    fclose(file);
    const Bessel f = function_named(name);
    const double start = nanoseconds();
    for (size_t i = 0; i < count; i++) f(&value, inputs[i], inputs[count + i], 0);
    printf("%.1f\n", (nanoseconds() - start) / count);
    free(inputs);
  }
  return 0;
}
