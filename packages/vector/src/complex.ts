// Functions over arrays of complex points, interleaved: re, im, re, im, …
export type { ArrayOptions, DerivativeOptions, OutputOptions, SequenceOptions } from '@amos644/amos-core/internal';
export type { NumberArray } from './arrays.js';
export * from './complex.generated.js';
export type { Float32Options, Float32OutputOptions, Float32SequenceOptions } from './options.js';
