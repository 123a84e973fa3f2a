// The functions of orders 0 and 1 are for pages that count their bytes.
import { describe, expect, test } from 'vitest';
import { bundleSize } from '../support/bundle-size.js';
import { BUNDLERS } from '../support/bundlers.js';
import { createLinkedProject, temporaryFolder } from '../support/projects.js';

const folder = temporaryFolder();
createLinkedProject(folder);

const IMPORTS = ['besselJ0, besselJ1, jinc', 'besselY0', 'besselY1', 'besselI0', 'besselI1', 'besselK0', 'besselK1'];

describe.each(Object.keys(BUNDLERS))('with %s', (bundler) => {
  test.for(IMPORTS)('%s is at most 7 kB', async (names, { annotate }) => {
    const size = await bundleSize(folder, names, 'amos644', bundler);
    await annotate(`${size} bytes`);
    expect(size).toBeLessThanOrEqual(7000);
  });
});
