// The plan of the reference: a page for each import path, and on it a section for each family of exports.

/** A title, and the names that belong under it. An export goes to the first section that matches it. */
export type Section = readonly [title: string, names: RegExp];

export interface Page {
  /** The file's name, without `.md`. */
  readonly name: string;
  readonly title: string;
  /** The source of the entry point, under packages/ and without `.ts`. */
  readonly entry: string;
  /** The import path in the root package, and the one in the package that holds the code. */
  readonly paths: readonly [root: string, own: string];
  readonly introduction: string;
  readonly sections: readonly Section[];
  /** Whether its functions are twins of the scalar ones, which are listed and not described again. */
  readonly isIndex?: boolean;
}

const FAMILIES: Section[] = [
  ['Bessel and Hankel functions', /^(bessel[JYIK]|hankel[12])$/],
  ['Derivatives in z', /^(bessel[JYIK]|hankel[12])Prime$/],
  ['Derivatives in the order', /^(?!matern).*OrderDerivative$/],
  ['Sequences of orders', /^(bessel[JYIK]|hankel[12])Sequence$/],
  ['Orders 0 and 1', /^(bessel[JYIK][01]|jinc)$/],
  ['Logarithms', /^log(?!Marcum)/],
  ['Ratios', /Ratio/],
  ['Airy functions', /^airy(?!.*Zero)/],
  ['Spherical functions', /^spherical/],
  ['Kelvin functions', /^kelvin/],
  ['Struve functions', /^struve/],
  ['Integrals', /Integral$/],
  ['The Matérn correlation', /^matern/],
  ['Marcum functions', /[mM]arcum/],
  ['Zeros', /Zeros?$/],
];

