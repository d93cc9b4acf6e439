import type { Step } from './family.js';

/** A longer list is data, such as an image, whose length the request states. */
const MAX_SHRUNK_ITEMS = 200;

/** Drops ever smaller runs of items for as long as `stillFails` holds. */
async function dropRuns<T>(
  items: readonly T[],
  mayDrop: (item: T) => boolean,
  stillFails: (items: T[]) => Promise<boolean>,
): Promise<T[]> {
  let kept = [...items];
  for (let size = 2 ** Math.floor(Math.log2(Math.max(1, kept.length / 2))); size >= 1; size /= 2) {
    for (let end = kept.length; end > 0; end -= size) {
      const fewer = kept.filter((item, i) => i < end - size || i >= end || !mayDrop(item));
      if (fewer.length < kept.length && (await stillFails(fewer))) kept = fewer;
    }
  }
  return kept;
}

/** Removes the steps, and the items of their lists, that a failure does not need. */
export async function shrink(steps: readonly Step[], stillFails: (steps: Step[]) => Promise<boolean>): Promise<Step[]> {
  const isOptional = (step: Step): boolean => !step.keep;
  const small = await dropRuns(steps, isOptional, stillFails);
  for (const [index, step] of small.entries()) {
    if (step.keep || !step.item) continue;
    const [fixed, size] = [step.layout, step.item].map((layout) => layout.replaceAll('x', '').length);
    const count = (step.values.length - fixed) / size;
    if (count > MAX_SHRUNK_ITEMS) continue;
    const items = Array.from({ length: count }, (_, i) => step.values.slice(fixed + i * size, fixed + (i + 1) * size));
    const withItems = (list: number[][]): Step => ({
      ...step,
      values: [...step.values.slice(0, fixed), ...list.flat()],
    });
    small[index] = withItems(
      await dropRuns(
        items,
        () => true,
        (list) => stillFails(small.with(index, withItems(list))),
      ),
    );
  }
  return dropRuns(small, isOptional, stillFails);
}
