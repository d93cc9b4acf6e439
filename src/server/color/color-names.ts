import { readFileSync } from 'node:fs';
import { assetPath } from '../../support/files.js';
import type { Rgb } from './rgb.js';

/** The X colour names. The file has a line `name=rrggbb` for each, and is searched as it is, with no table to build. */
export class ColorNames {
  private text: string | undefined;
  private lowered: string | undefined;

  /** Letter case does not matter, but spaces do. */
  find(name: string): Rgb | undefined {
    this.lowered ??= `\n${this.read().toLowerCase()}`;
    const key = `\n${name.toLowerCase()}=`;
    const at = /^[\w ]+$/.test(name) ? this.lowered.indexOf(key) : -1;
    if (at < 0) return undefined;
    const rgb = Number.parseInt(this.lowered.slice(at + key.length, at + key.length + 6), 16);
    return { red: (rgb >> 16) * 0x101, green: ((rgb >> 8) & 0xff) * 0x101, blue: (rgb & 0xff) * 0x101 };
  }

  list(): string[] {
    return this.read().match(/^[^=\n]+/gm) ?? [];
  }

  private read(): string {
    this.text ??= readFileSync(assetPath('colors/names.txt'), 'latin1');
    return this.text;
  }
}
