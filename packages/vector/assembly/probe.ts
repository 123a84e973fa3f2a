// AssemblyScript. The one module that is not a kernel. Compiling it also shows whether the host has SIMD.
import { imaginaryParts, padRest, realParts, realPoints } from './block';
import { REST } from './layout';

function normsAt(at: i32, inputs: i32): v128 {
  if (inputs === 1) return f64x2.mul(realPoints(REST, at, false), realPoints(REST, at, false));
  const x = realParts(REST, at, false);
  const y = imaginaryParts(REST, at, false);
  return f64x2.add(f64x2.mul(x, x), f64x2.mul(y, y));
}

/** The largest |z|² among the points in this many bytes of REST, not counting NaN. */
export function evaluate(left: i32, inputs: i32): f64 {
  let largest = f64x2.splat(0);
  padRest(left);
  for (let at = 0; at < left; at += 8) largest = f64x2.pmax(largest, normsAt(at, inputs));
  return max(f64x2.extract_lane(largest, 0), f64x2.extract_lane(largest, 1));
}
