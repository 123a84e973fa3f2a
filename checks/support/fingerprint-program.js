import { ENTRIES } from '@amos644/catalogue';
import { PLANS } from './fingerprints.js';

const SIGNATURES = JSON.stringify(
  Object.fromEntries(ENTRIES.map(({ name, twins, display, ...signature }) => [name, signature])),
);

/** The text of a program that prints the fingerprints of every function, or of one. It belongs beside fingerprints.mjs. */
export function fingerprintProgram(name, path) {
  const paths = path ? [path] : Object.keys(PLANS);
  const imports = paths.map((from, i) => `import ${name ? `{ ${name} }` : `* as all${i}`} from '${from}';`);
  const functions = paths.map((from, i) => `'${from}': ${name ? `{ ${name} }` : `all${i}`}`);
  const call = `printFingerprints({ ${functions} }, ${SIGNATURES});`;
  return `import { printFingerprints } from './fingerprints.mjs'; ${imports.join(' ')} ${call}`;
}
