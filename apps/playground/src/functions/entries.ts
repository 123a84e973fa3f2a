// The functions on offer, and how each is written.
import { formatReal } from '../text/format.js';

export interface Entry {
  /** Its export, the same for the scalar function and the array twins. */
  name: string;
  group: string;
  /** For a menu, which cannot hold markup. */
  label: string;
  orders: 'real' | 'whole' | 'none';
  hasComplexArgument: boolean;
  /** The logarithm of the factor that `scaled` applies, as HTML, if it has that option. */
  exponent: string | undefined;
  /** The interval that a textbook would draw. */
  interval: readonly [from: number, to: number];
  /** The function of `variable` at an order, as HTML. */
  html(order: string, variable: string): string;
}

type Family = [name: string, symbol: string, exponent?: string];

const ZETA = '⅔<i>z</i><sup>3/2</sup>';
const [J, Y, I, K, H1, H2] = [
  '−|Im <i>z</i>|',
  '−|Im <i>z</i>|',
  '−|Re <i>z</i>|',
  '<i>z</i>',
  '−i<i>z</i>',
  'i<i>z</i>',
];

const BESSEL: Family[] = [
  ['besselJ', 'J', J],
  ['besselY', 'Y', Y],
  ['besselI', 'I', I],
  ['besselK', 'K', K],
  ['hankel1', 'H1', H1],
  ['hankel2', 'H2', H2],
];
const SPHERICAL = BESSEL.map(([, symbol, exponent]): Family => [`spherical${symbol}`, symbol.toLowerCase(), exponent]);
const AIRY: Family[] = [
  ['airyAi', 'Ai', ZETA],
  ['airyBi', 'Bi', `−|Re ${ZETA}|`],
];
const KELVIN = ['Ber', 'Bei', 'Ker', 'Kei'].map((name): Family => [`kelvin${name}`, name.toLowerCase()]);

/** What is made of a family's function. `write` is given a writer of that function, at an order and with a mark. */
interface Form {
  name(base: string): string;
  label(symbol: string): string;
  write(f: (order: string, mark?: string) => string, order: string): string;
  isScalable: boolean;
}

const BY_ORDER = '∂/∂<i>ν</i> ';
const logName = (base: string): string => `log${base[0].toUpperCase()}${base.slice(1)}`;

/** The order after one that is written as a number, or as a letter. */
function nextOrder(order: string): string {
  const next = Number(order.replace('−', '-')) + 1;
  return Number.isNaN(next) ? `${order}+1` : formatReal(next, 12);
}

const VALUE: Form = { name: (base) => base, label: (s) => s, write: (f, nu) => f(nu), isScalable: true };
const PRIME: Form = {
  name: (base) => `${base}Prime`,
  label: (s) => `${s}′`,
  write: (f, nu) => f(nu, '′'),
  isScalable: true,
};
const LOG: Form = { name: logName, label: (s) => `log ${s}`, write: (f, nu) => `log ${f(nu)}`, isScalable: false };
const RATIO: Form = {
  name: (base) => `${base}Ratio`,
  label: (s) => `Ratio of ${s}`,
  write: (f, nu) => `${f(nextOrder(nu))}/${f(nu)}`,
  isScalable: false,
};

function byOrder(form: Form): Form {
  return {
    name: (base) => `${form.name(base)}OrderDerivative`,
    label: (s) => `∂/∂ν ${form.label(s)}`,
    write: (f, nu) => BY_ORDER + form.write(f, nu),
    isScalable: form.isScalable,
  };
}

function symbolHtml(symbol: string, order: string, mark: string): string {
  if (/^[AB]i$/.test(symbol)) return symbol + mark;
  if (/^[Hh]\d$/.test(symbol)) {
    return `<i>${symbol[0]}</i><span class="scripts"><span>(${symbol[1]})${mark}</span><span>${order}</span></span>`;
  }
  return `${symbol.length === 1 ? `<i>${symbol}</i>` : symbol}${mark}<sub>${order}</sub>`;
}

function entriesOf(group: string, families: Family[], forms: Form[]): Entry[] {
  return forms.flatMap((form) =>
    families.map(([base, symbol, exponent]) => ({
      name: form.name(base),
      group,
      label: `${form.label(symbol)}  (${form.name(base)})`,
      orders: families === AIRY ? 'none' : families === SPHERICAL ? 'whole' : 'real',
      hasComplexArgument: families !== KELVIN,
      exponent: form.isScalable ? exponent : undefined,
      interval: families === AIRY ? [-15, 5] : families === KELVIN ? [0, 8] : /^[IK]$/i.test(symbol) ? [0, 4] : [0, 20],
      html: (order, variable) =>
        form.write((nu, mark = '') => `${symbolHtml(symbol, nu, mark)}(<i>${variable}</i>)`, order),
    })),
  );
}

const only = (symbols: string): Family[] => BESSEL.filter(([, symbol]) => symbols.includes(symbol));

export const CATALOGUE: Entry[] = [
  ...entriesOf('Bessel and Hankel', BESSEL, [VALUE, PRIME]),
  ...entriesOf('Airy', AIRY, [VALUE, PRIME]),
  ...entriesOf('Spherical', SPHERICAL, [VALUE, PRIME]),
  ...entriesOf('Kelvin', KELVIN, [VALUE, PRIME]),
  ...entriesOf('Logarithms', BESSEL, [LOG]),
  ...entriesOf('Ratios', only('JIK'), [RATIO]),
  ...entriesOf('Derivatives in the order', BESSEL, [byOrder(VALUE)]),
  ...entriesOf('Derivatives in the order', only('IK'), [byOrder(LOG)]),
];
