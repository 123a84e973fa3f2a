/* Certified values from Arb's ball arithmetic.
 *
 * usage: oracle LARGE_ORDER          (the order from which large-order.c takes over)
 * Reads lines      fn nu re im scaled
 * and writes       f.re f.im unit df.re df.im ln|f| arg(f) slopeUnit unit/|f|       or "uncertified"
 *
 * fn: J Y I K H1 H2, Ai Aip Bi Bip, the spherical j y i k h1 h2, Jratio Iratio Kratio, ber bei ker kei, and the derivatives in
 * the order Jnu Ynu Inu Knu H1nu H2nu, logInu logKnu. A function after "parts:" has each part certified on its own.
 * One of the first six after "complex:" has a complex order, whose imaginary part is a sixth field.
 * The inputs are exact doubles. The negative real axis belongs to the upper half plane. df is the derivative in z, times
 * the same scaling factor as f. The units are what errors are divided by: see docs/accuracy.md.
 */
#include "large-order.h"
#include <acb_hypgeom.h>
#include <complex.h>
#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define IS(name) (strcmp(fn, name) == 0)
/* A part under 2^-JUDGED_BITS of the whole counts as 0, even if it overflows. */
enum { WANTED_BITS = 70, JUDGED_BITS = 200, PARTS_BITS = 4096, MAX_BITS = 1 << 16 };

static double large_order, order_im;

static int is_airy(const char *fn) { return fn[0] == 'A' || fn[0] == 'B'; }

/* Where its series cancel, Arb's own K integrates numerically. To many bits, and at a moderate order, that is the slower way. */
static void bessel_k(acb_t f, const acb_t nu, const acb_t z, slong bits) {
  mag_t size;
  mag_init(size);
  acb_get_mag(size, z);
  if (bits < 400 || order_im != 0 || arf_cmpabs_ui(arb_midref(acb_realref(nu)), 200) > 0) acb_hypgeom_bessel_k(f, nu, z, bits);
  else if (2 * mag_get_d(size) < bits) acb_hypgeom_bessel_k_0f1(f, nu, z, 0, bits);
  else acb_hypgeom_bessel_k_asymp(f, nu, z, 0, bits);
  mag_clear(size);
}

/* sign = 1 gives H1, -1 gives H2. Where the function decays, J + iY cancels, so K is used. */
static void hankel(acb_t f, int sign, const acb_t nu, const acb_t z, slong bits) {
  acb_t t;
  acb_init(t);
  if (sign * arf_sgn(arb_midref(acb_imagref(z))) > 0) {
    if (sign > 0) acb_div_onei(t, z); else acb_mul_onei(t, z);
    bessel_k(f, nu, t, bits);
    acb_add_ui(t, nu, 1, bits);
    acb_mul_si(t, t, -sign, bits);
    acb_mul_2exp_si(t, t, -1);
    acb_exp_pi_i(t, t, bits);
    acb_mul(f, f, t, bits);
    acb_const_pi(t, bits);
    acb_div(f, f, t, bits);
    acb_mul_2exp_si(f, f, 1);
  } else {
    acb_hypgeom_bessel_jy(f, t, nu, z, bits);
    acb_mul_onei(t, t);
    acb_addmul_si(f, t, sign, bits);
  }
  acb_clear(t);
}

static void bessel(acb_t f, const char *fn, const acb_t nu, const acb_t z, slong bits) {
  if (fabs(arf_get_d(arb_midref(acb_realref(nu)), ARF_RND_NEAR)) >= large_order) large_order_bessel(f, fn, nu, z, bits);
  else if (IS("J")) acb_hypgeom_bessel_j(f, nu, z, bits);
  else if (IS("Y")) acb_hypgeom_bessel_y(f, nu, z, bits);
  else if (IS("I")) acb_hypgeom_bessel_i(f, nu, z, bits);
  else if (IS("K")) bessel_k(f, nu, z, bits);
  else hankel(f, IS("H1") ? 1 : -1, nu, z, bits);
}

