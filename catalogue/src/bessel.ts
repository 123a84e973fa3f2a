// The Bessel and Hankel functions and their spherical forms: each entry is one quantity of one family.
import * as core from '@amos644/amos-core/internal';
import { type Entry, planned, type Section, type TwinSource } from './entry.js';

interface Written {
  readonly family: core.Family;
  readonly symbol: string;
  readonly exponent: string;
}

const J: Written = { family: core.FAMILY_J, symbol: 'J', exponent: '−|Im z|' };
const Y: Written = { family: core.FAMILY_Y, symbol: 'Y', exponent: '−|Im z|' };
const I: Written = { family: core.FAMILY_I, symbol: 'I', exponent: '−|Re z|' };
const K: Written = { family: core.FAMILY_K, symbol: 'K', exponent: 'z' };
const H1: Written = { family: core.FAMILY_H1, symbol: 'H^{(1)}', exponent: '−iz' };
const H2: Written = { family: core.FAMILY_H2, symbol: 'H^{(2)}', exponent: 'iz' };

const j: Written = { ...J, family: core.FAMILY_SPHERICAL_J, symbol: 'j' };
const y: Written = { ...Y, family: core.FAMILY_SPHERICAL_Y, symbol: 'y' };
const i: Written = { ...I, family: core.FAMILY_SPHERICAL_I, symbol: 'i' };
const k: Written = { ...K, family: core.FAMILY_SPHERICAL_K, symbol: 'k' };
const h1: Written = { ...H1, family: core.FAMILY_SPHERICAL_H1, symbol: 'h^{(1)}' };
const h2: Written = { ...H2, family: core.FAMILY_SPHERICAL_H2, symbol: 'h^{(2)}' };

function argumentsOf({ kind }: core.Family): Pick<Entry, 'order' | 'point' | 'isAlwaysComplex'> {
  return { order: kind.isSpherical ? 'n' : 'nu', point: 'z', isAlwaysComplex: Boolean(kind.isHankel) };
}

interface Quantity {
  readonly real: core.Description<core.Family>;
  readonly complex: core.Description<core.Family> | ((family: core.Family) => TwinSource);
  readonly options: Entry['options'];
  readonly group?: string;
  /** The notation, from the family's symbol and the letter of its order. */
  readonly write: (symbol: string, order: string) => string;
}

/** Gives the entry of any family. Its real twin may have a source of its own. */
function quantity({ real, complex, options, group, write }: Quantity): (f: Written, own?: TwinSource) => Entry {
  return ({ family, symbol, exponent }, own = planned(real, family)) => ({
    ...argumentsOf(family),
    options,
    twins: { real: own, complex: typeof complex === 'function' ? complex(family) : planned(complex, family) },
    display: {
      group: group ?? (family.kind.isSpherical ? 'Spherical' : 'Bessel and Hankel'),
      notation: write(symbol, family.kind.isSpherical ? 'n' : 'ν'),
      exponent: options.includes('scaled') ? exponent : undefined,
      interval: family.kind.isModified ? [0, 4] : [0, 20],
    },
  });
}

const value = quantity({
  real: core.REAL_VALUE,
  complex: ({ kind }) => planned(core.COMPLEX_VALUE, kind),
  options: ['scaled'],
  write: (f, nu) => `${f}_{${nu}}(z)`,
});

const derivative = quantity({
  real: core.REAL_NTH_DERIVATIVE,
  complex: core.COMPLEX_NTH_DERIVATIVE,
  options: ['scaled', 'n'],
  write: (f, nu) => `${f}′_{${nu}}(z)`,
});

const firstDerivative = quantity({
  real: core.REAL_DERIVATIVE,
  complex: core.COMPLEX_DERIVATIVE,
  options: ['scaled'],
  write: (f, nu) => `${f}′_{${nu}}(z)`,
});

const logarithm = quantity({
  real: core.REAL_LOGARITHM,
  complex: core.COMPLEX_LOGARITHM,
  options: [],
  group: 'Logarithms',
  write: (f) => `log ${f}_{ν}(z)`,
});

