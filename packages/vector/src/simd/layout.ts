// The one memory that every SIMD kernel shares, by byte addresses. The build hands these figures to AssemblyScript.

/** An array passes through in blocks of this many points, which stay in the processor's cache. */
export const BLOCK_LENGTH = 512;

/** Padding and a store of four points reach this far. */
const ROOM = BLOCK_LENGTH + 8;

/** Points and values, interleaved if complex. The point with the index BLOCK_LENGTH is NaN, which no kernel claims. */
export const INPUT = 0;
export const OUTPUT = INPUT + 16 * ROOM;

/** Lists of points, each as 8 times its index: those that no stage has claimed yet, and those that the last one did. */
export const REST = OUTPUT + 16 * ROOM;
export const CLAIMED = REST + 4 * ROOM;

/** For each four entries of REST, which of them a region claims, and how many it claims before them. */
export const MARKS = CLAIMED + 4 * ROOM;

/** For each of the 16 subsets of four entries of a list, the bytes that hold them. */
export const SUBSETS = MARKS + 4 * ROOM;

/** Arrays that carry values from one loop of a formula to the next, for this many bytes of a list at a time. */
export const RUN_BYTES = 512;
export const SLOT_BYTES = 2 * RUN_BYTES;
export const SLOT_COUNT = 32;
export const SLOTS = SUBSETS + 256;

/** More of them, for the primitives that have several results. */
export const RESULT_COUNT = 12;
export const RESULTS = SLOTS + SLOT_COUNT * SLOT_BYTES;

/** The constants of each stage of a plan. */
export const STAGE_BYTES = 2048;
export const MOST_STAGES = 8;
export const CONSTANTS = RESULTS + RESULT_COUNT * SLOT_BYTES;

/** The kernels' fixed tables, where the build places them. */
export const FIXED_TABLES = CONSTANTS + MOST_STAGES * STAGE_BYTES;

/** The rows and cells, from the fourth page on. */
export const STORES = 196608;

/** Added to what a kernel returns if one of its values is NaN. */
export const HAS_NAN = 65536;
