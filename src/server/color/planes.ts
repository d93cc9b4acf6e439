/** The position of the lowest set bit. */
export function lowestBit(mask: number): number {
  return 31 - Math.clz32(mask & -mask);
}

/** Each set bit as a mask of its own, lowest first. */
export function splitBits(mask: number): number[] {
  const bits: number[] = [];
  for (let rest = mask; rest; rest &= rest - 1) bits.push(rest & -rest);
  return bits;
}

/** Every number whose bits all lie in `mask`, in rising order from 0. */
export function subsetsOf(mask: number): number[] {
  const subsets = [0];
  for (let bits = -mask & mask; bits; bits = (bits - mask) & mask) subsets.push(bits);
  return subsets;
}

/** The masks of `planes` bits out of `width`, in the order that Xvfb tries them: runs first, then scattered bits. */
export function planeMasks(planes: number, width: number, contiguous: boolean): number[] {
  if (planes === 0) return [0];
  const runs = Array.from({ length: Math.max(0, width - planes + 1) }, (_, shift) => ((1 << planes) - 1) << shift);
  if (contiguous || planes >= width) return runs;
  const scattered = subsetsOf((1 << width) - 1).filter(
    (mask) => splitBits(mask).length === planes && !runs.includes(mask),
  );
  return [...runs, ...scattered];
}
