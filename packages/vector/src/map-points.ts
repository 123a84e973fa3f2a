// The one mechanism behind every array function of a point: plan the call, and pass the points through in blocks.
import { type Description, evaluateAtOrders } from '@amos644/amos-core/internal';
import { apartFrom, type OutputArray, readableWhileWriting } from './arrays.js';
import { type Call, checkInputs, type Signature } from './call.js';
import { theEngine } from './simd/engine.js';
import type { SimdModule } from './simd/host.js';
import { BLOCK_LENGTH } from './simd/layout.js';

/** A shorter array does not repay the compiling of a kernel, nor the copying of its constants. */
const LEAST_SIMD_COUNT = 16;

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
  const input = readableWhileWriting(call.points, out);
  checkInputs(call, nu, input);

  const engine = theEngine();
  const plan = engine.planner.plan(
    twin.description,
    twin.subject,
    typeof nu === 'number' ? nu : Number.NaN,
    scaled,
    call.parameter,
  );
  const isLoaded = pointCount >= LEAST_SIMD_COUNT && plan.stages.length > 0 && engine.load(plan.stages, twin.modules);
  const wholeBlock = engine.output.subarray(0, outputs * BLOCK_LENGTH);
  for (let start = 0; start < pointCount; start += BLOCK_LENGTH) {
    const count = Math.min(BLOCK_LENGTH, pointCount - start);
    engine.input.set(input.subarray(inputs * start, inputs * (start + count)));
    if (typeof nu === 'number') engine.evaluate(plan, count, isLoaded);
    else {
      orders.set(nu.subarray(start, start + count));
      evaluateAtOrders(plan, engine, orders, count);
    }
    out.set(count === BLOCK_LENGTH ? wholeBlock : wholeBlock.subarray(0, outputs * count), outputs * start);
  }
  return call.result;
}
