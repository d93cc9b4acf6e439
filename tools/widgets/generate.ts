// Seeded scenes that nobody chose: nested containers, random resources, input and resizes.
import { Random } from '../support/random.js';
import type { SceneData, StepData, WidgetData } from './scene-data.js';

const LABELS = ['OK', 'Quit', 'x', 'Save as...', 'Größe', 'Print queue', 'Undo\nRedo', 'A\nlonger line\nend', ''];
const WORDS = ['alpha', 'Beta 2', 'gamma ray', 'Delta!', 'epsilon', 'z'];
const COLORS = [
  'wheat',
  'navy',
  'gray80',
  'gray60',
  '#3a7',
  'firebrick',
  'rgb:ee/dd/82',
  'dark green',
  'white',
  'black',
];
const FONTS = [
  '6x10',
  '8x13',
  '9x15bold',
  '10x20',
  '-adobe-helvetica-bold-r-normal--12-120-75-75-p-70-iso8859-1',
  '-adobe-times-medium-i-normal--14-140-75-75-p-73-iso8859-1',
  '-adobe-courier-medium-r-normal--18-180-75-75-m-110-iso8859-1',
];
const EDGES = ['chainTop', 'chainBottom', 'chainLeft', 'chainRight', 'rubber'];
const KEYS = ['ctrl+e', 'ctrl+a', 'ctrl+k', 'ctrl+n', 'ctrl+d', 'BackSpace', 'Return', 'Left', 'Right', 'Up', 'Down'];
const BITMAP = './mark.xbm';
const LEAVES = [
  'Label',
  'Label',
  'Command',
  'Command',
  'Toggle',
  'MenuButton',
  'Repeater',
  'List',
  'Scrollbar',
  'Panner',
  'AsciiText',
  'Simple',
];
const CONTAINERS = ['Box', 'Box', 'Form', 'Form', 'Paned', 'Viewport', 'Porthole', 'Tree', 'Dialog'];

export const GENERATED_CLASSES: readonly string[] = [...new Set([...LEAVES, ...CONTAINERS])];

/** Each resource's maker. */
type Choices = Record<string, () => unknown>;

/** Bitmaps are named relative to golden/xaw. */
export function generateScene(seed: number, kit: string, classes: readonly string[] = GENERATED_CLASSES): SceneData {
  return new SceneMaker(new Random(seed), kit, classes).scene();
}

class SceneMaker {
  private readonly widgets: WidgetData[] = [];

  constructor(
    private readonly random: Random,
    private readonly kit: string,
    private readonly classes: readonly string[],
  ) {}

  scene(): SceneData {
    const root = this.widget(0);
    const steps: StepData[] = [{ snapshot: 'initial' }];
    for (let round = this.int(1, 3); round > 0; round--) steps.push(...this.action(), { snapshot: `s${round}` });
    return { kit: this.kit, screen: { width: 400, height: 300 }, root, steps };
  }

  private int(low: number, high: number): number {
    return this.random.int(low, high);
  }

  private ints(low: number, high: number): () => number {
    return () => this.int(low, high);
  }

  private among<T>(...items: T[]): () => T {
    return () => this.random.pick(items);
  }

  private some(choices: Choices, chance = 0.25): Record<string, unknown> {
    const chosen = Object.entries(choices).filter(() => this.random.chance(chance));
    return Object.fromEntries(chosen.map(([name, make]) => [name, make()]));
  }

  private lines(count: number): string[] {
    const line = (): string => Array.from({ length: this.int(1, 6) }, this.among(...WORDS)).join(' ');
    return Array.from({ length: count }, line);
  }

  private widget(level: number): WidgetData {
    const allowed = (names: string[]): string[] => names.filter((name) => this.classes.includes(name));
    const nests = this.random.chance([0.9, 0.25, 0.12, 0][level]) && allowed(CONTAINERS).length > 0;
    const className = this.random.pick(allowed(nests ? CONTAINERS : LEAVES));
    const widget: WidgetData = {
      class: className,
      name: `w${this.widgets.length}`,
      ...this.essentials(className),
      ...this.some({ width: this.ints(20, 200), height: this.ints(15, 120), sensitive: () => false }, 0.1),
      ...this.some(this.resources(className)),
    };
    this.widgets.push(widget);
    if (className === 'MenuButton') widget.popups = [this.menu(widget.name)];
    if (nests) this.addChildren(widget, level);
    return widget;
  }