static void value_and_slope(acb_t f, acb_t df, const char *fn, const acb_t nu, const acb_t z, slong bits) {
  acb_t t;
  acb_init(t);
  if (is_airy(fn)) {
    if (fn[0] == 'A') acb_hypgeom_airy(f, df, NULL, NULL, z, bits);
    else acb_hypgeom_airy(NULL, NULL, f, df, z, bits);
    if (fn[2] == 'p') { acb_swap(f, df); acb_mul(df, df, z, bits); }
  } else { /* DLMF 10.6.2, 10.29.2 */
    bessel(f, fn, nu, z, bits);
    acb_add_ui(t, nu, 1, bits);
    bessel(df, fn, t, z, bits);
    if (!IS("I")) acb_neg(df, df);
    acb_div(t, nu, z, bits);
    acb_addmul(df, t, f, bits);
  }
  acb_clear(t);
}

static void scaling_factor(acb_t s, const char *fn, const acb_t z, slong bits) {
  acb_set(s, z);
  if (is_airy(fn)) {
    acb_sqrt(s, z, bits);
    acb_mul(s, s, z, bits);
    acb_mul_2exp_si(s, s, 1);
    acb_div_ui(s, s, 3, bits);
  } else if (IS("H2")) acb_mul_onei(s, z);
  else if (!IS("I") && !IS("K")) acb_div_onei(s, z);
  if (IS("J") || IS("Y") || IS("I") || fn[0] == 'B') {
    arb_abs(acb_realref(s), acb_realref(s));
    arb_zero(acb_imagref(s));
    acb_neg(s, s);
  }
  acb_exp(s, s, bits);
}

/* DLMF 10.47.3-9, where nu = n + 1/2 */
static void make_spherical(acb_t f, acb_t df, const acb_t z, slong bits) {
  acb_t factor, t;
  acb_init(factor); acb_init(t);
  acb_mul_2exp_si(t, z, 1);
  acb_div(factor, f, t, bits);
  acb_sub(df, df, factor, bits);
  acb_rsqrt(t, t, bits);
  acb_zero(factor);
  arb_const_sqrt_pi(acb_realref(factor), bits);
  acb_mul(factor, factor, t, bits);
  acb_mul(f, f, factor, bits);
  acb_mul(df, df, factor, bits);
  acb_clear(factor); acb_clear(t);
}

static void make_ratio(acb_t f, acb_t df, const char *fn, const acb_t nu, const acb_t z, slong bits) {
  acb_t next, upper, slope;
  acb_init(next); acb_init(upper); acb_init(slope);
  acb_add_ui(next, nu, 1, bits);
  value_and_slope(upper, slope, fn, next, z, bits);
  acb_div(upper, upper, f, bits);
  acb_submul(slope, upper, df, bits);
  acb_div(df, slope, f, bits);
  acb_set(f, upper);
  acb_clear(next); acb_clear(upper); acb_clear(slope);
}

/* The amplitude of each function of the pair f: the pair's unit, with the local length x/(1 + |nu| + x), times x d(arg f)/dx
 * where that is under 1. At small orders K varies with log x, and so does the distance between its zeros. */
static void kelvin_amplitude(arb_t amplitude, const acb_t f, const acb_t df, int is_k, const arb_t nu, const arb_t x, slong bits) {
  const double order = fabs(arf_get_d(arb_midref(nu), ARF_RND_NEAR)), log_x = log(arf_get_d(arb_midref(x), ARF_RND_NEAR));
  acb_t quotient;
  arb_t t, one;
  acb_init(quotient); arb_init(t); arb_init(one);
  arb_one(one);
  acb_div(quotient, df, f, bits);
  acb_mul_arb(quotient, quotient, x, bits);
  arb_abs(t, nu);
  arb_add(t, t, x, bits);
  arb_add(t, t, one, bits);
  acb_abs(amplitude, quotient, bits);
  arb_div(amplitude, amplitude, t, bits);
  arb_max(amplitude, amplitude, one, bits);
  acb_abs(t, f, bits);
  arb_mul(amplitude, amplitude, t, bits);
  arb_abs(t, acb_imagref(quotient));
  arb_min(t, t, one, bits);
  arb_mul(amplitude, amplitude, t, bits);
  arb_set_d(t, is_k ? fmax(1, fmin(-log_x, 0.5 / order)) : 1);
  arb_mul(amplitude, amplitude, t, bits);
  acb_clear(quotient); arb_clear(t); arb_clear(one);
}

