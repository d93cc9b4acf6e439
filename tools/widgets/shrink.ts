import type { SceneData } from './scene-data.js';

const NEEDED_KEYS = ['class', 'name', 'widget', 'root', 'screen', 'kit'];
const TEXT_KEYS = ['string', 'type', 'resources'];

type Container = Record<string, unknown>;

/** Drops steps, widgets, resources and lines of text, one at a time, for as long as the scene still shows the fault. */
export async function shrinkScene(
  scene: SceneData,
  isFaulty: (scene: SceneData) => Promise<boolean>,
): Promise<SceneData> {
  let smallest = scene;
  for (let shrank = true; shrank; ) {
    shrank = false;
    for (let index = 0; ; ) {
      const candidate = structuredClone(smallest);
      const cut = [...cuts(candidate as unknown as Container)][index];
      if (!cut) break;
      cut();
      if (await isFaulty(candidate)) [smallest, shrank] = [candidate, true];
      else index++;
    }
  }
  return smallest;
}

/** Every way to make the value smaller, the larger cuts first. */
function* cuts(container: Container): Generator<() => void> {
  const { root } = container as Partial<SceneData>;
  for (const child of root?.children ?? []) yield () => Object.assign(container, { root: child });
  const entries = Object.entries(container);
  const plain = entries.filter(([key, value]) => !NEEDED_KEYS.includes(key) && typeof value !== 'object');
  if (Array.isArray(container) && container.length > 3) {
    const half = container.length >> 1;
    yield () => container.splice(half);
    yield () => container.splice(0, half);
  } else if (!Array.isArray(container) && plain.length > 2) {
    yield () => {
      for (const [key] of plain) delete container[key];
    };
  }
  for (const [key] of entries) {
    if (Array.isArray(container)) yield () => container.splice(Number(key), 1);
    else if (!NEEDED_KEYS.includes(key) && entries.length > 1) yield () => delete container[key];
  }
  for (const [key, value] of entries) {
    if (typeof value === 'string' && TEXT_KEYS.includes(key))
      for (const text of shorter(value)) yield () => Object.assign(container, { [key]: text });
    if (typeof value === 'object' && !['screen', 'resize', 'list'].includes(key)) yield* cuts(value as Container);
  }
}

/** A text without a half of its lines or without one of them, or for one line the same with its words. */
function* shorter(text: string): Generator<string> {
  const separator = text.includes('\n') ? '\n' : ' ';
  const parts = text.split(separator);
  if (parts.length < 2) return;
  for (const count of new Set([parts.length >> 1, 1])) {
    for (let at = 0; at < parts.length; at += count) yield parts.toSpliced(at, count).join(separator);
  }
}
