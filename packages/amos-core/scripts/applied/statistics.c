// True values of the statistical functions and of jinc. Only Marcum's functions use a.
#include "oracle.h"

/* From this order Arb's series for I are slow, and Perron's fraction gains over two bits a level. */
#define LEAST_FRACTION_ORDER 200

static arb_ptr ratio(arb_ptr nu, arb_ptr x) {
  if (nearest(nu) < LEAST_FRACTION_ORDER) return quo(scaledI(add(nu, number(1)), x), scaledI(nu, x));
  arb_ptr twice = add(nu, nu), tail = fresh();
  for (int k = bits, mark = used; k > 0; k--, used = mark)
    arb_set(tail, quo(mul(add(twice, number(2 * k + 1)), x), sub(add(add(twice, number(2 + k)), add(x, x)), tail)));
  return quo(x, sub(add(add(twice, number(2)), x), tail));
}

static arb_ptr ratioSlope(arb_ptr nu, arb_ptr x, arb_ptr r) {
  return sub(sub(number(1), mul(r, r)), quo(mul(add(add(nu, nu), number(1)), r), x));
}

/* Newton's method from below, where it converges since the ratio is concave. The last step is the error's bound. */
static arb_ptr ratioInverse(arb_ptr nu, arb_ptr wanted) {
  arb_ptr x = quo(mul(wanted, add(add(nu, nu), number(1))), sub(number(1), mul(wanted, wanted))), step = fresh();
  for (int k = 0, mark = used; k < 9; k++, used = mark) {
    arb_get_mid_arb(x, x);
    arb_ptr r = ratio(nu, x);
    arb_set(step, quo(sub(wanted, r), ratioSlope(nu, x, r)));
    arb_add(x, x, step, bits);
  }
  arb_add_error(x, step);
  return x;
}

static arb_ptr matern(arb_ptr nu, arb_ptr x, double drop) {
  return mul(mul(number(2), power(halved(x), nu)), mul(besselK(sub(nu, number(drop)), x), reciprocalGamma(nu)));
}

static arb_ptr maternChange(arb_ptr nu, arb_ptr x) {
  arb_ptr step = mul(nu, number(0x1p-50));
  return halved(quo(sub(matern(add(nu, step), x, 0), matern(sub(nu, step), x, 0)), step));
}

/*
 * Q = Σ w_n·Q(ν + n, y) and P = Σ g_n·(w_0 + … + w_n), with Poisson's weights w_n at x and g_n = y^(ν+n)·e^−y/Γ(ν + n + 1).
 * The terms are positive and log-concave, so the sum ends once they fall and are negligible. Order ½ has a closed form.
 */
static arb_ptr marcumTail(arb_ptr nu, arb_ptr a, arb_ptr b, int isUpper) {
  if (nearest(nu) == 0.5) {
    arb_ptr near = complementaryError(quo(isUpper ? sub(b, a) : sub(a, b), root(number(2))));
    return halved((isUpper ? add : sub)(near, complementaryError(quo(add(a, b), root(number(2))))));
  }
  arb_ptr x = halved(mul(a, a)), y = halved(mul(b, b)), weight = exponential(negated(x));
  arb_ptr step = mul(mul(power(y, nu), exponential(negated(y))), reciprocalGamma(add(nu, number(1))));
  arb_ptr partial = fresh(), sum = fresh(), term = fresh(), last = fresh(), order = fresh();
  if (isUpper) arb_hypgeom_gamma_upper(partial, nu, y, 1, bits);
  if (isUpper && arb_rel_accuracy_bits(partial) < WANTED_BITS) { arb_indeterminate(sum); return sum; }
  for (ulong n = 1;; n++) {
    if (!isUpper) arb_add(partial, partial, weight, bits);
    arb_mul(term, isUpper ? weight : step, partial, bits);
    arb_add(sum, sum, term, bits);
    int isFalling = arf_cmp(arb_midref(term), arb_midref(last)) <= 0;
    arb_set(last, term);
    arb_mul_2exp_si(term, term, bits);
    if (isFalling && arf_cmp(arb_midref(term), arb_midref(sum)) < 0) break;
    if (isUpper) arb_add(partial, partial, step, bits);
    arb_mul(weight, weight, x, bits);
    arb_div_ui(weight, weight, n, bits);
    arb_add_ui(order, nu, n, bits);
    arb_mul(step, step, y, bits);
    arb_div(step, step, order, bits);
  }
  return sum;
}

static arb_ptr marcum(const char *name, arb_ptr nu, arb_ptr a, arb_ptr b) {
  int isUpper = nearest(sub(mul(b, b), add(mul(a, a), add(nu, nu)))) > 0;
  int isOwn = isUpper == (strchr(name, 'Q') != NULL);
  arb_ptr tail = marcumTail(nu, a, b, isUpper);
  if (name[0] == 'l') return isOwn ? logarithm(tail) : logOnePlus(negated(tail));
  return isOwn ? tail : sub(number(1), tail);
}

/* The unit of jinc is max(|f|, |f′|·L), where f′ = −2J₂(x)/x and L is the local wavelength over 2π. */
static arb_ptr jinc(arb_ptr x, double *leastUnit) {
  double size = fabs(nearest(x));
  double length = size < 1e100 ? size / sqrt(fabs(size * size - 1) + pow(size, 4.0 / 3) + 1) : 1;
  *leastUnit = fabs(nearest(quo(besselJ(number(2), x), halved(x)))) * length;
  return quo(besselJ(number(1), x), halved(x));
}

static arb_ptr evaluate(const char *name, arb_ptr nu, arb_ptr a, arb_ptr x, double *leastUnit) {
  if (!strcmp(name, "jinc")) return jinc(x, leastUnit);
  if (!strcmp(name, "besselIRatioComplement")) return sub(number(1), ratio(nu, x));
  if (!strcmp(name, "besselIRatioPrime")) return ratioSlope(nu, x, ratio(nu, x));
  if (!strcmp(name, "besselIRatioInverse")) return ratioInverse(nu, x);
  if (!strcmp(name, "maternCorrelation")) return matern(nu, x, 0);
  if (!strcmp(name, "maternCorrelationPrime")) return negated(matern(nu, x, 1));
  if (strcmp(name, "maternCorrelationOrderDerivative")) return marcum(name, nu, a, x);
  *leastUnit = nearest(matern(nu, x, 0));
  return maternChange(nu, x);
}
