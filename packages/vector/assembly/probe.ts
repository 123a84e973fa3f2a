// AssemblyScript. The one module that is not a kernel. Compiling it also shows whether the host has SIMD.
import { INPUT } from './layout';

function normsAt(at: i32, isComplex: v128): v128 {
  const squares = f64x2.mul(v128.load(at, INPUT), v128.load(at, INPUT));
  return f64x2.add(squares, v128.and(v128.shuffle<f64>(squares, squares, 1, 0), isComplex));
}

/** The largest |z|² in this many bytes of the input, not counting NaN. It puts zeros after them. */
export function evaluate(bytes: i32, inputs: i32): f64 {
  const isComplex = i32x4.splat(1 - inputs);
  let first = f64x2.splat(0);
  let second = first;
  v128.store(bytes, first, INPUT);
  v128.store(bytes, first, INPUT + 16);
  for (let at = 0; at < bytes; at += 32) {
    first = f64x2.pmax(first, normsAt(at, isComplex));
    second = f64x2.pmax(second, normsAt(at + 16, isComplex));
  }
  first = f64x2.pmax(first, second);
  return max(f64x2.extract_lane(first, 0), f64x2.extract_lane(first, 1));
}
