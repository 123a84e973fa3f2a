import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { checkTypes, runBothWays } from '../support/consumer.js';
import { copyRepository, createProject, run, temporaryFolder } from '../support/projects.js';

const SPECIFIERS = [
  '',
  '/amos',
  '/complex-order',
  '/complex',
  '/machine',
  '/nag',
  '/vector',
  '/vector/real',
  '/vector/complex',
]
  .concat('/vector/parallel', '/transform')
  .map((subpath) => `amos644${subpath}`);

const repository = temporaryFolder();
const project = temporaryFolder();

beforeAll(() => copyRepository(repository));

describe('npm install of the git URL', () => {
  beforeAll(async () => {
    createProject(project);
    await run(project, 'npm', 'install', '--no-audit', '--no-fund', `git+${pathToFileURL(repository)}`);
  });

  test('installs one package and the FFT', () => {
    expect(readdirSync(join(project, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
      'amos644',
      'fft.js',
    ]);
  });

  test('gives every subpath, the SIMD kernel, the pool and one NagError', async () => {
    const results = await runBothWays(
      project,
      `const [core, amos, anyOrder, complex, machine, nag, vector, real, arrays, parallel, transform] =
         await Promise.all(${JSON.stringify(SPECIFIERS)}.map(load));
       const thrown = await (async () => vector.s17aw([1], { n: -1 }))().catch((error) => error);
       const pooled = await parallel.createPool().complex.besselJ(0, [1, 1]);
       const plan = transform.createLogHankelTransform(0, 6, { from: 1, to: 2 });
       return {
         roundTrip: plan.inverse(plan.forward(plan.r))[0],
         exact: [complex.abs({ re: 3, im: 4 }), machine.i1mach(14), vector.backend(), thrown instanceof nag.NagError],
         j0: [core.besselJ(0, { re: 1, im: 1 }).im, amos.zbesj(1, 1, 0, 1, 1).cyi[0], arrays.besselJ(0, [1, 1])[1], pooled[1], anyOrder.besselJ(0, { re: 1, im: 1 }).im],
         aiPrime: [nag.s17aj(1).f, vector.s17aw([1]).f[0], real.airyAiPrime([1])[0]],
       };`,
    );
    // From mpmath.
    const expected = {
      roundTrip: expect.closeTo(1, 13),
      exact: [5, 53, 'wasm-simd', true],
      j0: Array(5).fill(expect.closeTo(-0.4965299476091221, 14)),
      aiPrime: Array(3).fill(expect.closeTo(-0.1591474412967932, 14)),
    };
    expect(results).toEqual([expected, expected]);
  });

  test('has types under every module resolution', () =>
    checkTypes(
      project,
      SPECIFIERS,
      `import { besselJ } from 'amos644';
       import type { Complex } from 'amos644/complex';
       export const right: Complex = besselJ(0, { re: 1, im: 1 });
       // @ts-expect-error: the value is complex, not any
       export const wrong: number = besselJ(0, { re: 1, im: 1 });`,
    ));
});

test('npm install in a fresh clone builds it, and leaves git nothing to report', async () => {
  await run(repository, 'npm', 'install', '--no-audit', '--no-fund');
  const program = "require('amos644').besselJ(0, 0)";
  expect(await run(repository, 'node', '--print', program)).toBe('1\n');
  expect(await run(repository, 'git', 'status', '--porcelain')).toBe('');
});
