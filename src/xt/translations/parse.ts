import { keysymFromName, keysymNames, StateMask } from '../../client/index.js';
import { didYouMean, InputError } from '../../support/input-error.js';
import { DETAIL_NAMES, EVENT_NAMES, KEY_MODIFIERS, MODIFIER_BITS } from './names.js';
import {
  type ActionCall,
  type EventPattern,
  type KeyModifier,
  type Production,
  sequenceKey,
  TranslationTable,
} from './table.js';

const MAX_REPEAT_COUNT = 100;
const ALL_MODIFIERS = 0x1fff;

/** Reads a table in the syntax of the Intrinsics' Appendix B. `defaultMode` holds when it has no directive. */
export function parseTranslations(text: string, defaultMode: TranslationTable['mode'] = 'replace'): TranslationTable {
  const directive = /^\s*#([a-zA-Z]*)/.exec(text);
  const mode = directive?.[1] ?? defaultMode;
  if (mode !== 'replace' && mode !== 'override' && mode !== 'augment') {
    const hint = didYouMean(`#${mode}`, ['#override', '#augment', '#replace']);
    throw new InputError(`unknown directive "#${mode}"${hint}`);
  }
  const productions = new Map<string, Production>();
  for (const line of text.slice(directive?.[0].length).split('\n')) {
    const trimmed = line.trim();
    if (!trimmed) continue;
    const production = new ProductionReader(trimmed).read();
    productions.set(sequenceKey(production), production);
  }
  return new TranslationTable([...productions.values()], mode);
}

class Modifiers {
  mask = 0;
  state = 0;
  translated = false;
  anyModifier = false;
  readonly keyModifiers: KeyModifier[] = [];

  require(bit: number, down: boolean): void {
    this.mask |= bit;
    this.state = down ? this.state | bit : this.state & ~bit;
  }
}

class ProductionReader {
  private at = 0;
  private readonly events: EventPattern[] = [];
  private loop: readonly EventPattern[] | undefined;

  constructor(private readonly text: string) {}

  read(): Production {
    do {
      if (this.take('"')) this.readKeySequence();
      else this.readEvent();
    } while (this.take(','));
    if (!this.take(':')) this.fail('expected ":" after the events');
    const actions: ActionCall[] = [];
    while (this.skipSpace() < this.text.length) actions.push(this.readAction());
    return { text: this.text, events: this.events, loop: this.loop, actions };
  }

  private fail(cause: string, hint = ''): never {
    throw new InputError(`${cause} in ${JSON.stringify(this.text.slice(0, 120))}${hint}`);
  }

  private skipSpace(): number {
    while (this.text[this.at] === ' ' || this.text[this.at] === '\t') this.at++;
    return this.at;
  }

  private take(character: string): boolean {
    if (this.text[this.skipSpace()] !== character) return false;
    this.at++;
    return true;
  }

  private match(start: RegExp): string {
    const found = start.exec(this.text.slice(this.skipSpace()))?.[0] ?? '';
    this.at += found.length;
    return found;
  }

  private readEvent(): void {
    const modifiers = this.readModifiers();
    const word = this.match(/^\w*/);
    const name = EVENT_NAMES.get(word);
    if (!name) this.fail(`unknown event "${word}"`, didYouMean(word, EVENT_NAMES.keys()));
    if (!this.take('>')) this.fail('expected ">"');
    if (name.modifier) this.addModifier(modifiers, name.modifier, true);
    const count = this.match(/^\(\d+\+?\)/);
    const detail = name.button ?? this.readDetail(name.type);
    // A button is always down in the state of its own release.
    if (name.type === 'ButtonRelease' && typeof detail === 'number' && modifiers.mask & buttonBit(detail)) {
      modifiers.require(buttonBit(detail), true);
    }
    const pattern = { ...modifiers, type: name.type, detail, anyButton: name.anyButton };
    if (count) this.addRepeated(pattern, Number.parseInt(count.slice(1), 10), count.includes('+'));
    else this.events.push(pattern);
  }

  private readModifiers(): Modifiers {
    const modifiers = new Modifiers();
    for (const mark of this.match(/^(!\s*:?|:\s*!?)/)) {
      if (mark === '!') modifiers.mask = ALL_MODIFIERS;
      if (mark === ':') modifiers.translated = true;
    }
    while (!this.take('<')) {
      const down = !this.take('~');
      const word = this.match(/^@?\w+/);
      if (!word) this.fail('expected a modifier or "<"');
      this.addModifier(modifiers, word, down);
    }
    return modifiers;
  }

