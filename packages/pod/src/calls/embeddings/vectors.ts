/** A vector's direction in one signed byte for each dimension. Only directions are compared, so no scale is kept. */
export function quantize(vector: number[]): Int8Array {
  const largest = vector.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return Int8Array.from(vector, (value) => (largest === 0 ? 0 : Math.round((value / largest) * 127)));
}

/** The dot product of `a` and as many values of `b` from `start` on. */
export function dot(a: Int8Array, b: Int8Array, start = 0): number {
  const { length } = a;
  let sum = 0;
  let at = 0;
  // Four at a time is faster, and `| 0` keeps the sum an integer: 8,192 products of bytes fit in 32 bits.
  for (; at + 3 < length; at += 4) {
    const from = start + at;
    sum =
      (sum +
        (a[at] as number) * (b[from] as number) +
        (a[at + 1] as number) * (b[from + 1] as number) +
        (a[at + 2] as number) * (b[from + 2] as number) +
        (a[at + 3] as number) * (b[from + 3] as number)) |
      0;
  }
  for (; at < length; at++) sum += (a[at] as number) * (b[start + at] as number);
  return sum;
}

/** The factor that scales a vector to unit length. It is 0 for the zero vector, which is then similar to nothing. */
export function unitScale(vector: Int8Array): number {
  const length = Math.sqrt(dot(vector, vector));
  return length === 0 ? 0 : 1 / length;
}