/* One part of the pair of DLMF 10.61.1-2, and the amplitudes of the pair and of its derivative. */
static void kelvin(acb_t f, acb_t df, arb_t amplitude, arb_t slope_amplitude, const char *fn, const acb_t nu, const acb_t x, slong bits) {
  const int is_k = fn[0] == 'k';
  acb_t turn, t;
  acb_init(turn); acb_init(t);
  acb_set_d(turn, 0.25);
  acb_exp_pi_i(turn, turn, bits);
  acb_mul(t, x, turn, bits);
  value_and_slope(f, df, is_k ? "K" : "I", nu, t, bits);
  acb_mul(df, df, turn, bits);
  acb_mul_2exp_si(turn, nu, -1);
  if (is_k) acb_neg(turn, turn);
  acb_exp_pi_i(turn, turn, bits);
  acb_mul(f, f, turn, bits);
  acb_mul(df, df, turn, bits);

  kelvin_amplitude(amplitude, f, df, is_k, acb_realref(nu), acb_realref(x), bits);
  acb_div(turn, nu, x, bits); /* the second derivative, by DLMF 10.61.3 */
  acb_sqr(turn, turn, bits);
  arb_one(acb_imagref(turn));
  acb_div(t, df, x, bits);
  acb_neg(t, t);
  acb_addmul(t, turn, f, bits);
  kelvin_amplitude(slope_amplitude, df, t, is_k, acb_realref(nu), acb_realref(x), bits);
  if (fn[2] == 'i') { acb_div_onei(f, f); acb_div_onei(df, df); }
  arb_zero(acb_imagref(f));
  arb_zero(acb_imagref(df));
  acb_clear(turn); acb_clear(t);
}

/* One local wavelength over 2 pi: the distance over which the function changes by its own size. */
static void local_length(arb_t length, const char *fn, double nu, long double complex z) {
  const long double r = cabsl(z);
  const long double complex q = z * z + (IS("I") || IS("K") ? 1 : -1) * CMPLXL(nu, order_im) * CMPLXL(nu, order_im);
  int power;
  arb_set_d(length, frexpl(is_airy(fn) ? 1 / sqrtl(1 + r) : r / sqrtl(cabsl(q) + powl(r, 4.0L / 3) + 1), &power));
  arb_mul_2exp_si(length, length, power);
}

/* Sets f, df and the local amplitude, which takes the place of |f| near a zero. */
static void evaluate_at(acb_t f, acb_t df, arb_t amplitude, arb_t slope_amplitude, const char *fn, double order, const acb_t offset,
                        double complex point, int scaled, slong bits) {
  const int is_spherical = islower(fn[0]) && fn[1] != 'e';
  const char base[] = {toupper(fn[0]), fn[1] == 'r' ? 0 : fn[1], fn[1] ? fn[2] : 0, 0};
  acb_t nu, z, t;
  acb_init(nu); acb_init(z); acb_init(t);
  acb_set_d_d(nu, order, order_im);
  acb_set_d(t, 0.5 * is_spherical);
  acb_add(nu, nu, t, ARF_PREC_EXACT);
  if (offset) acb_add(nu, nu, offset, ARF_PREC_EXACT);
  acb_set_d_d(z, creal(point), cimag(point));
  arb_zero(slope_amplitude);
  if (fn[1] == 'e') kelvin(f, df, amplitude, slope_amplitude, fn, nu, z, bits);
  else {
    value_and_slope(f, df, base, nu, z, bits);
    if (is_spherical) make_spherical(f, df, z, bits);
    if (fn[1] == 'r') make_ratio(f, df, base, nu, z, bits);
    if (scaled) {
      scaling_factor(t, base, z, bits);
      acb_mul(f, f, t, bits);
      acb_mul(df, df, t, bits);
    }
    local_length(amplitude, base, order + 0.5 * is_spherical, point);
    acb_abs(acb_realref(t), df, bits);
    arb_mul(amplitude, amplitude, acb_realref(t), bits);
  }
  acb_clear(nu); acb_clear(z); acb_clear(t);
}

/* Widens the balls until a part under 2^-bits of the whole is lost in them. */
static void blur(acb_t f, slong bits) {
  mag_t error;
  mag_init(error);
  acb_get_mag(error, f);
  mag_mul_2exp_si(error, error, -bits);
  acb_add_error_mag(f, error);
  mag_clear(error);
}

