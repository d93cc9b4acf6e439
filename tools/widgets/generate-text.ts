// Seeded scenes of text widgets: fonts, wraps and scrollbars, with clicks, drags, typing and every editing key.
import { Random } from '../support/random.js';
import { type Choices, Chooser, WORDS } from './choices.js';
import type { SceneData, StepData, WidgetData } from './scene-data.js';

const words = (list: string): string[] => list.split(' ');

const MOVING_KEYS = words(
  'Left Right Up Down Up Down ctrl+a ctrl+e ctrl+e ctrl+b ctrl+f ctrl+n ctrl+p meta+b meta+f meta+less meta+greater ' +
    'meta+bracketleft meta+bracketright Home End ctrl+Left ctrl+Right ctrl+Up ctrl+Down',
);
const SCROLLING_KEYS = words('ctrl+v meta+v Next Prior ctrl+z meta+z ctrl+l');
const EDITING_KEYS = words(
  'Return Return BackSpace BackSpace Delete Tab ctrl+d ctrl+h ctrl+j ctrl+k ctrl+k ctrl+m ctrl+o ctrl+t ctrl+w ' +
    'ctrl+y meta+d meta+D meta+h meta+H meta+k meta+y meta+BackSpace meta+c meta+u meta+l meta+q ctrl+underscore ctrl+g',
);
const ODD_WORDS = ['fjord, off', 'a\tb', '\t', 'Größe', 'x_1.y', '  ', 'averyveryverylongwordindeed'];
/** Xaw3dxft measures these one way and draws them another, which xstill does not follow. */
const CONTROL_WORDS = ['\x01', '\x85'];
/** Longer than the time within which clicks count as one. */
const PAUSE = { wait: 700 };

export function generateTextScene(seed: number, kit: string): SceneData {
  return new TextSceneMaker(new Random('text', seed), kit).scene();
}

class TextSceneMaker extends Chooser {
  scene(): SceneData {
    const texts = this.random.list(1, this.random.chance(0.15) ? 2 : 1, (index) => this.textWidget(`text${index}`));
    const isAlone = texts.length === 1 && this.random.chance(0.8);
    const root = isAlone
      ? texts[0]
      : { class: this.random.pick(['Paned', 'Form', 'Box']), name: 'all', children: texts };
    if (root.class === 'Form' && texts[1]) texts[1].fromVert = texts[0].name;
    const steps: StepData[] = [{ snapshot: 'initial' }];
    for (let round = this.int(1, 4); round > 0; round--) {
      const text = this.random.pick(texts);
      steps.push({ click: this.spot(text) }, ...this.random.list(1, 4, () => this.action(text)).flat());
      steps.push({ snapshot: `s${round}` });
    }
    return { kit: this.kit, screen: { width: 320, height: 240 }, root, steps };
  }

  private get looks(): Choices {
    const { font, foreground, background } = this.resources('AsciiText');
    return { font, foreground, background };
  }

  private get layouts(): Choices {
    const scrolls = this.among('always', 'always', 'whenNeeded', 'never');
    return { wrap: this.among('never', 'line', 'word'), scrollVertical: scrolls, scrollHorizontal: scrolls };
  }

  private textWidget(name: string): WidgetData {
    const margin = this.ints(0, 12);
    const rare = {
      leftMargin: margin,
      rightMargin: margin,
      topMargin: margin,
      bottomMargin: margin,
      insertPosition: this.ints(0, 30),
      displayCaret: () => false,
      displayNonprinting: () => false,
      autoFill: () => true,
      editType: () => 'read',
      ...(this.kit === 'xaw'
        ? { cursorColor: this.looks.foreground }
        : { resize: this.among('width', 'height', 'both') }),
    };
    const isField = this.random.chance(0.15);
    return {
      class: 'AsciiText',
      name,
      width: this.int(60, 280),
      ...(isField ? {} : { height: this.int(40, 180), ...this.some(this.layouts, 0.5) }),
      string: this.lines(isField ? 1 : this.int(1, 20)),
      editType: 'edit',
      ...this.some(this.looks, 0.4),
      ...this.some(rare, 0.05),
      ...(this.kit === 'xaw' ? this.some({ enableUndo: () => true }) : {}),
    };
  }

  private lines(count: number): string {
    const odd = this.kit === 'xaw' ? [...ODD_WORDS, ...CONTROL_WORDS] : ODD_WORDS;
    const word = (): string => this.random.pick(this.random.chance(0.1) ? odd : WORDS);
    return this.random.list(count, count, () => this.random.list(0, 7, word).join(' ')).join('\n');
  }

  private spot(text: WidgetData): Record<string, unknown> {
    const { name, width, height = 10 } = text as WidgetData & { width: number; height?: number };
    return { widget: name, x: this.int(16, width - 1), y: this.int(0, Math.min(height, 110) - 1) };
  }

  private keys(names: readonly string[]): StepData[] {
    return this.random.list(1, 3, () => this.key(names));
  }

  /** Xaw3d has no undo, and takes its key for a control character. */
  private key(names: readonly string[]): StepData {
    return { key: this.random.pick(names.filter((name) => this.kit === 'xaw' || name !== 'ctrl+underscore')) };
  }

  private action(text: WidgetData): StepData[] {
    const { random } = this;
    const spot = (): Record<string, unknown> => this.spot(text);
    const typing = (): StepData[] => [{ type: this.words(1, 3).join(' ') }];
    const moving = (): StepData[] => this.keys(MOVING_KEYS);
    const editing = (): StepData[] => this.keys(EDITING_KEYS);
    const drag = (): StepData[] => {
      const far = { x: this.int(0, 319), y: this.int(0, 239) };
      return [
        { press: spot() },
        ...random.list(1, 3, () => ({ move: random.chance(0.2) ? far : spot() })),
        { release: {} },
        { move: spot() },
      ];
    };
    const useBar = (): StepData[] => {
      const height = Number(text.height ?? 10);
      const onBar = random.chance(0.6) ? { x: 6, y: this.int(0, height - 1) } : { y: height - 6 };
      return [{ click: { ...spot(), ...onBar, button: this.int(1, 3) } }, { move: spot() }];
    };
    const changes = { ...this.looks, ...this.layouts, string: () => this.lines(4), insertPosition: this.ints(0, 60) };
    const [resource, make] = random.pick(Object.entries(changes));
    return random.pick([
      ...[typing, typing, moving, moving, moving, editing, editing, editing, drag, useBar],
      () => this.keys(SCROLLING_KEYS),
      () => [PAUSE, { click: spot() }, ...random.list(1, 4, () => ({ click: {} })), PAUSE],
      () => [{ click: { ...spot(), button: this.int(2, 3) } }],
      () => [{ key: 'ctrl+u' }, this.key([...MOVING_KEYS, ...EDITING_KEYS])],
      () =>
        random.chance(0.5)
          ? [{ set: { widget: text.name, [resource]: make() } }]
          : [{ resize: { width: this.int(60, 300), height: this.int(40, 220) } }],
    ])();
  }
}