  private addModifier(modifiers: Modifiers, word: string, down: boolean): void {
    const bit = MODIFIER_BITS.get(word);
    const key = KEY_MODIFIERS.get(word);
    if (bit) modifiers.require(bit, down);
    else if (key) modifiers.keyModifiers.push({ keysyms: [`${key}_L`, `${key}_R`], down });
    else if (word[0] === '@' && this.keysym(word.slice(1)))
      modifiers.keyModifiers.push({ keysyms: [word.slice(1)], down });
    else if (word === 'None') modifiers.mask = ALL_MODIFIERS;
    else if (word === 'Any') modifiers.anyModifier = true;
    else {
      const known = [...MODIFIER_BITS.keys(), ...KEY_MODIFIERS.keys(), 'None', 'Any'].filter((name) => name.length > 2);
      this.fail(`unknown modifier "${word}"`, didYouMean(word, known));
    }
  }

  private readDetail(type: string): number | string | undefined {
    const word = this.match(/^(\\.|[^\s,:]+)/).replace(/^\\(?=.)/, '');
    if (!word) return undefined;
    if (type.startsWith('Key')) return this.keysym(word);
    if (/^(Property|Selection|Client)/.test(type)) return word;
    const number = (type.startsWith('Button') ? /^(?:Button)?(\d{1,3})$/ : /^(\d)$/).exec(word);
    if (number) return Number(number[1]);
    const names = DETAIL_NAMES[type] ?? [];
    if (!names.includes(word)) this.fail(`unknown detail "${word}"`, didYouMean(word, names));
    return names.indexOf(word);
  }

  private keysym(word: string): number {
    if (word.length === 1 && word <= '\xff') return word.charCodeAt(0);
    if (/^(0x[\da-f]+|\d+)$/i.test(word)) return /^0\d/.test(word) ? Number.parseInt(word, 8) : Number(word);
    return keysymFromName(word) ?? this.fail(`unknown key "${word}"`, didYouMean(word, keysymNames()));
  }

  /** `"^a$b"` is Ctrl with a, then Meta with b. */
  private readKeySequence(): void {
    const first = this.events.length;
    while (this.text[this.at] !== '"') {
      const modifiers = new Modifiers();
      const prefix = this.text[this.at];
      if (prefix === '^' || prefix === '$') this.addModifier(modifiers, prefix === '^' ? 'Ctrl' : 'Meta', true);
      if (prefix === '^' || prefix === '$') this.at++;
      if (this.text[this.at] === '\\') this.at++;
      if (this.at >= this.text.length) this.fail('a quotation mark is not closed');
      this.events.push({ ...modifiers, translated: true, type: 'KeyPress', detail: this.keysym(this.text[this.at++]) });
    }
    this.at++;
    if (this.events.length === first) this.fail('a key sequence is empty');
  }

  /** A repeated press or release stands for whole clicks, each soon after the last. */
  private addRepeated(pattern: EventPattern, count: number, orMore: boolean): void {
    if (count < 1 || count > MAX_REPEAT_COUNT) this.fail(`a repeat count must be from 1 to ${MAX_REPEAT_COUNT}`);
    const device = /^(Button|Key)(Press|Release)$/.exec(pattern.type);
    if (!device) {
      for (let i = 0; i < count; i++) this.events.push(pattern);
      if (orMore) this.loop = [pattern];
      return;
    }
    const own = device[1] === 'Button' && typeof pattern.detail === 'number' ? buttonBit(pattern.detail) : 0;
    const press = { ...pattern, type: `${device[1]}Press`, state: pattern.state & ~own };
    const release = { ...pattern, type: `${device[1]}Release`, state: pattern.state | (own & pattern.mask) };
    const again = device[2] === 'Press' ? [release, { ...press, timed: true }] : [{ ...press, timed: true }, release];
    this.events.push(...(device[2] === 'Press' ? [press] : [press, release]));
    for (let i = 1; i < count; i++) this.events.push(...again);
    if (orMore) this.loop = again;
  }

  private readAction(): ActionCall {
    const name = this.match(/^[\w$-]+/);
    if (!name) this.fail("expected an action's name");
    if (!this.take('(')) this.fail(`expected "(" after "${name}"`);
    const params: string[] = [];
    while (!this.take(')')) {
      if (this.at >= this.text.length) this.fail('expected ")"');
      const quoted = this.match(/^"(\\"|\\\\(?=")|[^"])*"/);
      params.push(quoted ? quoted.slice(1, -1).replace(/\\(")|\\(\\)$/g, '$1$2') : this.match(/^[^\s,)]*/));
      if (!this.take(',') && !quoted && params.at(-1) === '') this.fail('expected a parameter');
    }
    return { name, params };
  }
}

function buttonBit(button: number): number {
  return button >= 1 && button <= 5 ? StateMask.Button1 << (button - 1) : 0;
}
