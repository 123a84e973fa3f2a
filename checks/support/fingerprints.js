// Hashes of the bits of each function's values over a fixed spread of arguments. The arguments come from whole numbers,
// so they are the same in every engine.

const SEED = 644;
const POINT_COUNT = 600;
const ORDER_COUNT = 12;
const MEMBER_COUNT = 5;

let state = SEED;

/** Park and Miller's generator. */
function uniform() {
  state = (state * 48271) % 2147483647;
  return state / 2147483647;
}

const whole = (limit) => Math.floor(limit * uniform());
const pick = (choices) => choices[whole(choices.length)];
const coordinate = () => (2 * uniform() - 1) * pick([1e-200, 1e-9, 0.1, 1, 3, 3, 10, 10, 30, 30, 100, 1e3, 1e6, 1e15]);
const order = () => pick([whole(3), whole(60), whole(20) + 0.5, 9 * uniform(), -50 * uniform(), coordinate()]);
const list = (length, draw) => Array.from({ length }, draw);

const bits = new DataView(new ArrayBuffer(8));

/** FNV-1a by words, over all the numbers in a result. Every NaN counts as one. */
function hash(result, start = 0x811c9dc5) {
  if (typeof result === 'object') return Object.values(result).reduce((sum, part) => hash(part, sum), start);
  bits.setFloat64(0, Number.isNaN(result) ? 1.5 : result);
  const mix = (sum, word) => Math.imul(sum ^ word ^ (sum >>> 15), 0x01000193);
  return mix(mix(start, bits.getInt32(0)), bits.getInt32(4));
}

/** `signature` has the function's arguments by the catalogue's names. `drawPoint` is told what the point is called. */
function callFunction({ order: orderName, parameter, point, count, options }, evaluate, drawPoint) {
  const values = [];
  if (orderName) values.push(orderName === 'n' ? whole(pick([4, 80])) : point ? order() : 300 * uniform());
  if (parameter) values.push(pick([0.1, 3, 30]) * uniform());
  if (point) values.push(drawPoint(point));
  if (count) values.push(MEMBER_COUNT);
  const scaled = options.includes('scaled') && uniform() < 0.3;
  return evaluate(...values, { scaled, n: pick([1, 1, 2, 7]) });
}

function scalarPoint(name) {
  if (name === 'k') return 1 + whole(pick([3, 30, 1e6]));
  return name !== 'z' || uniform() < 0.4 ? coordinate() : complexPoint();
}

const callScalar = (_, evaluate, signature) => callFunction(signature, evaluate, scalarPoint);

function callAmos(name, evaluate) {
  if (/gamln/.test(name)) return evaluate(Math.abs(coordinate()));
  const z = [coordinate(), coordinate()];
  if (/shch/.test(name)) return evaluate(...z);
  if (/iry/.test(name)) return evaluate(...z, whole(2), 1 + whole(2));
  const choices = list(/rati/.test(name) ? 0 : /besh/.test(name) ? 2 : 1, () => 1 + whole(2));
  return evaluate(...z, Math.abs(order()), ...choices, MEMBER_COUNT);
}

const callArray = (_, evaluate, signature) =>
  callFunction(signature, evaluate, () => list(POINT_COUNT / 2, coordinate));
const callRoutine = (_, routine) => routine(coordinate(), { ifail: 1 });

function callVectorRoutine(name, routine) {
  if (name === 'backend') return routine() === 'wasm-simd' ? 1 : 0;
  return routine(list(POINT_COUNT, coordinate), { ifail: 1 });
}

const complexPoint = () => ({ re: coordinate(), im: coordinate() });
const callAtComplexOrder = (_, evaluate) => evaluate({ re: order(), im: order() }, complexPoint());

function callTransform(name, transform) {
  const nu = 3 * uniform();
  if (name === 'hankelTransform') return transform(nu, (r) => 1 / (1 + r * r), 9 * uniform());
  const n = pick([7, 128, 150]);
  const plan = transform(nu, n, { radius: 3, from: 0.01, to: 50, bias: pick([0, 0.3]) });
  return [plan.r, plan.k, plan.forward(list(n, uniform)), plan.inverse(list(2 * n, uniform))];
}

/** For each import path: which exports are tried, how many times, and how. */
export const PLANS = {
  amos644: [/./, POINT_COUNT, callScalar],
  'amos644/amos': [/./, POINT_COUNT, callAmos],
  'amos644/complex-order': [/./, POINT_COUNT, callAtComplexOrder],
  'amos644/nag': [/^s1\d[ac][a-km-z]$/, POINT_COUNT, callRoutine],
  'amos644/vector': [/^(s1\d[a-z]{2}|backend)$/, 1, callVectorRoutine],
  'amos644/vector/real': [/./, ORDER_COUNT, callArray],
  'amos644/vector/complex': [/./, ORDER_COUNT, callArray],
  'amos644/transform': [/./, ORDER_COUNT, callTransform],
};

/** Prints a hash for each of the functions, which are given by import path and name. */
export function printFingerprints(functions, signatures) {
  const hashes = {};
  for (const [path, exports] of Object.entries(functions)) {
    const [pattern, count, call] = PLANS[path];
    for (const name of Object.keys(exports).filter((name) => pattern.test(name))) {
      state = SEED;
      hashes[`${name} of ${path}`] = hash(list(count, () => call(name, exports[name], signatures[name])));
    }
  }
  // JavaScriptCore's shell has print and no console.
  (globalThis.console?.log ?? globalThis.print)(JSON.stringify(hashes));
}
