// J, Y, I and K of complex order beside Arb, in the regions over which their accuracy is measured.
import { besselI, besselJ, besselK, besselY } from '@amos644/amos-core/complex-order';
import { TIMED_REGIONS } from '../../../packages/amos-core/scripts/accuracy/complex-order/regions.js';
import { compileWithArb } from '../../../packages/amos-core/scripts/accuracy/oracle.js';
import { compareWithPrograms, type Program, startProgram, type Task } from '../peers/program.js';
import type { Context, Suite } from '../suite.js';
import { ownLoop } from '../timing.js';

const FUNCTIONS = [
  ['J', besselJ],
  ['Y', besselY],
  ['I', besselI],
  ['K', besselK],
] as const;

/** Arb takes milliseconds for a value at a large order. */
const COUNT = 50;

async function startArb(): Promise<Program | undefined> {
  try {
    return await startProgram(compileWithArb('arb-peer', [new URL('../../peers/arb_peer.c', import.meta.url)]));
  } catch {
    return undefined;
  }
}

function tasksOf({ random }: Context): Task[] {
  return Object.entries(TIMED_REGIONS).flatMap(([region, draw]) =>
    FUNCTIONS.map(([fn, f]) => {
      const drawn = Array.from({ length: COUNT }, () => draw(random, fn));
      const [nu, z] = [0, 1].map((k) => Float64Array.from(drawn.flatMap((pair) => [pair[k].re, pair[k].im])));
      const body =
        'const w = f({ re: nu[2 * i], im: nu[2 * i + 1] }, { re: z[2 * i], im: z[2 * i + 1] }); out[0] = w.re; out[1] = w.im;';
      const run = ownLoop(COUNT, body, { f, nu, z, out: new Float64Array(2) });
      return { label: `bessel${fn}, ${region}`, peerFunction: `bessel${fn}`, points: { count: COUNT, nu, z }, run };
    }),
  );
}

export const complexOrder: Suite = async (context) => {
  const arb = await startArb();
  if (!arb) context.missing('Arb', 'install a C compiler and libflint-arb-dev');
  return compareWithPrograms(context, arb ? [arb] : [], tasksOf(context));
};