const ratio = quantity({
  real: core.REAL_RATIO,
  complex: core.COMPLEX_RATIO,
  options: [],
  group: 'Ratios',
  write: (f) => `${f}_{ν+1}(z)/${f}_{ν}(z)`,
});

const orderDerivative = quantity({
  real: core.REAL_ORDER_DERIVATIVE,
  complex: core.COMPLEX_ORDER_DERIVATIVE,
  options: ['scaled'],
  group: 'Derivatives in the order',
  write: (f) => `∂/∂ν ${f}_{ν}(z)`,
});

const logOrderDerivative = quantity({
  real: core.REAL_LOG_ORDER_DERIVATIVE,
  complex: core.COMPLEX_LOG_ORDER_DERIVATIVE,
  options: [],
  group: 'Derivatives in the order',
  write: (f) => `∂/∂ν log ${f}_{ν}(z)`,
});

function sequenceOf(fill: core.SequenceFiller, options: Entry['options']): (f: Written) => Entry {
  return ({ family }) => ({
    ...argumentsOf(family),
    count: family.kind.isSpherical ? 'count' : 'n',
    options,
    twins: { real: { fill, family }, complex: { fill, family } },
  });
}

const sequence = sequenceOf(core.valueSequence, ['scaled', 'out', 'primes']);
const ratioSequence = sequenceOf(core.ratioSequence, ['out']);

export const BESSEL = {
  besselJ: value(J, planned(core.REAL_BESSEL, core.KERNELS_OF_J)),
  besselY: value(Y, planned(core.REAL_BESSEL, core.KERNELS_OF_Y)),
  besselI: value(I, planned(core.REAL_BESSEL, core.KERNELS_OF_I)),
  besselK: value(K, planned(core.REAL_BESSEL, core.KERNELS_OF_K)),
  hankel1: value(H1),
  hankel2: value(H2),
  besselJPrime: derivative(J),
  besselYPrime: derivative(Y),
  besselIPrime: derivative(I),
  besselKPrime: derivative(K),
  hankel1Prime: derivative(H1),
  hankel2Prime: derivative(H2),
  besselJSequence: sequence(J),
  besselYSequence: sequence(Y),
  besselISequence: sequence(I),
  besselKSequence: sequence(K),
  hankel1Sequence: sequence(H1),
  hankel2Sequence: sequence(H2),

  sphericalJ: value(j),
  sphericalY: value(y),
  sphericalI: value(i),
  sphericalK: value(k),
  sphericalH1: value(h1),
  sphericalH2: value(h2),
  sphericalJPrime: firstDerivative(j),
  sphericalYPrime: firstDerivative(y),
  sphericalIPrime: firstDerivative(i),
  sphericalKPrime: firstDerivative(k),
  sphericalH1Prime: firstDerivative(h1),
  sphericalH2Prime: firstDerivative(h2),
  sphericalJSequence: sequence(j),
  sphericalYSequence: sequence(y),
  sphericalISequence: sequence(i),
  sphericalKSequence: sequence(k),
  sphericalH1Sequence: sequence(h1),
  sphericalH2Sequence: sequence(h2),

  logBesselJ: logarithm(J),
  logBesselY: logarithm(Y),
  logBesselI: logarithm(I),
  logBesselK: logarithm(K),
  logHankel1: logarithm(H1),
  logHankel2: logarithm(H2),
  besselJRatio: ratio(J),
  besselIRatio: ratio(I),
  besselKRatio: ratio(K),
  besselJRatioSequence: ratioSequence(J),
  besselIRatioSequence: ratioSequence(I),
  besselKRatioSequence: ratioSequence(K),
  besselJOrderDerivative: orderDerivative(J),
  besselYOrderDerivative: orderDerivative(Y),
  besselIOrderDerivative: orderDerivative(I),
  besselKOrderDerivative: orderDerivative(K),
  hankel1OrderDerivative: orderDerivative(H1),
  hankel2OrderDerivative: orderDerivative(H2),
  logBesselIOrderDerivative: logOrderDerivative(I),
  logBesselKOrderDerivative: logOrderDerivative(K),
} satisfies Section;
