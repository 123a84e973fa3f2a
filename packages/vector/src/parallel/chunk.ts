// A piece of a call, as it travels to a thread and back.

export type Domain = 'complex' | 'real';

/** How many doubles each point has in each part of a chunk's memory. The parts follow one another in this order. */
export interface Shape {
  readonly values: number;
  readonly primes: number;
  /** 0 where the values are computed in the place of the arguments, of which there are then as many. */
  readonly points: number;
  /** 0 if there is one order for all points. */
  readonly orders: number;
}

export interface Chunk {
  domain: Domain;
  name: string;
  /** The order of all the points. It is ignored if `memory` has one for each. */
  order: number;
  parameter: number;
  count: number;
  scaled: boolean;
  shape: Shape;
  pointCount: number;
  memory: ArrayBufferLike;
}

export function bytesForAPoint({ values, primes, points, orders }: Shape): number {
  return Float64Array.BYTES_PER_ELEMENT * (values + primes + points + orders);
}

export function partsOf({ memory, shape, pointCount }: Chunk): Record<keyof Shape, Float64Array> {
  let end = 0;
  const next = (width: number): Float64Array => {
    const part = new Float64Array(memory, end, width * pointCount);
    end += part.byteLength;
    return part;
  };
  const [values, primes, points, orders] = [shape.values, shape.primes, shape.points, shape.orders].map(next);
  return { values, primes, points: shape.points === 0 ? values : points, orders };
}
