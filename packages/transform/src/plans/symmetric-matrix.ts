// A symmetric matrix of which only the lower triangle is kept, and its product with a vector.
//
// The rows are padded to a multiple of four, and kept in strips of four that end with their square on the diagonal. Within a strip
// come two columns of each row in turn, in the order that the product reads them. Each entry is used twice, as it is and transposed,
// so those of the diagonal squares are halved.
import type { LinearMap } from './plan.js';
import { PRODUCT_BYTES } from './product.generated.js';

const STRIP = 4;
const PAGE_BYTES = 65536;

/** A smaller matrix does not repay a WebAssembly memory of its own. */
const LEAST_SIMD_SIZE = 128;

type SimdProduct = (matrix: number, x: number, y: number, bytes: number) => void;

declare const WebAssembly: {
  Memory: new (limits: { initial: number; maximum: number }) => { readonly buffer: ArrayBuffer };
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { readonly exports: { readonly multiplyStrips: SimdProduct } };
};

let module: object | undefined;

/** Undefined where WebAssembly is missing or forbidden, or has no more memories to give. */
function createSimd(bytes: number): { buffer: ArrayBuffer; multiply: SimdProduct } | undefined {
  try {
    module ??= new WebAssembly.Module(new Uint8Array(PRODUCT_BYTES));
    const pages = Math.ceil(bytes / PAGE_BYTES);
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    const { exports } = new WebAssembly.Instance(module, { env: { memory } });
    return { buffer: memory.buffer, multiply: exports.multiplyStrips };
  } catch {
    return undefined;
  }
}

/** y ← y + matrix·x. It adds in the order of assembly/product.ts, with a lane for the even columns and one for the odd. */
function multiplyStrips(matrix: Float64Array, x: Float64Array, y: Float64Array): void {
  for (let row = 0, start = 0; row < x.length; row += STRIP, start += STRIP * row) {
    const [x0, x1, x2, x3] = [x[row], x[row + 1], x[row + 2], x[row + 3]];
    const totals = [0, 0, 0, 0];
    for (let lane = 0; lane < 2; lane++) {
      let [sum0, sum1, sum2, sum3] = [0, 0, 0, 0];
      for (let column = lane, at = start + lane; column < row + STRIP; column += 2, at += 2 * STRIP) {
        const a0 = matrix[at];
        const a1 = matrix[at + 2];
        const a2 = matrix[at + 4];
        const a3 = matrix[at + 6];
        sum0 += a0 * x[column];
        sum1 += a1 * x[column];
        sum2 += a2 * x[column];
        sum3 += a3 * x[column];
        y[column] += a0 * x0 + a1 * x1 + (a2 * x2 + a3 * x3);
      }
      for (const [i, sum] of [sum0, sum1, sum2, sum3].entries()) totals[i] += sum;
    }
    for (let i = 0; i < STRIP; i++) y[row + i] += totals[i];
  }
}

/** Lays out scale·factors[i]·factors[j]. */
function fillProducts(matrix: Float64Array, factors: Float64Array, scale: number): void {
  for (let row = 0, at = 0; row < factors.length; row += STRIP) {
    const [f0, f1, f2, f3] = factors.subarray(row, row + STRIP);
    for (let column = 0; column < row + STRIP; column += 2, at += 2 * STRIP) {
      const even = scale * factors[column];
      const odd = scale * factors[column + 1];
      matrix[at] = f0 * even;
      matrix[at + 1] = f0 * odd;
      matrix[at + 2] = f1 * even;
      matrix[at + 3] = f1 * odd;
      matrix[at + 4] = f2 * even;
      matrix[at + 5] = f2 * odd;
      matrix[at + 6] = f3 * even;
      matrix[at + 7] = f3 * odd;
    }
  }
}

/** The matrix of g(scale·factors[i]·factors[j]), where `evaluate` replaces each number of an array by its g. */
export function symmetricMatrix(
  factors: Float64Array,
  scale: number,
  evaluate: (entries: Float64Array) => void,
): LinearMap {
  const n = factors.length;
  const size = STRIP * Math.ceil(n / STRIP);
  const count = (size * (size + STRIP)) / 2;
  const bytes = 8 * (count + 2 * size);
  const simd = size >= LEAST_SIMD_SIZE ? createSimd(bytes) : undefined;
  const buffer = simd?.buffer ?? new ArrayBuffer(bytes);
  const input = new Float64Array(buffer, 0, size);
  const output = new Float64Array(buffer, 8 * size, size);
  const matrix = new Float64Array(buffer, 16 * size, count);

  // The padding repeats a factor, at which g is finite, and meets only zeros in the input.
  output.fill(factors[0]).set(factors);
  fillProducts(matrix, output, scale);
  evaluate(matrix);
  for (let columns = STRIP, end = 0; columns <= size; columns += STRIP) {
    end += STRIP * columns;
    for (let at = end - STRIP * STRIP; at < end; at++) matrix[at] /= 2;
  }

  const apply = (): void => {
    output.fill(0);
    if (simd) simd.multiply(matrix.byteOffset, input.byteOffset, output.byteOffset, input.byteLength);
    else multiplyStrips(matrix, input, output);
  };
  return { input, output, apply };
}
