// Plays scenes with the real widget libraries, through scene-player.c.
import type { Image } from '../../src/formats/image.js';
import { compilePlayer, type PlayerRecord, readScreen, runPlayer } from './player.js';
import type { SceneData, StepData, WidgetData } from './scene-data.js';

export interface RealSnapshot {
  readonly image: Image;
  /** One line a widget, to help explain a difference. */
  readonly geometry: string;
}

const KIT_FLAGS: Record<string, string[]> = { xaw: ['-lXaw'], xaw3d: ['-DXAW3D', '-lXaw3dxft'] };

/** Xt does not convert typed arguments for an AsciiText's source and sink, so theirs go through the database. */
const TEXT_PART_RESOURCES = new Set(
  'font foreground background editType echo displayNonprinting cursorColor enableUndo type length pieceSize'.split(' '),
);

const MODIFIER_KEYS: Record<string, string> = { ctrl: 'Control_L', shift: 'Shift_L', alt: 'Alt_L', meta: 'Alt_L' };

/** Compiles the player for a kit and returns its path. */
export function buildRealPlayer(kit: string): string {
  return compilePlayer(new URL('scene-player.c', import.meta.url), KIT_FLAGS[kit]);
}

/** Throws when the library crashes or hangs on the scene. File names in it are relative to `folder`. */
export function playReal(player: string, display: string, scene: SceneData, folder: string): RealSnapshot[] {
  const output = runPlayer(player, display, sceneCommands(scene), folder);
  const snapshots: RealSnapshot[] = [];
  for (let at = 0; at < output.length; ) {
    const { image, end } = readScreen(output, at);
    at = output.indexOf(0, end) + 1;
    snapshots.push({ image, geometry: output.toString('latin1', end, at - 1) });
  }
  return snapshots;
}

function sceneCommands(scene: SceneData): PlayerRecord[] {
  const { name: application = 'xstill', class: applicationClass = 'Xstill' } = scene.application ?? {};
  const resources = [...(scene.resourceFiles ?? []).map((file) => `#include "${file}"`), scene.resources ?? ''];
  const creations: PlayerRecord[] = [];

  function create(verb: string, widget: WidgetData, parent: number, parentPath: string): void {
    const { class: className, name, children = [], popups = [], ...values } = widget;
    const path = `${parentPath}.${name}`;
    for (const key of Object.keys(values)) {
      if (className !== 'AsciiText' || !TEXT_PART_RESOURCES.has(key)) continue;
      resources.push(...['textSource', 'textSink'].map((part) => `${path}.${part}.${key}: ${values[key]}`));
      if (key !== 'background') delete values[key];
    }
    const index = creations.push([verb, parent, className, name, ...resourceFields(values)]);
    for (const child of children) create('child', child, index, path);
    for (const popup of popups) create('shell', popup, index, path);
  }

  create('child', scene.root, 0, application);
  const steps = scene.steps ?? [];
  return [
    ['start', application, applicationClass, `${resources.join('\n')}\n`],
    ...creations,
    ['realize'],
    ...steps.flatMap(stepCommands),
    ...(steps.some((step) => 'snapshot' in step) ? [] : [['snapshot']]),
  ];
}

function resourceFields(values: Record<string, unknown>): string[] {
  return Object.entries(values).flatMap(([key, value]) => [
    key,
    Array.isArray(value) ? value.map((item) => `${item}\x01`).join('') : String(value),
  ]);
}

function stepCommands(step: StepData): PlayerRecord[] {
  const [[verb, argument]] = Object.entries(step);
  const fields = typeof argument === 'object' ? (argument as Record<string, string>) : { widget: String(argument) };
  switch (verb) {
    case 'move':
    case 'click':
    case 'press':
    case 'release': {
      const { widget, x = '', y = '', button = 1 } = fields;
      const moves = widget ? [['move-to', widget, x, y]] : x === '' ? [] : [['move', x, y]];
      const changes = { move: [], click: ['press', 'release'], press: ['press'], release: ['release'] }[verb];
      return [...moves, ...changes.map((change) => [change, button])];
    }
    case 'type':
      return [...String(argument)].map((character) => ['key', keyName(character)]);
    case 'key':
      return [
        [
          'key',
          ...String(argument)
            .split('+')
            .map((name) => MODIFIER_KEYS[name] ?? name),
        ],
      ];
    case 'set': {
      const { widget, ...values } = fields;
      return [['set', widget, ...resourceFields(values)]];
    }
    case 'resize':
      return [['resize', fields.width, fields.height]];
    default:
      return [[verb, String(argument)]];
  }
}

function keyName(character: string): string {
  return { '\n': 'Return', '\t': 'Tab' }[character] ?? `0x${character.charCodeAt(0).toString(16)}`;
}
