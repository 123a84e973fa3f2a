// Transforms with closed forms, from DLMF 10.22, 10.43 and 10.59. Each is given a scale a, an order and a source of numbers in [0, 1).
import { besselI, besselJ, besselK, besselY, logGamma, sphericalJ } from '@amos644/amos-core';
import { add, complex, div, exp, mul, neg, sqrt } from '@amos644/complex';

const EULER = 0.5772156649015329;

const between = (u, least, most) => least * (most / least) ** u();
const gaussian = (x) => Math.exp((-x * x) / 2);
const gamma = (x) => Math.exp(logGamma(x));

/** e^(−hs)/s with s = √(x² + g²). Both sides of Sommerfeld's identity have this form. */
function wave(x, g, h) {
  const s = sqrt(complex((x - g.im) * (x + g.im) + g.re * g.re, 2 * g.re * g.im));
  return div(exp(mul(s, neg(h))), s);
}

/** The same for g = −i·k₀, an outgoing wave. */
function losslessWave(x, k0, h) {
  const square = x * x - k0 * k0;
  const s = square > 0 ? complex(Math.sqrt(square)) : complex(0, -Math.sqrt(-square));
  return div(exp(mul(s, -h)), s);
}

const sphericalWave = (x, k0, z) => div(exp(complex(0, k0 * Math.hypot(x, z))), Math.hypot(x, z));

function ring(nu, radius, width) {
  return {
    f: (r) => gaussian((r - radius) / width) * besselI(nu, (r * radius) / width ** 2, { scaled: true }),
    F: (k) => width ** 2 * gaussian(k * width) * besselJ(nu, k * radius),
  };
}

function sonine(a, nu, mu) {
  return {
    nu,
    upTo: a,
    f: (r) => (r / a) ** nu * (1 - (r / a) ** 2) ** mu,
    F: (k) => a * a * 2 ** mu * gamma(mu + 1) * (a * k) ** (-mu - 1) * besselJ(nu + mu + 1, a * k),
  };
}

function power(a, nu, s) {
  const factor = 2 ** (s + 1) * Math.exp(logGamma((nu + s + 2) / 2) - logGamma((nu - s + 2) / 2)) * ((nu - s) / 2);
  return { nu, f: (r) => (r / a) ** s, F: (k) => a * a * factor * (a * k) ** (-s - 2) };
}

const yukawa = (a, nu) => ({
  nu,
  f: (r) => Math.exp(-r / a) / r,
  F: (k) => (k / (Math.hypot(1 / a, k) + 1 / a)) ** nu / Math.hypot(1 / a, k),
});

const disc = (a, nu) => (k) => (a * besselJ(nu + 1, a * k)) / k;