  /** What a widget needs in order to show anything. */
  private essentials(className: string): Record<string, unknown> {
    const size = { width: this.int(40, 180), height: this.int(30, 120) };
    switch (className) {
      case 'Label':
      case 'Command':
      case 'Toggle':
      case 'Repeater':
      case 'MenuButton':
        return { label: this.random.pick(LABELS) };
      case 'Dialog':
        return { label: this.random.pick(WORDS) };
      case 'List':
        return { list: Array.from({ length: this.int(1, 12) }, this.among(...WORDS)) };
      case 'Scrollbar':
        return { length: this.int(30, 150), shown: this.int(0, 10) / 10 };
      case 'Panner':
        return {
          canvasWidth: this.int(400, 1500),
          canvasHeight: this.int(400, 1200),
          sliderWidth: this.int(50, 400),
          sliderHeight: this.int(50, 400),
        };
      case 'AsciiText':
        return { ...size, string: this.lines(this.int(1, 10)).join('\n'), editType: 'edit' };
      case 'Simple':
      case 'Viewport':
      case 'Porthole':
        return size;
      default:
        return {};
    }
  }

  private resources(className: string): Choices {
    const color = this.among(...COLORS);
    const flag = this.among(true, false);
    const orientation = this.among('horizontal', 'vertical');
    const inked = { foreground: color, font: this.among(...FONTS) };
    const shadowed: Choices = this.kit === 'xaw3d' ? { shadowWidth: this.ints(0, 4), beNiceToColormap: flag } : {};
    const label = {
      ...inked,
      ...shadowed,
      justify: this.among('left', 'center', 'right'),
      internalWidth: this.ints(0, 9),
      internalHeight: this.ints(0, 7),
      ...(this.random.chance(0.3) && { bitmap: () => BITMAP, leftBitmap: () => BITMAP }),
    };
    const command = {
      ...label,
      highlightThickness: this.ints(0, 4),
      shapeStyle: this.among('rectangle', 'oval', 'ellipse', 'roundedRectangle'),
      cornerRoundPercent: this.ints(0, 60),
    };
    const spacing = { hSpace: this.ints(0, 12), vSpace: this.ints(0, 12) };
    const scrolls = this.among('never', 'always');
    const own: Record<string, Choices> = {
      Label: label,
      Command: command,
      Repeater: command,
      MenuButton: command,
      Toggle: { ...command, state: flag },
      List: {
        ...inked,
        defaultColumns: this.ints(1, 4),
        forceColumns: flag,
        verticalList: flag,
        rowSpacing: this.ints(0, 6),
        columnSpacing: this.ints(0, 12),
      },
      Scrollbar: {
        ...shadowed,
        foreground: color,
        orientation,
        thickness: this.ints(8, 22),
        topOfThumb: () => this.int(0, 10) / 10,
        minimumThumb: this.ints(2, 15),
      },
      Panner: {
        foreground: color,
        rubberBand: flag,
        sliderX: this.ints(0, 400),
        sliderY: this.ints(0, 400),
        defaultScale: this.ints(5, 14),
        shadowThickness: this.ints(0, 4),
        lineWidth: this.ints(0, 3),
        internalSpace: this.ints(0, 8),
      },
      AsciiText: {
        ...inked,
        wrap: this.among('never', 'line', 'word'),
        scrollVertical: scrolls,
        scrollHorizontal: scrolls,
      },
      Box: { ...spacing, orientation },
      Form: { defaultDistance: this.ints(0, 12) },
      Paned: {
        orientation,
        internalBorderWidth: this.ints(0, 4),
        internalBorderColor: color,
        gripIndent: this.ints(0, 30),
      },
      Viewport: { allowVert: () => true, allowHoriz: () => true, forceBars: flag, useRight: flag, useBottom: flag },
      Tree: {
        ...spacing,
        foreground: color,
        gravity: this.among('north', 'south', 'east', 'west'),
        lineWidth: this.ints(0, 3),
      },
      Dialog: { value: this.among(...WORDS), icon: () => BITMAP },
    };
    return { background: color, borderColor: color, borderWidth: this.ints(0, 3), ...own[className] };
  }