export const PAGES: Page[] = [
  {
    name: 'functions',
    title: 'Scalar functions',
    entry: 'amos-core/src/index',
    paths: ['amos644', '@amos644/amos-core'],
    introduction: `The order \`nu\`, written ν in the formulas, is any real number. In a signature, \`Z\` is the type of the
argument, which is \`number\` or \`Complex\`, and the result \`ValueAt<Z>\` is of the same kind. The
[guide to the functions](../functions.md) has the branch cut, the special values and the errors that all of them share.`,
    sections: FAMILIES,
  },
  {
    name: 'complex-order',
    title: 'Functions of complex order',
    entry: 'amos-core/src/complex-order',
    paths: ['amos644/complex-order', '@amos644/amos-core/complex-order'],
    introduction: `The order \`nu\` and the argument \`z\` are each a number or a \`Complex\`, and the result is always a
\`Complex\`. The branch cut and the scaling are those of the [scalar functions](functions.md).`,
    sections: FAMILIES,
  },
  {
    name: 'real-arrays',
    title: 'Functions of real arrays',
    entry: 'vector/src/real',
    paths: ['amos644/vector/real', '@amos644/vector/real'],
    introduction: `Each function evaluates the scalar function of the same name at every point of the array \`x\`, and links
to its definition. The order is one number, or an array with one for each point. The Hankel functions give two numbers for
each value, re and im. [Arrays and threads](../arrays.md) explains the layout and the options.

\`\`\`ts
import { besselK } from 'amos644/vector/real';

besselK(2.5, [1, 1000], { scaled: true }); // => [8.773198…, 0.039752…]
\`\`\``,
    sections: FAMILIES,
    isIndex: true,
  },
  {
    name: 'complex-arrays',
    title: 'Functions of complex arrays',
    entry: 'vector/src/complex',
    paths: ['amos644/vector/complex', '@amos644/vector/complex'],
    introduction: `Each function evaluates the scalar function of the same name at every point of the array \`z\`, and links
to its definition. The real and imaginary parts of the points alternate in \`z\`, and so do those of the values. The order is
one number, or an array with one for each point. [Arrays and threads](../arrays.md) explains the options.

\`\`\`ts
import { besselJ } from 'amos644/vector/complex';

// J₀ at the two points 1 + i and 2i
besselJ(0, [1, 1, 0, 2]); // => [0.937608…, -0.496529…, 2.279585…, 0]
\`\`\``,
    sections: FAMILIES,
    isIndex: true,
  },
  {
    name: 'pool',
    title: 'The pool of threads',
    entry: 'vector/src/parallel',
    paths: ['amos644/vector/parallel', '@amos644/vector/parallel'],
    introduction: `A pool runs the functions of [real](real-arrays.md) and [complex](complex-arrays.md) arrays on several
threads. [Arrays and threads](../arrays.md#the-pool) says how it behaves.`,
    sections: [['Making a pool', /^createPool$/]],
  },
  {
    name: 'transforms',
    title: 'Hankel transforms',
    entry: 'transform/src/index',
    paths: ['amos644/transform', '@amos644/transform'],
    introduction: `Every form computes F(k) = ∫ f(r) J_ν(kr) r dr from 0 to ∞. The [guide](../transforms.md) says which
form to use and how to choose a grid.`,
    sections: [
      ['The transform of a function', /^hankelTransform$/],
      ['Plans for samples', /^create/],
    ],
  },
  {
    name: 'nag',
    title: 'NAG-style scalar routines',
    entry: 'nag-api/src/index',
    paths: ['amos644/nag', '@amos644/nag-api'],
    introduction: `These routines have the names, the order of arguments and the error codes of the NAG Library's. The
guides to the [complex](../nag.md) and the [real](../nag-real.md) routines say how a failure is reported.`,
    sections: [
      ['Functions of a complex argument', /^s1[78][dg]/],
      ['Zeros', /^s17al$/],
      ['Bessel and Airy functions of a real argument', /^s1[78]/],
      ['Kelvin functions', /^s19/],
      ['Failures', /^(NagError|setErrorOutput)$/],
    ],
  },
  {
    name: 'nag-vector',
    title: 'NAG-style vector routines',
    entry: 'vector/src/index',
    paths: ['amos644/vector', '@amos644/vector'],
    introduction: `Each routine evaluates one of the [scalar routines](nag.md) over an array of real points. The
[guide](../nag-real.md#vector-routines) explains the options and the codes.`,
    sections: [
      ['The C interface', /^s17awc$/],
      ['Bessel and Airy functions', /^s1[78]/],
      ['Kelvin functions', /^s19/],
      ['The back end', /^backend$/],
    ],
  },
  {
    name: 'amos',
    title: 'The calls of Algorithm 644',
    entry: 'amos-core/src/amos',
    paths: ['amos644/amos', '@amos644/amos-core/amos'],
    introduction: `These are the subroutines of Amos's Fortran package, for programs that are being ported. The argument is
z = zr + i·zi, and a sequence has the orders fnu, …, fnu + n − 1. The [guide](../nag.md#the-calls-of-algorithm-644) explains
the flags \`ierr\` and \`nz\`.`,
    sections: [
      ['Double precision', /^[zd]/],
      ['Single precision', /^[cg]/],
    ],
  },
  {
    name: 'complex',
    title: 'Complex arithmetic',
    entry: 'complex/src/index',
    paths: ['amos644/complex', '@amos644/complex'],
    introduction: `No function overflows or underflows on the way to a result that fits. "The paper" is Amos's on Algorithm
644. The [package's README](../../packages/complex/README.md) has the conventions and the error bounds.`,
    sections: [
      ['Making and converting numbers', /^(complex|fromPolar|(de)?interleave)$/],
      ['Arithmetic', /^(add|sub|mul|div|neg|conj|abs|arg)$/],
      ['Elementary functions', /^[a-z]/],
    ],
  },
  {
    name: 'machine',
    title: 'Machine constants',
    entry: 'machine/src/index',
    paths: ['amos644/machine', '@amos644/machine'],
    introduction: `These are the constants of IEEE 754 arithmetic and of 32-bit integers, and the limits that Amos's paper on
Algorithm 644 derives from them. The [package's README](../../packages/machine/README.md) has the formulas for the limits.`,
    sections: [
      ['By Fortran index', /mach$/],
      ['The limits of Algorithm 644', /^(DOUBLE|SINGLE)$/],
      ['By name', /^[A-Z\d_]+$/],
    ],
  },
];
