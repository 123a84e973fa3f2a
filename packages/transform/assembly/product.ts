// The SIMD form of `multiplyStrips` in src/plans/symmetric-matrix.ts, in AssemblyScript. The arguments are byte addresses.

export function multiplyStrips(matrix: usize, x: usize, y: usize, bytes: usize): void {
  for (let row: usize = 0; row < bytes; row += 32) {
    const x0 = v128.load64_splat(x + row, 0);
    const x1 = v128.load64_splat(x + row, 8);
    const x2 = v128.load64_splat(x + row, 16);
    const x3 = v128.load64_splat(x + row, 24);
    let sum0 = f64x2.splat(0);
    let sum1 = sum0;
    let sum2 = sum0;
    let sum3 = sum0;
    for (let column: usize = 0; column < row + 32; column += 16, matrix += 64) {
      const a0 = v128.load(matrix, 0);
      const a1 = v128.load(matrix, 16);
      const a2 = v128.load(matrix, 32);
      const a3 = v128.load(matrix, 48);
      const pair = v128.load(x + column);
      sum0 = f64x2.add(sum0, f64x2.mul(a0, pair));
      sum1 = f64x2.add(sum1, f64x2.mul(a1, pair));
      sum2 = f64x2.add(sum2, f64x2.mul(a2, pair));
      sum3 = f64x2.add(sum3, f64x2.mul(a3, pair));
      const upper = f64x2.add(f64x2.mul(a0, x0), f64x2.mul(a1, x1));
      const lower = f64x2.add(f64x2.mul(a2, x2), f64x2.mul(a3, x3));
      v128.store(y + column, f64x2.add(v128.load(y + column), f64x2.add(upper, lower)));
    }
    addLanes(y + row, sum0);
    addLanes(y + row + 8, sum1);
    addLanes(y + row + 16, sum2);
    addLanes(y + row + 24, sum3);
  }
}

function addLanes(address: usize, sum: v128): void {
  store<f64>(address, load<f64>(address) + (f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1)));
}