  private addChildren(parent: WidgetData, level: number): void {
    const children: WidgetData[] = [];
    const count = ['Viewport', 'Porthole'].includes(parent.class) ? 1 : this.int(1, 5 - level);
    while (children.length < count) {
      const child = this.widget(parent.class === 'Dialog' ? 3 : level + 1);
      const toggle = children.find((other) => other.class === 'Toggle');
      if (toggle && child.class === 'Toggle' && this.random.chance(0.6)) child.radioGroup = toggle.name;
      children.push(Object.assign(child, this.constraints(parent.class, children)));
    }
    parent.children = children;
  }

  private constraints(parentClass: string, earlier: WidgetData[]): Record<string, unknown> {
    const sibling = this.among(...earlier.map(({ name }) => name));
    const flag = this.among(true, false);
    const edge = this.among(...EDGES);
    switch (parentClass) {
      case 'Form':
        return {
          ...(earlier.length > 0 && this.some({ fromHoriz: sibling, fromVert: sibling }, 0.6)),
          ...this.some({
            horizDistance: this.ints(0, 20),
            vertDistance: this.ints(0, 20),
            resizable: flag,
            left: edge,
            right: edge,
            top: edge,
            bottom: edge,
          }),
        };
      case 'Paned':
        return this.some({
          min: this.ints(1, 40),
          max: this.ints(40, 150),
          showGrip: flag,
          skipAdjust: flag,
          allowResize: flag,
          preferredPaneSize: this.ints(10, 90),
        });
      case 'Tree':
        return earlier.length > 0 ? this.some({ treeParent: sibling }, 0.85) : {};
      default:
        return {};
    }
  }

  private menu(owner: string): WidgetData {
    const color = this.among(...COLORS);
    const margin = this.ints(0, 20);
    const entry = {
      foreground: color,
      font: this.among(...FONTS),
      justify: this.among('left', 'center', 'right'),
      leftMargin: margin,
      rightMargin: margin,
      vertSpace: this.ints(0, 80),
      leftBitmap: () => BITMAP,
      rightBitmap: () => BITMAP,
      sensitive: () => false,
    };
    const children = Array.from({ length: this.int(1, 6) }, (_, index) =>
      index > 0 && this.random.chance(0.2)
        ? {
            class: 'SmeLine',
            name: `${owner}e${index}`,
            ...this.some({ lineWidth: this.ints(1, 4), foreground: color }),
          }
        : { class: 'SmeBSB', name: `${owner}e${index}`, label: this.random.pick(WORDS), ...this.some(entry, 0.15) },
    );
    const own = {
      label: this.among(...WORDS),
      background: color,
      rowHeight: this.ints(12, 24),
      topMargin: margin,
      bottomMargin: margin,
    };
    return { class: 'SimpleMenu', name: 'menu', ...this.some(own), children };
  }

  private action(): StepData[] {
    const widget = this.random.pick(this.widgets);
    const spot = (): object => ({ widget: widget.name, x: this.int(0, 40), y: this.int(0, 25) });
    if (this.random.chance(0.25)) return [{ resize: { width: this.int(30, 390), height: this.int(30, 290) } }];
    if (this.random.chance(0.25)) {
      const { font, foreground, background, justify } = this.resources(widget.class);
      const choices = {
        font,
        foreground,
        background,
        justify,
        label: justify && this.among(...LABELS),
        sensitive: this.among(true, false),
      };
      const available = Object.fromEntries(Object.entries(choices).filter(([, make]) => make));
      return [{ set: { widget: widget.name, ...this.some(available, 0.4) } }];
    }
    const button = ['Scrollbar', 'Panner', 'Viewport'].includes(widget.class) ? this.int(1, 3) : 1;
    const drag = [
      { press: { ...spot(), button } },
      { move: spot() },
      { snapshot: `drag${this.int(0, 1e9)}` },
      { release: { button } },
    ];
    if (widget.class === 'AsciiText' && this.random.chance(0.7)) {
      return [{ click: spot() }, { type: this.random.pick(WORDS) }, { key: this.random.pick(KEYS) }];
    }
    return this.random.pick<StepData[]>([
      [{ move: widget.name }],
      [{ click: widget.name }],
      [{ click: { ...spot(), button } }],
      drag,
    ]);
  }
}
