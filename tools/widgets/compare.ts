// Plays generated scenes with the real widget library and with xstill, and compares every snapshot.
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { LayoutNode } from '../../src/formats/layout.js';
import { parseScenes, ScenePlayer } from '../../src/scene/index.js';
import { compareImages } from '../../src/snapshot/compare.js';
import { formatTree } from '../../src/snapshot/layout/tree.js';
import { writeAtomically } from '../../src/support/files.js';
import { intersectRects, type Rect } from '../../src/support/geometry.js';
import { type RunningDisplay, startXvfb } from '../support/xvfb.js';
import { buildRealPlayer, playReal, type RealSnapshot } from './real-player.js';
import type { SceneData } from './scene-data.js';

/** Where generated scenes find their bitmap. */
export const SCENE_FOLDER = fileURLToPath(new URL('../../golden/xaw', import.meta.url));

export type Verdict = { readonly kind: 'same' } | { readonly kind: 'different' | 'unplayable'; readonly cause: string };

/** The classes of the widgets that hold all of a box, from the outside in. */
function classesAround(nodes: readonly LayoutNode[], box: Rect): string {
  const holder = nodes.findLast((node) => {
    const shared = intersectRects(node, box);
    return shared?.width === box.width && shared.height === box.height;
  });
  return holder ? `/${holder.class} ${holder.name}${classesAround(holder.children, box)}` : '';
}

/** Keeps one Xvfb for each kind of screen. */
export class SceneJudge {
  private readonly displays = new Map<string, Promise<RunningDisplay>>();
  private readonly players = new Map<string, string>();
  private readonly player = new ScenePlayer({ capture: { area: 'screen' } });

  /** `unplayable` means that the real library itself fails on the scene. With `saveAs`, a difference leaves files. */
  async judge(scene: SceneData, folder = SCENE_FOLDER, saveAs?: string): Promise<Verdict> {
    let real: RealSnapshot[];
    try {
      real = await this.playReal(scene, folder);
    } catch (error) {
      return { kind: 'unplayable', cause: (error as Error).message.trim() };
    }
    const text = JSON.stringify(scene, null, 1);
    const save = (suffix: string, contents: Uint8Array | string): void => {
      if (saveAs) writeAtomically(`${saveAs}.${suffix}`, contents);
    };
    try {
      const { snapshots } = await this.player.play(parseScenes(text, { file: join(folder, 'generated.json') })[0]);
      for (const [index, { name, image }] of snapshots.entries()) {
        const { matches, pixels, box } = compareImages(real[index].image, image);
        if (matches) continue;
        save('real.png', real[index].image.toPng());
        save('ours.png', image.toPng());
        save('txt', `real:\n${real[index].geometry}\nours:\n${image.layout && formatTree(image.layout)}\n`);
        throw new Error(
          `${name}: ${pixels} pixels differ in ${JSON.stringify(box)} ${box ? classesAround(image.layout?.windows ?? [], box) : ''}`,
        );
      }
      return { kind: 'same' };
    } catch (error) {
      save('json', text);
      return { kind: 'different', cause: (error as Error).message };
    }
  }

  async playReal(scene: SceneData, folder: string): Promise<RealSnapshot[]> {
    const { kit = 'xaw', screen = { width: 1024, height: 768 } } = scene;
    const key = JSON.stringify(screen);
    const display = this.displays.get(key) ?? startXvfb(screen);
    this.displays.set(key, display);
    const player = this.players.get(kit) ?? buildRealPlayer(kit);
    this.players.set(kit, player);
    return playReal(player, (await display).display, scene, folder);
  }

  async close(): Promise<void> {
    for (const display of this.displays.values()) await (await display).stop();
  }
}
