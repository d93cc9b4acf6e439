// The values that generated scenes give to each class's resources.
import type { Random } from '../support/random.js';

export const LABELS = [
  'OK',
  'Quit',
  'x',
  'Save as...',
  'Größe',
  'Print queue',
  'Undo\nRedo',
  'A\nlonger line\nend',
  'end\n',
  '',
];
export const WORDS = ['alpha', 'Beta 2', 'gamma ray', 'Delta!', 'epsilon', 'z'];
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
  '5x7',
  '6x10',
  '8x13',
  '9x15bold',
  '10x20',
  '-adobe-helvetica-bold-r-normal--12-120-75-75-p-70-iso8859-1',
  '-adobe-times-medium-i-normal--14-140-75-75-p-73-iso8859-1',
  '-adobe-courier-medium-r-normal--18-180-75-75-m-110-iso8859-1',
  '-misc-fixed-medium-r-normal--13-120-75-75-c-70-iso10646-1',
];
const EDGES = ['chainTop', 'chainBottom', 'chainLeft', 'chainRight', 'rubber'];
const BITMAP = './mark.xbm';
const PIXMAPS = [
  `${BITMAP}?foreground=red&background=gray80`,
  'gradient:vertical?dimension=23&start=wheat&end=navy',
  'gradient:horizontal?dimension=40&steps=7&start=#3a7',
];
const DISPLAY_LISTS = [
  'foreground gray30;lines 1,-1,-1,-1,-1,1;fg gray85;lines -1,0,0,0,0,-1',
  'fg red;line-width 3;draw-arc 2,2,-3,-3,30,200;fill-rect 1/4,1/3,-1/4,-1/3;font 6x10;draw-string 3,9,"a b"',
  `image ${BITMAP},1,2;line-style onoffdash;dashes 3,1;segments 0,1/2,-+4,1/2;fill-poly 0,0,9,2,4,-2`,
];
const SWAPPING_TRANSLATIONS = [
  '<Btn1Down>: get-values(1, $bg, background) set-values("mine & ~faked", background, red, label, Down)',
  '<Btn1Up>: set-values("sensitive | 0", background, $bg)',
].join('\\n');

/** Each resource's maker. */
export type Choices = Record<string, () => unknown>;

export class Chooser {
  constructor(
    protected readonly random: Random,
    protected readonly kit: string,
  ) {}

  protected int(low: number, high: number): number {
    return this.random.int(low, high);
  }

  protected ints(low: number, high: number): () => number {
    return () => this.int(low, high);
  }

  protected among<T>(...items: T[]): () => T {
    return () => this.random.pick(items);
  }

  protected some(choices: Choices, chance = 0.25): Record<string, unknown> {
    const chosen = Object.entries(choices).filter(() => this.random.chance(chance));
    return Object.fromEntries(chosen.map(([name, make]) => [name, make()]));
  }

  protected words(low: number, high: number): string[] {
    return Array.from({ length: this.int(low, high) }, this.among(...WORDS));
  }

  /** What a widget needs in order to show anything. */
  protected essentials(className: string): Record<string, unknown> {
    const size = { width: this.int(40, 180), height: this.int(30, 120) };
    const lines = (): string => Array.from({ length: this.int(1, 10) }, () => this.words(1, 6).join(' ')).join('\n');
    switch (className) {
      case 'Label':
      case 'Command':
      case 'Toggle':
      case 'Repeater':
      case 'MenuButton':
        return { label: this.random.chance(0.08) ? lines() : this.random.pick(LABELS) };
      case 'Dialog':
      case 'SmeBSB':
        return { label: this.random.pick(WORDS) };
      case 'List':
        return { list: this.words(1, 20), ...this.some({ forceColumns: () => true }, 0.5) };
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
        return { ...size, string: lines(), editType: 'edit' };
      case 'Viewport':
        return {
          ...(this.random.chance(0.8) && size),
          ...this.some({ allowVert: () => true, allowHoriz: () => true }, 0.7),
        };
      case 'Porthole':
        return this.random.chance(0.8) ? size : {};
      case 'Simple':
        return size;
      default:
        return {};
    }
  }

