// What a kernel's expressions stand for while it is traced, and the variables and fields that hold them.
import { refuse, type Scalar, type Steps } from './steps.js';

/** A table, by the AssemblyScript for its address. */
export class Table {
  constructor(
    readonly address: string,
    readonly length: number,
  ) {}
}

/** The array of a ladder, of which it may read only the element at its own index. */
export class LadderArray {
  readonly index = Object.freeze({});
  constructor(readonly point: Scalar) {}
}

/** An object or a function stands for itself. A call that returns nothing gives undefined. */
export type Value = Scalar | Table | object | undefined;

function isScalar(value: Value): value is Scalar {
  if (typeof value !== 'object') return typeof value === 'number' || typeof value === 'boolean';
  return Object.getPrototypeOf(value) === Object.prototype && ('operands' in value || 'text' in value);
}

export function scalarOf(value: Value): Scalar {
  return isScalar(value) ? value : refuse('Arithmetic on, or a choice between, things that are not numbers');
}

/** A variable or a field. */
export class Place {
  constructor(
    readonly name: string,
    readonly isWritable = true,
  ) {}
}

/** What each place holds at one moment of the trace. */
export class State {
  private values = new Map<Place, Value>();
  private readonly fields = new Map<object, Map<string, Place>>();

  constructor(private readonly steps: Steps) {}

  /** A new place that holds the value. */
  declare(name: string, value: Value, isWritable = true): Place {
    const place = new Place(name, isWritable);
    this.values.set(place, value);
    return place;
  }

  /** An object whose fields a kernel may read, and may not write. */
  readonlyObject(fields: Record<string, Value>): object {
    const object = Object.freeze({});
    const places = Object.entries(fields).map(([key, value]) => [key, this.declare(key, value, false)] as const);
    this.fields.set(object, new Map(places));
    return object;
  }

  /** A part of a reused object starts as it is. A number there is whatever an earlier point left, and so is unknown. */
  fieldOf(object: object, key: string): Place {
    const places = this.fields.get(object) ?? new Map<string, Place>();
    const isPart = Object.getOwnPropertyDescriptor(object, key)?.value instanceof Object;
    const place = places.get(key) ?? new Place(key, !isPart && !Object.isFrozen(object));
    this.fields.set(object, places.set(key, place));
    if (isPart) this.values.set(place, Reflect.get(object, key));
    return place;
  }

  read(place: Place): Value {
    return this.values.get(place) ?? refuse(`Reading ${place.name} before every path has written it`);
  }

  write(place: Place, value: Value): void {
    if (!place.isWritable) refuse(`Writing to ${place.name}`);
    this.values.set(place, value);
  }

  /** Runs `action`, and then forgets what it wrote. */
  apart<Result>(action: () => Result): [result: Result, values: Map<Place, Value>] {
    const before = this.values;
    this.values = new Map(before);
    const outcome: [Result, Map<Place, Value>] = [action(), this.values];
    this.values = before;
    return outcome;
  }

  /** Runs both sides of a branch. Then each place, and the result, holds the value of the side that a point takes. */
  merge(condition: Scalar, whenTrue: () => Value, whenFalse: () => Value): Value {
    const [[a, trueValues], [b, falseValues]] = [this.apart(whenTrue), this.apart(whenFalse)];
    const choose = (x: Value, y: Value): Value => {
      if (x === undefined || y === undefined) return undefined;
      return Object.is(x, y) ? x : this.steps.select(condition, scalarOf(x), scalarOf(y));
    };
    for (const [place, value] of trueValues) this.values.set(place, choose(value, falseValues.get(place)));
    return choose(a, b);
  }
}
