// Where the polynomials that arrays are read from are kept between calls: rows for real points, cells for complex ones.
//
// A polynomial is filled when a point first needs it, always in the same way, and is found again by a whole-number key.
// When a store is full, some polynomial makes room. So what is kept changes the time of a call, and never a value.

import { CELL_LENGTH } from '../arithmetic/taylor.js';

/** A row has the real coefficients of a polynomial of degree 15: two lines of the processor's cache. */
export const TABLE_ROW_LENGTH = 16;

/** A key's last bits are its place in the directory. With nine places for a polynomial, few share one. */
export const DIRECTORY_LENGTH = 262144;

/** New polynomials take this many slots in a run, so that those of one function lie together. */
const RUN_LENGTH = 64;

/**
 * The first slots, and the negative keys, are for a plan that serves one short call. The next such plan has the same ones, which
 * are then in the processor's cache: fetching fresh memory would take half as long as filling it.
 */
const FLEETING_SLOTS = 1024;

/** A linear congruential generator. Only its leading bits are random. */
function nextRandom(seed: number): number {
  return (Math.imul(seed, 1664525) + 1013904223) & 0x3fffffff;
}

export class Store {
  /** Slot 0 holds NaN, and stands for any polynomial that is missing. */
  readonly coefficients: Float64Array;
  /** For each slot, the key of its polynomial. */
  readonly keys: Int32Array;
  /** For each place, a slot. */
  readonly directory: Uint16Array;
  private nextSlot = FLEETING_SLOTS;
  /** How many slots the present plan has taken, or −1 if it is not fleeting. */
  private fleetingCount = -1;
  private hasFilled = false;
  private seed = 1;
  /** `nextSlot` and `seed` when the present plan took over. */
  private markedSlot = 0;
  private markedSeed = 0;

  /** @param buffer has zeros from `start` on. */
  constructor(
    buffer: ArrayBuffer,
    start: number,
    private readonly capacity: number,
    readonly slotLength: number,
  ) {
    this.coefficients = new Float64Array(buffer, start, capacity * slotLength).fill(Number.NaN, 0, slotLength);
    this.keys = new Int32Array(buffer, start + this.coefficients.byteLength, capacity);
    this.directory = new Uint16Array(buffer, this.keys.byteOffset + this.keys.byteLength, DIRECTORY_LENGTH);
  }

  get end(): number {
    return this.directory.byteOffset + this.directory.byteLength;
  }

  /** Another plan takes over. In a full store it reuses the slots that the last one took, unless those are to be kept. */
  changePlan(keepsLast: boolean, isFleeting: boolean): void {
    for (let slot = Math.min(this.fleetingCount, FLEETING_SLOTS - 1); slot > 0; slot--) this.keys[slot] = 0;
    this.fleetingCount = isFleeting ? 0 : -1;
    if (keepsLast || this.markedSlot === 0) {
      this.markedSlot = this.hasFilled ? this.nextSlot : 0;
      this.markedSeed = this.seed;
    } else {
      this.nextSlot = this.markedSlot;
      this.seed = this.markedSeed;
    }
  }

  private nextLastingSlot(): number {
    if (this.nextSlot === this.capacity) this.hasFilled = true;
    if (this.hasFilled && this.nextSlot % RUN_LENGTH === 0) {
      // A run at random: taking the oldest would lose everything to a loop that needs a little more than there is.
      this.seed = nextRandom(this.seed);
      const runs = ((this.capacity - FLEETING_SLOTS) / RUN_LENGTH) | 0;
      this.nextSlot = FLEETING_SLOTS + RUN_LENGTH * ((this.seed >> 14) % runs);
    }
    return this.nextSlot++;
  }

  /** Gives the key a slot, and returns where its coefficients start. */
  take(key: number): number {
    const slot = this.fleetingCount < 0 ? this.nextLastingSlot() : 1 + (this.fleetingCount++ % (FLEETING_SLOTS - 1));
    this.keys[slot] = key;
    this.directory[key & (DIRECTORY_LENGTH - 1)] = slot;
    return slot * this.slotLength;
  }
}

/** The slot of a key, or 0. @inline */
export function slotOf(store: Store, key: number): number {
  const slot = store.directory[key & (DIRECTORY_LENGTH - 1)];
  return store.keys[slot] === key ? slot : 0;
}

const ROW_CAPACITY = 32768;
const CELL_CAPACITY = 28672;

/** 14.7 MB, of which only the part in use is ever touched. */
export const TABLES_BYTES =
  ROW_CAPACITY * (8 * TABLE_ROW_LENGTH + 4) + CELL_CAPACITY * (8 * CELL_LENGTH + 4) + 4 * DIRECTORY_LENGTH;

/** Keys are 32-bit integers other than 0, and no plan needs this many. */
const LAST_FIRST_KEY = 2 ** 30;

/**
 * Once a store is full, what a plan adds is kept at one change of plan in this many. A program that goes round more functions
 * than fit then keeps a fixed share of them, where each would otherwise push out the next.
 */
const CHANGES_PER_KEEP = 3;

/** One thread's stores. */
export class Tables {
  readonly rows: Store;
  readonly cells: Store;
  private nextKey = 1;
  /** 0 unless the present plan is fleeting. */
  private nextFleetingKey = 0;
  private seed = 1;

  constructor(buffer: ArrayBuffer, start: number) {
    this.rows = new Store(buffer, start, ROW_CAPACITY, TABLE_ROW_LENGTH);
    this.cells = new Store(buffer, this.rows.end, CELL_CAPACITY, CELL_LENGTH);
  }

  changePlan(isFleeting: boolean): void {
    this.nextFleetingKey = isFleeting ? -LAST_FIRST_KEY : 0;
    this.seed = nextRandom(this.seed);
    const keepsLast = (this.seed >> 14) % CHANGES_PER_KEEP === 0;
    this.rows.changePlan(keepsLast, isFleeting);
    this.cells.changePlan(keepsLast, isFleeting);
  }

  /** The first of `count` keys that no other table has. */
  takeKeys(count: number): number {
    const first = this.nextFleetingKey || this.nextKey;
    if (first < 0) this.nextFleetingKey = (first + count) | 0;
    else this.nextKey = (first + count) | 0;
    return first;
  }

  /** Forgets everything if the keys are running out, and says so. */
  renewKeys(): boolean {
    if (this.nextKey < LAST_FIRST_KEY) return false;
    this.rows.keys.fill(0);
    this.cells.keys.fill(0);
    this.nextKey = 1;
    return true;
  }
}