  protected resources(className: string): Choices {
    const color = this.among(...COLORS);
    const flag = this.among(true, false);
    const orientation = this.among('horizontal', 'vertical');
    const justify = this.among('left', 'center', 'right');
    const margin = this.ints(0, 20);
    const inked = { foreground: color, font: this.among(...FONTS) };
    const shadowed: Choices = this.kit === 'xaw3d' ? { shadowWidth: this.ints(0, 4), beNiceToColormap: flag } : {};
    const rarely = (choices: Choices): Choices => (this.random.chance(0.3) ? choices : {});
    const internal = { internalWidth: this.ints(0, 9), internalHeight: this.ints(0, 7) };
    const label = {
      ...inked,
      ...shadowed,
      ...internal,
      justify,
      ...rarely({ bitmap: () => BITMAP, leftBitmap: () => BITMAP, resize: flag }),
      ...(this.kit === 'xaw' && rarely({ tip: this.among(...WORDS, 'two\nlines') })),
    };
    const command = {
      ...label,
      highlightThickness: this.among(0, 1, 2, 3, 4, 12),
      shapeStyle: this.among('rectangle', 'oval', 'ellipse', 'roundedRectangle'),
      cornerRoundPercent: this.ints(0, 60),
    };
    const spacing = { hSpace: this.ints(0, 12), vSpace: this.ints(0, 12) };
    const scrolls = this.among('never', 'always');
    const fraction = (): number => this.int(0, 100) / 100;
    const entries: Record<string, Choices> = {
      SmeLine: {
        lineWidth: this.ints(1, 4),
        foreground: color,
        ...rarely({ stipple: () => BITMAP, height: this.ints(1, 12) }),
      },
      SmeBSB: {
        ...inked,
        justify,
        leftMargin: margin,
        rightMargin: margin,
        vertSpace: this.ints(0, 80),
        leftBitmap: () => BITMAP,
        rightBitmap: () => BITMAP,
      },
    };
    const own: Record<string, Choices> = {
      Label: label,
      Command: command,
      Repeater: { ...command, flash: flag },
      MenuButton: command,
      Toggle: { ...command, state: flag },
      SimpleMenu: {
        label: this.among(...WORDS),
        rowHeight: this.ints(12, 24),
        topMargin: margin,
        bottomMargin: margin,
        ...rarely({ leftMargin: margin, rightMargin: margin, width: this.ints(40, 150), height: this.ints(40, 150) }),
      },
      List: {
        ...inked,
        ...internal,
        defaultColumns: this.ints(0, 4),
        forceColumns: flag,
        verticalList: flag,
        rowSpacing: this.ints(0, 6),
        columnSpacing: this.ints(0, 12),
        ...rarely({ longest: this.ints(10, 70), ...(this.kit === 'xaw' && { showCurrent: flag }) }),
      },
      Scrollbar: {
        ...shadowed,
        foreground: color,
        orientation,
        thickness: this.ints(8, 22),
        topOfThumb: fraction,
        shown: fraction,
        minimumThumb: this.ints(2, 15),
        ...rarely({ thumb: this.among(BITMAP, 'None') }),
      },
      Panner: {
        foreground: color,
        shadowColor: color,
        rubberBand: flag,
        allowOff: flag,
        sliderX: this.ints(0, 400),
        sliderY: this.ints(0, 400),
        sliderWidth: this.ints(50, 400),
        canvasHeight: this.ints(400, 1200),
        defaultScale: this.ints(5, 14),
        shadowThickness: this.ints(0, 4),
        lineWidth: this.ints(0, 3),
        internalSpace: this.ints(0, 8),
        ...rarely({ backgroundStipple: () => BITMAP, resize: flag }),
      },
      StripChart: { foreground: color, highlight: color, minScale: this.ints(1, 6) },
      Grip: { foreground: color },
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
      Viewport: { allowVert: flag, allowHoriz: flag, forceBars: flag, useRight: flag, useBottom: flag },
      Tree: {
        ...spacing,
        foreground: color,
        gravity: this.among('north', 'south', 'east', 'west'),
        lineWidth: this.ints(0, 3),
        autoReconfigure: flag,
      },
      Dialog: { value: this.among(...WORDS), icon: () => BITMAP, defaultDistance: this.ints(0, 12) },
    };
    return (
      entries[className] ?? { background: color, borderColor: color, borderWidth: this.ints(0, 3), ...own[className] }
    );
  }

  /** `earlier` are the names of the siblings that come before the child. */
  protected constraints(parentClass: string, earlier: readonly string[]): { links: Choices; others: Choices } {
    const sibling = this.among(...earlier);
    const flag = this.among(true, false);
    const edge = this.among(...EDGES);
    const distance = this.ints(0, 20);
    const links: Record<string, Choices> = {
      Form: { fromHoriz: sibling, fromVert: sibling },
      Tree: { treeParent: sibling },
    };
    const others: Record<string, Choices> = {
      Form: {
        horizDistance: distance,
        vertDistance: distance,
        resizable: () => true,
        left: edge,
        right: edge,
        top: edge,
        bottom: edge,
      },
      Paned: {
        min: this.ints(1, 40),
        max: this.ints(40, 150),
        showGrip: flag,
        skipAdjust: flag,
        allowResize: () => true,
        resizeToPreferred: flag,
        preferredPaneSize: this.ints(10, 90),
      },
    };
    return { links: (earlier.length > 0 && links[parentClass]) || {}, others: others[parentClass] ?? {} };
  }

  /** Lines of a resource file that reach many widgets at once. */
  protected resourceLines(): string {
    const color = this.among(...COLORS);
    const lines = this.some(
      {
        'xstill.allowShellResize': () => true,
        'xstill.geometry': () => `${this.int(60, 300)}x${this.int(60, 220)}+${this.int(0, 90)}-${this.int(0, 60)}`,
        '*Background': color,
        '*Foreground': color,
        '*Command.background': color,
        '*Font': this.among(...FONTS),
        '*BorderWidth': this.ints(0, 3),
        '*Form.?.resizable': () => true,
        '*allowResize': () => true,
        '*Scrollbar.thickness': this.ints(6, 20),
        ...(this.kit === 'xaw' && {
          '*displayList': this.among(...DISPLAY_LISTS),
          '*Label.backgroundPixmap': this.among(...PIXMAPS),
          '*Form.backgroundPixmap': this.among(...PIXMAPS),
          '*Label.translations': () => SWAPPING_TRANSLATIONS,
        }),
        '*Grip.height': this.ints(4, 14),
        '*Toggle.translations': () => '#override <Btn1Down>,<Btn1Up>: set() notify()',
        '*Command.translations': () => '#augment <Btn3Down>: set()\\n<Key>space: highlight(Always)',
      },
      0.06,
    );
    if (this.random.chance(0.3)) lines['*allowShellResize'] = true;
    return Object.entries(lines)
      .map(([specifier, value]) => `${specifier}: ${value}\n`)
      .join('');
  }
}
