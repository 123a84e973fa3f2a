// Functions over arrays of real points. A value that is not real is NaN.
export type { ArrayOptions, DerivativeOptions, OutputOptions, SequenceOptions } from '@amos644/amos-core/internal';
export type { NumberArray } from './arrays.js';
export type { Float32Options, Float32OutputOptions, Float32SequenceOptions } from './options.js';
export * from './real.generated.js';
