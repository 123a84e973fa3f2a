// The one mechanism behind every array function of a point: plan the call, and pass the points through in blocks.
import { type Description, evaluateAtOrders } from '@amos644/amos-core/internal';
import { apartFrom, type OutputArray, readableWhileWriting } from './arrays.js';
import { type Call, checkInputs, type Signature } from './call.js';
import { theEngine } from './simd/engine.js';
import type { SimdModule } from './simd/host.js';
import { BLOCK_LENGTH } from './simd/layout.js';

/** A twin of one of amos-core's functions. The modules are those of the kernels that its plans may have. */
export interface Twin<Subject> extends Signature {
  readonly description: Description<Subject>;
  readonly subject: Subject;
  readonly modules: readonly SimdModule[];
}

const orders = /* @__PURE__ */ new Float64Array(BLOCK_LENGTH);

export function mapPoints<Subject>(call: Call<Twin<Subject>>): OutputArray {
  const { twin, pointCount, scaled, out } = call;
  const { inputs, outputs } = twin;
  const nu = typeof call.nu === 'number' ? call.nu : apartFrom(call.nu, out);
  // One block is read whole before any of it is written.
  const isOneBlock = pointCount <= BLOCK_LENGTH;
  const input = isOneBlock && ArrayBuffer.isView(call.points) ? call.points : readableWhileWriting(call.points, out);
  checkInputs(call, nu, input);

  const engine = theEngine();
  const order = typeof nu === 'number' ? nu : Number.NaN;
  const plan = engine.planner.plan(twin.description, twin.subject, order, scaled, call.parameter, isOneBlock);
  for (let start = 0; start < pointCount; start += BLOCK_LENGTH) {
    const count = Math.min(BLOCK_LENGTH, pointCount - start);
    const isWhole = input.length === inputs * count;
    engine.input.set(isWhole ? input : input.subarray(inputs * start, inputs * (start + count)));
    if (typeof nu === 'number') engine.evaluate(plan, count, twin.modules);
    else {
      orders.set(nu.length === count ? nu : nu.subarray(start, start + count));
      evaluateAtOrders(plan, engine, orders, count);
    }
    out.set(engine.outputOfLength(outputs * count), outputs * start);
  }
  return call.result;
}
