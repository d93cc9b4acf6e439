import type { Rect } from '../../src/support/geometry.js';
import type { Random } from '../support/random.js';
import type { Argument, Statement } from './program.js';

export type Ref = { readonly result: number };

const WORDS = ['Open', 'Save as...', 'Quit', 'Undo', 'Print queue', 'x', 'Größe', 'A much longer line', 'jqgy_|'];
const FONTS = [
  'fixed',
  '9x15',
  '6x10',
  '5x7',
  '8x13bold',
  '10x20',
  '-adobe-times-medium-i-normal--14-*',
  '-adobe-helvetica-bold-r-normal--12-*',
];
const COLOR_NAMES = ['wheat', 'navy', 'gray50', 'light blue', 'tomato', '#204060', 'DarkSeaGreen'];
const STANDARD_COLORS = ['RED', 'GREEN', 'BLUE', 'YELLOW', 'BLACK', 'WHITE'];

/** Writes a program statement by statement, with the random choices that all families share. */
export class Author {
  readonly statements: Statement[] = [];

  constructor(
    readonly random: Random,
    readonly screen: { readonly width: number; readonly height: number; readonly depth: number },
  ) {}

  call(name: string, ...args: Argument[]): Ref {
    return { result: this.statements.push([name, ...args]) - 1 };
  }

  /** Does one of these. */
  any(...choices: (() => unknown)[]): void {
    this.random.pick(choices)();
  }

  repeat(low: number, high: number, action: (index: number) => unknown): void {
    this.random.list(low, high, action);
  }

  /** Returns the data with which a callback runs what `write` adds. */
  routine(write: () => void): number {
    const { result: start } = this.call('routine', 0);
    write();
    this.statements[start] = ['routine', this.statements.length - start - 1];
    return start;
  }

  open(): void {
    const options = [
      ['-bg', 'wheat'],
      ['-fg', 'navy'],
      ['-fn', '9x15'],
      ['-geometry', '+13+7'],
      ['-xrm', '*shadowWidth: 3'],
      ['file'],
    ];
    if (this.random.chance(0.1)) this.call('PredefArgs', ['-bg', 'gray76']);
    this.call('OpenDisplay', ['demo', ...options.filter(() => this.random.chance(0.1)).flat()]);
  }

  show(): void {
    this.call('ShowDisplay');
    this.call('GetStandardColors');
    if (this.random.chance(0.8)) this.call('wait', 0);
  }

  word(): string {
    return this.random.pick(WORDS);
  }

  lines(most: number): string {
    return this.random.list(1, most, () => this.word()).join('\n');
  }

  font(): Ref {
    return this.call('GetFont', this.random.pick(FONTS));
  }

  color(): Argument {
    const { random } = this;
    if (random.chance(0.5)) return { color: random.pick(STANDARD_COLORS) };
    return random.chance(0.5)
      ? this.call('GetNamedColor', random.pick(COLOR_NAMES))
      : this.call('GetRGBColor', ...random.bytes(3));
  }

  /** XBM data, its width and its height. */
  bitmap(): [Argument, number, number] {
    const [width, height] = [this.random.int(1, 24), this.random.int(1, 20)];
    return [{ bytes: [...this.random.bytes(((width + 7) >> 3) * height)] }, width, height];
  }

  moveInto({ x, y, width, height }: Rect): void {
    const inside = (start: number, size: number, screen: number): number =>
      Math.max(0, Math.min(start + this.random.int(0, size - 1), screen - 1));
    this.call('move', inside(x, width, this.screen.width), inside(y, height, this.screen.height));
  }

  click(button = 1): void {
    this.call('press', button);
    this.call('release', button);
  }

  typeSomething(): void {
    const chords = [
      ['a'],
      ['Z'],
      ['space'],
      ['7'],
      ['BackSpace'],
      ['Return'],
      ['Left'],
      ['Home'],
      ['F1'],
      ['Control_L', 'a'],
      ['Control_L', 'k'],
    ];
    this.repeat(1, 5, () => this.call('key', ...this.random.pick(chords)));
  }
}