/* The same for any function. A derivative in the order is a central difference, whose own error is under 2^-bits of it. */
static void evaluate(acb_t f, acb_t df, arb_t amplitude, arb_t slope_amplitude, const char *fn, double order,
                     double complex point, int scaled, slong bits) {
  const slong step_bits = bits / 2 + 16;
  const int is_logarithm = strncmp(fn, "log", 3) == 0;
  char base[8] = "";
  if (!strstr(fn, "nu")) {
    evaluate_at(f, df, amplitude, slope_amplitude, fn, order, NULL, point, scaled, bits);
    return;
  }
  strncat(base, fn + 3 * is_logarithm, strlen(fn) - 2 - 3 * is_logarithm);
  acb_t below, slope_below, step;
  arb_t t, length;
  acb_init(below); acb_init(slope_below); acb_init(step); arb_init(t); arb_init(length);
  acb_one(step);
  acb_mul_2exp_si(step, step, -step_bits);
  evaluate_at(f, df, amplitude, t, base, order, step, point, scaled, bits + step_bits);
  acb_neg(step, step);
  evaluate_at(below, slope_below, amplitude, t, base, order, step, point, scaled, bits + step_bits);
  acb_sub(f, f, below, bits);
  acb_sub(df, df, slope_below, bits);
  acb_mul_2exp_si(f, f, step_bits - 1);
  acb_mul_2exp_si(df, df, step_bits - 1);
  blur(f, bits);

  /* The unit is at least the function's own. The logarithm's is that times the function's, over |f|^2. */
  evaluate_at(below, slope_below, slope_amplitude, t, base, order, NULL, point, scaled, bits);
  acb_abs(t, below, bits);
  arb_max(slope_amplitude, slope_amplitude, t, bits);
  local_length(length, base, order, point);
  acb_abs(amplitude, df, bits);
  arb_mul(amplitude, amplitude, length, bits);
  arb_max(amplitude, amplitude, slope_amplitude, bits);
  if (is_logarithm) {
    acb_abs(length, f, bits);
    arb_max(amplitude, amplitude, length, bits);
    arb_mul(amplitude, amplitude, slope_amplitude, bits);
    arb_div(amplitude, amplitude, t, bits);
    arb_div(amplitude, amplitude, t, bits);
    acb_div(f, f, below, bits);
  }
  /* That of K has no zero on the positive axis, and is its own unit there. */
  if (base[0] == 'K' && order != 0 && cimag(point) == 0 && creal(point) > 0) acb_abs(amplitude, f, bits);
  acb_clear(below); acb_clear(slope_below); acb_clear(step); arb_clear(t); arb_clear(length);
}

/* A part that is lost in its own error ball is below 2^-70 of the whole, and prints as 0. */
static void print_number(const char *format, const arb_t x) {
  printf(format, arb_contains_zero(x) ? 0.0 : arf_get_d(arb_midref(x), ARF_RND_NEAR));
}

static void print_row(acb_t f, const acb_t df, const arb_t amplitude, const arb_t slope_amplitude, int is_kelvin, double order,
                      long double complex point, slong bits) {
  arb_t modulus, unit, t, slope;
  arb_init(modulus); arb_init(unit); arb_init(t); arb_init(slope);
  acb_abs(modulus, f, bits);
  arb_max(unit, modulus, amplitude, 64);
  print_number("%.17g", acb_realref(f));
  print_number("\t%.17g", acb_imagref(f));
  print_number("\t%.4g", unit);
  print_number("\t%.17g", acb_realref(df));
  print_number("\t%.17g", acb_imagref(df));
  arb_log(t, modulus, bits);
  print_number("\t%.17g", t);
  if (arb_contains_zero(acb_imagref(f))) arb_zero(acb_imagref(f));
  acb_arg(t, f, bits);
  print_number("\t%.17g", t);

  arb_set_d(t, hypot(order, order_im));
  arb_set_d(slope, cabsl(point));
  arb_div(t, t, slope, 64);
  arb_add_ui(t, t, 1, 64);
  arb_mul(t, t, unit, 64);
  if (is_kelvin) arb_min(t, t, slope_amplitude, 64);
  else arb_max(t, t, slope_amplitude, 64);
  acb_abs(slope, df, 64);
  arb_max(t, t, slope, 64);
  print_number("\t%.4g", t);
  arb_div(t, unit, modulus, 64);
  print_number("\t%.4g\n", t);
  arb_clear(modulus); arb_clear(unit); arb_clear(t); arb_clear(slope);
}

