// What the oracles of the applied functions share. Each defines `evaluate`, and is then a program that reads lines of
// "function order a x" and writes "value unit" for each, or "uncertified". The precision doubles until 70 bits are certain.
#include <arb_hypgeom.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

#define WANTED_BITS 70
#define MOST_BITS 16384

static slong bits;

/* Arb's variables, cleared together after each evaluation. */
#define POOL_LENGTH 4096
static arb_ptr pool;
static int used;
static arb_ptr fresh(void) { arb_zero(pool + used); return pool + used++; }
static arb_ptr number(double x) { arb_ptr r = fresh(); arb_set_d(r, x); return r; }
#define BINARY(name, call) static arb_ptr name(arb_ptr a, arb_ptr b) { arb_ptr r = fresh(); call(r, a, b, bits); return r; }
#define UNARY(name, call) static arb_ptr name(arb_ptr a) { arb_ptr r = fresh(); call(r, a, bits); return r; }
BINARY(add, arb_add) BINARY(sub, arb_sub) BINARY(mul, arb_mul) BINARY(quo, arb_div) BINARY(power, arb_pow)
BINARY(besselJ, arb_hypgeom_bessel_j) BINARY(scaledI, arb_hypgeom_bessel_i_scaled) BINARY(besselK, arb_hypgeom_bessel_k)
UNARY(exponential, arb_exp) UNARY(logarithm, arb_log) UNARY(logOnePlus, arb_log1p) UNARY(root, arb_sqrt)
UNARY(reciprocalGamma, arb_rgamma) UNARY(complementaryError, arb_hypgeom_erfc) UNARY(negated, arb_neg_round)
static arb_ptr halved(arb_ptr a) { return mul(a, number(0.5)); }
static double nearest(arb_ptr a) { return arf_get_d(arb_midref(a), ARF_RND_NEAR); }

/* The function's value. It may set a least unit for the error, which is otherwise the value's size. */
static arb_ptr evaluate(const char *name, arb_ptr nu, arb_ptr a, arb_ptr x, double *leastUnit);

int main(void) {
  char name[64];
  double nu, a, x;
  pool = _arb_vec_init(POOL_LENGTH);
  while (scanf("%63s %lf %lf %lf", name, &nu, &a, &x) == 4) {
    for (bits = 128; bits <= MOST_BITS; bits *= 2) {
      double leastUnit = 0;
      used = 0;
      arb_ptr value = evaluate(name, number(nu), number(a), number(x), &leastUnit);
      if (arb_rel_accuracy_bits(value) < WANTED_BITS) continue;
      printf("%.17g %.4g\n", nearest(value), fmax(fabs(nearest(value)), leastUnit));
      break;
    }
    if (bits > MOST_BITS) puts("uncertified");
  }
}
