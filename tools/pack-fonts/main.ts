// Makes assets/fonts from Debian's xfonts-base and xfonts-75dpi: npx tsx tools/pack-fonts/main.ts
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'fflate';
import { Font, type FontInfo, type GlyphSource, NO_METRICS } from '../../src/formats/font.js';
import { parseFontFile } from '../../src/formats/font-file.js';
import { type FontIndexLine, parseFontsAlias, parseFontsDir } from '../../src/formats/font-index.js';
import { compareNames, matchesPattern } from '../../src/server/fonts/font-names.js';
import { assetPath } from '../../src/support/files.js';
import { writePcf } from './write-pcf.js';

const SOURCE = '/usr/share/fonts/X11';
const TARGET = assetPath('fonts');
const PACKAGES = { misc: 'xfonts-base', '75dpi': 'xfonts-75dpi' };

/** Lucida, whose licence asks more of those who pass it on, and the large Japanese and Korean Unicode fonts. */
const LEFT_OUT = /^-b&h-|^-misc-fixed-medium-r-normal-(ja|ko)-/;
/** A font set is as tall as its tallest font, so these are packed with their measures but without glyphs. */
const LEGACY_CJK = /-(jisx0208|ksc5601|gb2312)\./;
/** Smaller files stay unpacked, and so open without zlib. */
const GZIP_FROM_BYTES = 8 * 1024;

const FIXED = '-misc-fixed-medium-r-semicondensed--13-120-75-75-c-60-iso8859-1';
const BUILT_IN_ALIASES = ['fixed', '6x13', '-misc-fixed-medium-r-semicondensed--13-100-100-100-c-60-iso8859-1'];

interface Source extends FontIndexLine {
  readonly font: Font;
}

function readIndex(folder: string, name: string, parse: typeof parseFontsDir): FontIndexLine[] {
  const file = join(SOURCE, folder, name);
  return parse(readFileSync(file, 'latin1'), file);
}

function readFonts(folder: string): Source[] {
  return readIndex(folder, 'fonts.dir', parseFontsDir)
    .filter(({ name }) => !LEFT_OUT.test(name))
    .map(({ name, target }) => {
      const font = parseFontFile(readFileSync(join(SOURCE, folder, target)), target);
      return { name, target, font: LEGACY_CJK.test(name) ? withoutGlyphs(font) : font };
    });
}

function withoutGlyphs(font: Font): Font {
  const blank = { ...NO_METRICS, bits: new Uint8Array() };
  const none: GlyphSource = { indexOf: () => -1, metrics: () => blank, glyph: () => blank };
  const { ascent, descent, minBounds, maxBounds, firstRow, firstColumn, defaultChar, drawDirection, properties } = font;
  const info: FontInfo = {
    ascent,
    descent,
    minBounds,
    maxBounds,
    firstRow,
    firstColumn,
    defaultChar,
    drawDirection,
    properties,
    lastRow: firstRow,
    lastColumn: firstColumn,
    allCharsExist: false,
  };
  return new Font(font.name, info, none);
}

function writeFolder(name: string, fonts: readonly Source[], aliases: readonly FontIndexLine[]): void {
  const folder = join(TARGET, name);
  mkdirSync(folder, { recursive: true });
  const lines = fonts
    .toSorted((a, b) => compareNames(a.name, b.name))
    .map(({ name, target, font }) => {
      const bytes = writePcf(font);
      const isLarge = bytes.length >= GZIP_FROM_BYTES;
      const file = isLarge ? target : target.replace(/\.gz$/, '');
      writeFileSync(join(folder, file), isLarge ? gzipSync(bytes, { level: 9, mtime: 0 }) : bytes);
      return `${file} ${name}\n`;
    });
  writeFileSync(join(folder, 'fonts.dir'), `${lines.length}\n${lines.join('')}`, 'latin1');
  const aliasLines = aliases.map(({ name, target }) => `${name} ${target.includes(' ') ? `"${target}"` : target}\n`);
  if (aliases.length > 0) writeFileSync(join(folder, 'fonts.alias'), aliasLines.join(''), 'latin1');
}

rmSync(TARGET, { recursive: true, force: true });
const folders = Object.entries(PACKAGES).map(([folder, debian]) => ({ folder, debian, fonts: readFonts(folder) }));
const all = folders.flatMap(({ fonts }) => fonts);
for (const { folder, debian, fonts } of folders) {
  const aliases = readIndex(folder, 'fonts.alias', parseFontsAlias);
  writeFolder(
    folder,
    fonts,
    aliases.filter(({ target }) => all.some(({ name }) => matchesPattern(target, name))),
  );
  writeFileSync(join(TARGET, folder, 'NOTICE'), readFileSync(`/usr/share/doc/${debian}/copyright`));
}
writeFolder(
  'built-ins',
  all.filter(({ name }) => name === FIXED || name === 'cursor'),
  BUILT_IN_ALIASES.map((name) => ({ name, target: FIXED })),
);