/* A ratio may be constant, and then its slope cannot be certified, nor need it be. */
static int is_negligible(const arb_t amplitude, const acb_t f) {
  mag_t upper, lower;
  mag_init(upper); mag_init(lower);
  arb_get_mag(upper, amplitude);
  acb_get_mag_lower(lower, f);
  const int answer = mag_cmp(upper, lower) < 0;
  mag_clear(upper); mag_clear(lower);
  return answer;
}

static int is_known_beside(const acb_t f, const arb_t unit) {
  mag_t error, bound;
  mag_init(error); mag_init(bound);
  mag_hypot(error, arb_radref(acb_realref(f)), arb_radref(acb_imagref(f)));
  arb_get_mag_lower(bound, unit);
  mag_mul_2exp_si(bound, bound, -WANTED_BITS);
  const int answer = mag_cmp(error, bound) < 0;
  mag_clear(error); mag_clear(bound);
  return answer;
}

/* Whether each part is known, or is so small that it must be zero. */
static int has_parts(const acb_t f, slong bits) {
  return bits >= PARTS_BITS
    || (arb_rel_accuracy_bits(acb_realref(f)) >= WANTED_BITS && arb_rel_accuracy_bits(acb_imagref(f)) >= WANTED_BITS);
}

/* One function of a pair may be far smaller than the other, and its amplitude is a small part of a quotient. */
static int has_kelvin_digits(const acb_t f, const arb_t amplitude) {
  return arb_rel_accuracy_bits(amplitude) >= 20 || is_negligible(amplitude, f);
}

static int overflows(const arb_t x) {
  return arb_rel_accuracy_bits(x) >= 20 && arf_cmpabs_2exp_si(arb_midref(x), 1024) >= 0;
}

int main(int count, char **arguments) {
  char name[24];
  double order, re, im;
  int scaled;
  acb_t f, df;
  arb_t amplitude, slope_amplitude;
  acb_init(f); acb_init(df); arb_init(amplitude); arb_init(slope_amplitude);
  large_order = count > 1 ? atof(arguments[1]) : INFINITY;
  while (scanf("%23s %lf %lf %lf %d", name, &order, &re, &im, &scaled) == 5) {
    int wants_parts = strncmp(name, "parts:", 6) == 0;
    const int is_complex = strncmp(name + 6 * wants_parts, "complex:", 8) == 0;
    const char *fn = name + 6 * wants_parts + 8 * is_complex;
    const int is_by_order = strstr(fn, "nu") != NULL, is_expanded = fabs(order) + 1.5 >= large_order;
    order_im = 0;
    if (is_complex && scanf("%lf", &order_im) != 1) return 1;
    slong bits;
    for (bits = 128; bits <= MAX_BITS; bits *= 2) {
      evaluate(f, df, amplitude, slope_amplitude, fn, order, CMPLX(re, im), scaled, bits);
      /* A derivative in the order is judged as a whole. But beside a unit that overflows, any part may be in range. */
      if (is_by_order) wants_parts = !is_expanded && overflows(amplitude);
      /* An expansion's parts cannot be told apart, but the whole may overflow though it is far below its unit. */
      if (is_by_order && overflows(amplitude) && bits < PARTS_BITS && acb_rel_accuracy_bits(f) < WANTED_BITS) continue;
      if (wants_parts && !(has_parts(f, bits) && (is_by_order || has_parts(df, bits)))) continue;
      if (fn[1] == 'e' && !(has_kelvin_digits(f, amplitude) && has_kelvin_digits(df, slope_amplitude))) continue;
      /* A derivative in the order may be zero, and need only be known beside its unit. */
      if (is_by_order) {
        if (arb_rel_accuracy_bits(amplitude) >= 20 && is_known_beside(f, amplitude)) break;
        continue;
      }
      const int has_slope = acb_rel_accuracy_bits(df) >= WANTED_BITS || (fn[1] == 'r' && is_negligible(amplitude, f));
      if (has_slope && acb_rel_accuracy_bits(f) >= WANTED_BITS) break;
    }
    /* The truncation of large-order.c is not in its balls, and may be all that there is of a much smaller part. */
    const slong trusted_bits = is_expanded ? WANTED_BITS : wants_parts ? PARTS_BITS : JUDGED_BITS;
    blur(f, trusted_bits);
    blur(df, trusted_bits);
    if (bits > MAX_BITS) puts("uncertified");
    else print_row(f, df, amplitude, slope_amplitude, fn[1] == 'e', order, CMPLX(re, im), bits);
  }
  return 0;
}
