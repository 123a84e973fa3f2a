// The one memory that every SIMD kernel shares, by byte addresses. The build hands these figures to AssemblyScript.

/** An array passes through in blocks of this many points, which stay in the processor's cache. */
export const BLOCK_LENGTH = 512;

/** Padding and a store of four points reach this far. */
const ROOM = BLOCK_LENGTH + 8;

/** Points and values, interleaved if complex. The point with the index BLOCK_LENGTH is NaN, which no kernel claims. */
export const INPUT = 0;
export const OUTPUT = INPUT + 16 * ROOM;

/** The values of the two parts of a combining stage. */
export const PART_BYTES = 16 * ROOM;
export const PARTS = OUTPUT + 16 * ROOM;

/** Lists of points, each as 8 times its index: those that no stage has claimed yet, and those that the last one did. */
export const REST = PARTS + 2 * PART_BYTES;
export const CLAIMED = REST + 4 * ROOM;

/** The list of all points, and copies of REST: while a stage runs again, and while a part runs. */
export const ALL_POINTS = CLAIMED + 4 * ROOM;
export const SAVED_REST = ALL_POINTS + 4 * ROOM;
export const REST_OF_WHOLE = SAVED_REST + 4 * ROOM;

/** For each four entries of REST, which of them a region claims, and how many it claims before them. */
export const MARKS = REST_OF_WHOLE + 4 * ROOM;

/** For each of the 16 subsets of four entries of a list, the bytes that hold them. */
export const SUBSETS = MARKS + 4 * ROOM;

/** Arrays that carry values from one loop of a formula to the next, for this many bytes of a list at a time. */
export const RUN_BYTES = 512;
export const SLOT_BYTES = 2 * RUN_BYTES;
export const SLOT_COUNT = 32;
export const SLOTS = SUBSETS + 256;

/** More of them, for the primitives that have several results. */
export const RESULT_COUNT = 14;
export const RESULTS = SLOTS + SLOT_COUNT * SLOT_BYTES;

/** The kernels' fixed tables, where the build places them. */
export const FIXED_TABLES = RESULTS + RESULT_COUNT * SLOT_BYTES;

/** The constants of recent stages, and the most that one may have. */
export const CONSTANTS = 196608;
export const CONSTANTS_END = 458752;
export const STAGE_BYTES = 2048;

/** The rows and cells. */
export const STORES = CONSTANTS_END;

/** Added to what a kernel returns if one of its values is NaN. */
export const HAS_NAN = 65536;