/** These reach the tolerance. */
export const PAIRS = {
  'a Gaussian': (a, nu) => ({
    nu,
    f: (r) => (r / a) ** nu * gaussian(r / a),
    F: (k) => a * a * (a * k) ** nu * gaussian(a * k),
  }),
  "Yukawa's potential": yukawa,
  'a negative order': (a, _, u) => yukawa(a, -0.95 * u()),
  'a large order': (a, _, u) => ({ nu: between(u, 10, 3000), f: (r) => a / r, F: (k) => a / k }),
  'an exponential': (a) => ({ nu: 0, f: (r) => Math.exp(-r / a), F: (k) => (a * a) / (1 + (a * k) ** 2) ** 1.5 }),
  'a Lorentzian': (a) => ({ nu: 0, f: (r) => 1 / (r * r + a * a), F: (k) => besselK(0, a * k) }),
  'a softened charge': (a) => ({ nu: 0, f: (r) => 1 / Math.hypot(r, a), F: (k) => Math.exp(-a * k) / k }),
  'a barely softened charge': (a, _, u) => {
    const core = a * between(u, 1e-12, 1e-4);
    return { nu: 0, f: (r) => 1 / Math.hypot(r, core), F: (k) => Math.exp(-core * k) / k };
  },
  'any power': (a, nu, u) => power(a, nu, -0.55 - (nu + 1.4) * u()),
  'a power that barely converges at 0': (a, nu) => power(a, nu, -nu - 1.98),
  'a power that barely converges at ∞': (a, nu) => power(a, nu, -0.51),
  'a logarithm at 0': (a) => ({ nu: 0, f: (r) => besselK(0, r / a), F: (k) => 1 / (k * k + 1 / (a * a)) }),
  'two scales': (a, _, u) => {
    const b = a * between(u, 1e-6, 1e-2);
    return {
      nu: 0,
      f: (r) => gaussian(r / a) / a ** 2 + gaussian(r / b) / b ** 2,
      F: (k) => gaussian(k * a) + gaussian(k * b),
    };
  },
  'an aperture': (a, nu) => ({ nu, upTo: a, f: (r) => (r / a) ** nu, F: disc(a, nu) }),
  'an aperture whose edge is not given': (a, nu) => ({ nu, f: (r) => (r < a ? (r / a) ** nu : 0), F: disc(a, nu) }),
  'an annulus': (a, _, u) => {
    const b = a * between(u, 0.01, 0.99);
    return { nu: 0, breaks: [a, b], f: (r) => Number(r > b && r < a), F: (k) => disc(a, 0)(k) - disc(b, 0)(k) };
  },
  'a kink that is not given': (a) => {
    const { f, F } = sonine(a, 0, 1);
    return { nu: 0, f: (r) => Math.max(0, f(r)), F };
  },
  'an inverse square root at upTo': (a, nu) => sonine(a, nu, -0.5),
  'any mild power at upTo': (a, nu, u) => sonine(a, nu, 2 * u() - 0.3),
  'an inverse square root past a break': (a) => ({
    nu: 0,
    breaks: [a],
    f: (r) => (r > a ? 1 / Math.sqrt(r * r - a * a) : 0),
    F: (k) => Math.cos(a * k) / k,
  }),
  'a ring': (a, nu, u) => ({ nu, ...ring(nu, a, a * between(u, 1e-3, 0.1)) }),
  'a ring many widths out': (a, nu, u) => ({ nu, ...ring(nu, a * between(u, 10, 1000), a) }),
  'a ring about a core': (a, _, u) => {
    const { f, F } = ring(0, a * between(u, 10, 100), a);
    return { nu: 0, f: (r) => f(r) + Math.exp(-r / a), F: (k) => F(k) + (a * a) / (1 + (a * k) ** 2) ** 1.5 };
  },
  'a ring on a slow tail': (a, _, u) => {
    const { f, F } = ring(0, a * between(u, 10, 100), a);
    return { nu: 0, f: (r) => f(r) + a / Math.hypot(r, a), F: (k) => F(k) + (a * Math.exp(-a * k)) / k };
  },
  'a damped cosine': (a, _, u) => {
    const p = complex(between(u, 1e-3, 1) / a, 1 / a);
    return {
      nu: 0,
      f: (r) => (Math.exp(-p.re * r) * Math.cos(p.im * r)) / r,
      F: (k) => div(1, sqrt(add(mul(p, p), k * k))).re,
    };
  },
  'an undamped wave': (a) => ({ nu: 0, f: (r) => sphericalWave(r, 1 / a, 0), F: (k) => losslessWave(k, 1 / a, 0) }),
  'a wave from above the plane': (a, _, u) => {
    const z = a * between(u, 0.1, 30);
    return { nu: 0, f: (r) => sphericalWave(r, 1 / a, z), F: (k) => losslessWave(k, 1 / a, z) };
  },
  "Weber's discontinuous integral": (a, nu) => ({
    nu,
    f: (r) => besselJ(nu + 1, r / a) / r,
    F: (k) => (k * a < 1 ? a * (k * a) ** nu : 0),
  }),
  'a chirped Gaussian': (a, _, u) => {
    const p = complex(1 / a ** 2, between(u, 0.1, 100) / a ** 2);
    return { nu: 0, f: (r) => exp(mul(p, -r * r)), F: (k) => div(exp(div((-k * k) / 4, p)), mul(p, 2)) };
  },
  "Sommerfeld's integral in a conductor": (a) => {
    const [g, h] = [complex(0.5 * a, 0.5 * a), complex(1 / a)];
    return { nu: 0, f: (r) => wave(r, g, h), F: (k) => wave(k, h, g) };
  },
  "Sommerfeld's integral with no loss": (a, _, u) => {
    const z = u() < 0.25 ? 0 : between(u, 1e-3, 10) / a;
    return { nu: 0, breaks: [a], f: (r) => losslessWave(r, a, z), F: (k) => sphericalWave(k, a, z) };
  },
  "Sommerfeld's integral with a little loss": (a, _, u) => {
    const [g, h] = [complex(a * between(u, 1e-6, 0.1), a), complex(1 / a)];
    const F = (k) => div(exp(mul(g, -Math.hypot(k, h.re))), Math.hypot(k, h.re));
    return { nu: 0, breaks: u() < 0.5 ? [a] : [], f: (r) => wave(r, g, h), F };
  },
  'a logarithm over r': (a) => ({
    nu: 0,
    f: (r) => Math.log(r / a) / r,
    F: (k) => -(EULER + Math.log(2 * k * a)) / k,
  }),
  'a logarithm at a break': (a, _, u) => ({
    nu: 0,
    breaks: [a],
    // The closed form cancels at a small ka.
    k: between(u, 0.5, 100) / a,
    f: (r) => (r < a ? Math.log((a / r) ** 2 - 1) : Math.log1p(-((a / r) ** 2))),
    F: (k) => (2 + Math.PI * a * k * besselY(1, a * k)) / (k * k),
  }),
  'a Bessel–Gauss beam': (a, nu, u) => {
    const b = between(u, 1, 100) / a;
    return { nu, f: (r) => besselJ(nu, b * r) * gaussian(r / a), F: (k) => a * a * ring(nu, b, 1 / a).f(k), peak: b };
  },
  'two frequencies at once': (a, _, u) => {
    const b = between(u, 1.5, 10) / a;
    const step = (c, k) => (k < c ? 1 / c : 0);
    return { nu: 0, f: (r) => (besselJ(1, r / a) + besselJ(1, b * r)) / r, F: (k) => step(1 / a, k) + step(b, k) };
  },
  'a spherical Gaussian': (a, nu) => {
    const n = Math.round(nu);
    const F = (k) => Math.sqrt(Math.PI / 2) * a ** 3 * (a * k) ** n * gaussian(a * k);
    return { nu: n, spherical: true, f: (r) => (r / a) ** n * gaussian(r / a), F };
  },
  'a spherical Lorentzian': (a) => ({
    nu: 0,
    spherical: true,
    f: (r) => 1 / (r * r + a * a),
    F: (k) => ((Math.PI / 2) * Math.exp(-a * k)) / k,
  }),
  'a ball': (a, nu) => {
    const n = Math.round(nu);
    return {
      nu: n,
      spherical: true,
      upTo: a,
      f: (r) => (r / a) ** n,
      F: (k) => (a * a * sphericalJ(n + 1, a * k)) / k,
    };
  },
};

