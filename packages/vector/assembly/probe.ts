// AssemblyScript. The one module that is not a kernel. Compiling it also shows whether the host has SIMD.
import { areAdjacent } from './block';
import { INPUT, REST } from './layout';

/** The squares of two numbers of the input. */
function squaresAt(at: i32): v128 {
  const numbers = v128.load(at, INPUT);
  return f64x2.mul(numbers, numbers);
}

/** |z|² of the real or complex points among four numbers of the input. */
function normsAt(at: i32, inputs: i32, largest: v128): v128 {
  const a = squaresAt(at);
  const b = squaresAt(at + 16);
  if (inputs === 1) return f64x2.pmax(f64x2.pmax(largest, a), b);
  return f64x2.pmax(largest, f64x2.add(v128.shuffle<f64>(a, b, 0, 2), v128.shuffle<f64>(a, b, 1, 3)));
}

/** The largest |z|² among the points in this many bytes of REST, not counting NaN. */
export function evaluate(left: i32, inputs: i32): f64 {
  let largest = f64x2.splat(0);
  if (areAdjacent(left)) {
    for (let at = 0; at < 2 * inputs * left; at += 32) largest = normsAt(at, inputs, largest);
    return max(f64x2.extract_lane(largest, 0), f64x2.extract_lane(largest, 1));
  }
  for (let at = 0; at < left; at += 4) {
    const squares = squaresAt(inputs * load<i32>(at, REST));
    largest = f64x2.pmax(
      largest,
      inputs === 1 ? squares : f64x2.add(squares, v128.shuffle<f64>(squares, squares, 1, 0)),
    );
  }
  return f64x2.extract_lane(largest, 0);
}
