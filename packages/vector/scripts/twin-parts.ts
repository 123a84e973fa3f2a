// What a twin's generated code must import: the exports of amos-core that describe it, and the modules of its kernels.
import * as internal from '@amos644/amos-core/internal';
import type { TwinEntry } from '@amos644/catalogue';
import * as simd from '../src/simd/modules.generated.js';

const EXPORT_NAMES = new Map<unknown, string>(Object.entries(internal).map(([name, value]) => [value, name]));

const MODULE_NAMES = new Map(
  Object.entries(simd).flatMap(([name, module]) => (typeof module === 'object' ? [[module.name, name]] : [])),
);

/** Orders on both sides of every border between plans: whole, half and neither, from 0 to 10⁷ and of either sign. */
const SAMPLE_ORDERS = [0, 1e-9, 1, 2, 3, 5, 10, 20, 40, 70, 100, 200, 500, 1e3, 1e4, 1e5, 1e7]
  .flatMap((nu) => [nu, nu + 0.3, nu + 0.5])
  .flatMap((nu) => [nu, 0 - nu]);

const SAMPLE_PARAMETERS = [1, 0, 2, 30, 1e3, 1e6];

const planner = new internal.Planner(new internal.Tables(new ArrayBuffer(internal.TABLES_BYTES), 0));

function kernelsOf(stages: readonly internal.Stage[]): string[] {
  return stages.flatMap(({ kernel, parts }) => [kernel.name, ...parts.flatMap(kernelsOf)]);
}

/** The kernels that a twin's plans may have are found by making the plans. */
function modulesOf({ name, order, parameter, options, source }: TwinEntry): string[] {
  if (!('description' in source)) return [];
  const orders = order ? SAMPLE_ORDERS.filter((nu) => order === 'nu' || (Number.isInteger(nu) && nu >= 0)) : [0];
  const kernels = new Set<string>();
  for (const nu of orders) {
    for (const scaled of options.includes('scaled') ? [false, true] : [false]) {
      for (const second of parameter ? SAMPLE_PARAMETERS : options.includes('n') ? [1, 2] : [1]) {
        const { stages } = planner.plan(source.description, source.subject, nu, scaled, second, false);
        for (const kernel of kernelsOf(stages)) kernels.add(kernel);
      }
    }
  }
  return [...kernels].map((kernel) => {
    const module = MODULE_NAMES.get(kernel);
    if (!module) throw new Error(`The kernel ${kernel} of ${name} has no SIMD module`);
    return module;
  });
}

export interface TwinParts {
  /** The fields of its source, as code. */
  readonly fields: string[];
  /** The names that those import from amos-core. */
  readonly imports: string[];
  readonly modules: string[];
}

export function partsOf(twin: TwinEntry): TwinParts {
  const imports: string[] = [];
  const fields = Object.entries(twin.source).map(([field, part]) => {
    if (Object(part) !== part) return `${field}: ${JSON.stringify(part)}`;
    const name = EXPORT_NAMES.get(part);
    if (!name) throw new Error(`The ${field} of ${twin.name} is not an export of amos-core's /internal`);
    imports.push(name);
    return `${field}: ${name}`;
  });
  return { fields, imports, modules: modulesOf(twin) };
}