/** These may fall short of the tolerance, since doubles or the evaluations do not suffice, but must then say so. */
export const HARD_PAIRS = {
  'a strong singularity at upTo': (a, nu, u) => sonine(a, nu, -0.3 - 0.65 * u()),
  'a singularity that is not given': (a, nu, u) => {
    const { f, F } = sonine(a, nu, -0.9 * u());
    return { nu, f: (r) => (r < a ? f(r) : 0), F };
  },
  "Sommerfeld's integral with almost no loss": (a, _, u) => {
    const [g, h] = [complex(a * between(u, 1e-13, 1e-6), a), complex(1 / a)];
    const F = (k) => div(exp(mul(g, -Math.hypot(k, h.re))), Math.hypot(k, h.re));
    return { nu: 0, breaks: [a], f: (r) => wave(r, g, h), F };
  },
  'a singularity just past upTo': (a, _, u) => {
    const edge = a * (1 + between(u, 1e-12, 1e-3));
    // At k = 0 the integral is elementary.
    const F = () => edge - Math.sqrt((edge - a) * (edge + a));
    return { nu: 0, upTo: a, k: 0, f: (r) => 1 / Math.sqrt((edge - r) * (edge + r)), F };
  },
  "Airy's pattern": (a) => ({
    nu: 0,
    f: (r) => (besselJ(1, r / a) / r) ** 2,
    F: (k, x = (k * a) / 2) => (x < 1 ? (Math.acos(x) - x * Math.sqrt(1 - x * x)) / Math.PI : 0),
  }),
  'a Bessel beam cut off without notice': (a, _, u) => {
    const R = a * between(u, 10, 3000);
    const cross = (p, q) => p * besselJ(1, p * R) * besselJ(0, q * R);
    return {
      nu: 0,
      f: (r) => (r < R ? besselJ(0, r / a) : 0),
      F: (k) => (R * (cross(k, 1 / a) - cross(1 / a, k))) / (k * k - 1 / a ** 2),
    };
  },
  'a faint wave on a slow tail': (a, _, u) => {
    const size = between(u, 1e-9, 1e-2);
    return { nu: 0, f: (r) => (1 + size * Math.cos(r / a)) / r, F: (k) => 1 / k + size * losslessWave(k, 1 / a, 0).re };
  },
  'a slow beat': (a, _, u) => {
    const k = (1 + (u() < 0.5 ? 1 : -1) * between(u, 1e-8, 0.1)) / a;
    return { nu: 0, k, f: (r) => besselJ(1, r / a) / r, F: (x) => (x * a < 1 ? a : 0) };
  },
  'a function in single precision': (a, nu) => {
    const { f, F } = yukawa(a, nu);
    return { nu, f: (r) => Math.fround(f(r) * r) / r, F };
  },
};
