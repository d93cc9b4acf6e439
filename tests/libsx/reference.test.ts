import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { decodePng } from '../../src/formats/png-file.js';
import { libsx } from '../../src/libsx/index.js';
import { openScreen } from '../../src/screen/screen.js';
import { compareImages } from '../../src/snapshot/compare.js';

const folder = new URL('../../golden/libsx/', import.meta.url);

test.each(readdirSync(folder).filter((file) => file.endsWith('.mjs')))(
  '%s draws what the real libsx draws',
  async (file) => {
    const { default: program } = await import(new URL(file, folder).href);
    const screen = openScreen({ width: 320, height: 240 });
    program(libsx(screen), screen);
    const golden = decodePng(readFileSync(new URL(file.replace('.mjs', '.png'), folder)));
    expect(compareImages(golden, screen.capture({ area: 'screen' })).pixels).toBe(0);
    expect(screen.warnings).toEqual([]);
  },
);
