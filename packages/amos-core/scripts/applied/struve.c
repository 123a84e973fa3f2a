// True values of the Struve functions and of the integrals of J, Y, I and K: from their power series, and far out from
// the asymptotic ones.
#include "oracle.h"

BINARY(besselY, arb_hypgeom_bessel_y)
UNARY(sinPi, arb_sin_pi) UNARY(cosPi, arb_cos_pi)
static arb_ptr plus(arb_ptr a, double b) { return add(a, number(b)); }
static arb_ptr times(arb_ptr a, double b) { return mul(a, number(b)); }
static arb_ptr pi(void) { arb_ptr r = fresh(); arb_const_pi(r, bits); return r; }
static arb_ptr besselI(arb_ptr nu, arb_ptr x) { return mul(scaledI(nu, x), exponential(x)); }

/* ₁F₂(a; b, c; sign·x²/4)/(Γ(b)·Γ(c)) */
static arb_ptr series(arb_ptr a, arb_ptr b, arb_ptr c, arb_ptr x, int sign) {
  arb_ptr lower = fresh(), sum;
  arb_set(lower, b);
  arb_set(fresh(), c);
  arb_hypgeom_pfq(sum = fresh(), a, 1, lower, 2, times(mul(x, x), 0.25 * sign), 1, bits);
  return sum;
}

/* From here the terms of an asymptotic series fall a hundredfold each, at first, and FAR_TERMS of them leave 2^−200. */
static int isFar(arb_ptr nu, arb_ptr x) { return nearest(x) > 800 + 10 * fabs(nearest(nu)); }
#define FAR_TERMS 32

/* K if sign is −1, and −M without its multiple of K_ν if it is 1. DLMF 11.6.1–2. */
static arb_ptr algebraicPart(arb_ptr nu, arb_ptr x, int sign) {
  arb_ptr term = quo(mul(power(halved(x), plus(nu, -1)), reciprocalGamma(plus(nu, 0.5))), root(pi())), sum = number(0);
  for (int k = 0; k < FAR_TERMS; k++) {
    sum = add(sum, term);
    term = quo(times(mul(term, plus(nu, -0.5 - k)), -sign * (4 * k + 2)), mul(x, x));
  }
  return sum;
}

static arb_ptr struve(char kind, arb_ptr nu, arb_ptr x) {
  int sign = kind == 'H' || kind == 'K' ? -1 : 1;
  if (isFar(nu, x)) {
    arb_ptr part = times(algebraicPart(nu, x, sign), -sign);
    return kind == 'H' ? add(part, besselY(nu, x)) : kind == 'L' ? add(part, besselI(nu, x)) : part;
  }
  if (kind == 'K' && nearest(nu) < 0 && arb_is_int(plus(nu, 0.5))) return number(0);
  arb_ptr regular = mul(power(halved(x), plus(nu, 1)), series(number(1), number(1.5), plus(nu, 1.5), x, sign));
  return kind == 'K' ? sub(regular, besselY(nu, x)) : kind == 'M' ? sub(regular, besselI(nu, x)) : regular;
}

/* The integral from 0 to x of J if sign is −1, or of I. */
static arb_ptr regularIntegral(arb_ptr nu, arb_ptr x, int sign) {
  arb_ptr half = halved(plus(nu, 1));
  return quo(mul(power(halved(x), plus(nu, 1)), series(half, plus(nu, 1), plus(half, 1), x, sign)), reciprocalGamma(half));
}

static arb_ptr bessel(char kind, arb_ptr nu, arb_ptr x) {
  return (kind == 'J' ? besselJ : kind == 'Y' ? besselY : kind == 'I' ? besselI : besselK)(nu, x);
}

/* Lommel's antiderivative, DLMF 11.9.9. */
static arb_ptr farIntegral(char kind, arb_ptr nu, arb_ptr x, int sign) {
  arb_ptr term = number(sign), sum = number(0), weighted = number(0), value = bessel(kind, nu, x);
  arb_ptr slope = add(quo(mul(nu, value), x), times(bessel(kind, plus(nu, 1), x), kind == 'I' ? 1 : -1));
  for (int k = 1; k < 2 * FAR_TERMS; k += 2) {
    sum = add(sum, term);
    weighted = add(weighted, times(term, k));
    term = quo(times(mul(term, plus(mul(nu, nu), -k * k)), -sign), mul(x, x));
  }
  arb_ptr antiderivative = add(mul(slope, sum), quo(mul(value, weighted), x));
  return kind == 'J' ? plus(antiderivative, 1) : kind == 'I' ? antiderivative : negated(antiderivative);
}

/* Y and K take an order just beside ν, where their formulas are finite. DLMF 10.2.3, 10.22.42, 10.27.4, 10.43.18. */
static arb_ptr integral(char kind, arb_ptr nu, arb_ptr x) {
  int sign = kind == 'J' || kind == 'Y' ? -1 : 1;
  if (isFar(nu, x)) return farIntegral(kind, nu, x, sign);
  if (kind == 'J' || kind == 'I') return regularIntegral(nu, x, sign);
  nu = plus(nu, fmax(0x1p-1074, 0x1p-100 * fmin(1, nearest(x))));
  arb_ptr up = regularIntegral(nu, x, sign), down = regularIntegral(negated(nu), x, sign);
  if (kind == 'Y') return sub(quo(sub(down, mul(up, cosPi(nu))), sinPi(nu)), quo(sinPi(halved(nu)), cosPi(halved(nu))));
  return mul(halved(pi()), sub(quo(number(1), cosPi(halved(nu))), quo(sub(down, up), sinPi(nu))));
}

/* |slope|·L, where L is the local wavelength over 2π. */
static double reach(arb_ptr slope, arb_ptr nu, arb_ptr x, int isModified) {
  double n = nearest(nu), t = nearest(x);
  double length = t < 1e100 ? t / sqrt(fabs(t * t + (isModified ? n * n : -n * n)) + pow(t, 4.0 / 3) + 1) : 1;
  return arb_rel_accuracy_bits(slope) < 10 ? 0 : fabs(nearest(times(slope, length)));
}

static arb_ptr evaluate(const char *name, arb_ptr nu, arb_ptr unused, arb_ptr x, double *leastUnit) {
  char kind = name[6];
  arb_ptr scaling = strstr(name, "Scaled") ? exponential(kind == 'K' ? x : negated(x)) : number(1);
  if (name[0] == 'b') {
    if (kind == 'Y') *leastUnit = reach(besselY(nu, x), nu, x, 0);
    return mul(integral(kind, nu, x), scaling);
  }
  arb_ptr value = struve(kind, nu, x), slope = sub(struve(kind, plus(nu, -1), x), quo(mul(nu, value), x));
  *leastUnit = reach(mul(slope, scaling), nu, x, kind != 'H');
  return mul(value, scaling);
}
