import { readdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileError } from '../../support/files.js';
import { InputError } from '../../support/input-error.js';
import type { Environment } from './environment.js';

const RENDERING = {
  antialias: '<bool>true</bool>',
  hinting: '<bool>true</bool>',
  autohint: '<bool>false</bool>',
  hintstyle: '<const>hintslight</const>',
  rgba: '<const>none</const>',
  lcdfilter: '<const>lcdnone</const>',
  embeddedbitmap: '<bool>false</bool>',
};

/** With no rule, fontconfig would answer these with whichever font it met first. */
const GENERIC_FAMILIES = {
  monospace: ['DejaVu Sans Mono', 'Liberation Mono', 'Noto Sans Mono'],
  serif: ['DejaVu Serif', 'Liberation Serif', 'Noto Serif'],
  'sans-serif': ['DejaVu Sans', 'Liberation Sans', 'Noto Sans'],
};

/** Writes, in `workFolder`, a fontconfig set-up that knows only these folders. Returns the variables that select it. */
export function pinFonts(folders: readonly string[], workFolder: string, id: number): Environment {
  for (const folder of folders) checkFolder(folder);
  const families = (names: readonly string[]): string => names.map((name) => `<family>${name}</family>`).join('');
  const edits = Object.entries(RENDERING).map(([name, value]) => `<edit name="${name}" mode="assign">${value}</edit>`);
  const lines = [
    '<?xml version="1.0"?>',
    '<fontconfig>',
    ...folders.map((folder) => `<dir>${escapeXml(resolve(folder))}</dir>`),
    `<cachedir>${escapeXml(join(workFolder, 'font-cache'))}</cachedir>`,
    `<alias>${families(['mono'])}<prefer>${families(['monospace'])}</prefer></alias>`,
    ...Object.entries(GENERIC_FAMILIES).map(
      ([generic, names]) => `<alias>${families([generic])}<prefer>${families(names)}</prefer></alias>`,
    ),
    `<match><edit name="family" mode="append_last">${GENERIC_FAMILIES['sans-serif'].map((name) => `<string>${name}</string>`).join('')}</edit></match>`,
    ...['pattern', 'font'].map((target) => `<match target="${target}">${edits.join('')}</match>`),
    '</fontconfig>\n',
  ];
  const file = join(workFolder, `fonts-${id}.conf`);
  writeFileSync(file, lines.join('\n'));
  return {
    FONTCONFIG_FILE: file,
    FONTCONFIG_PATH: workFolder,
    FONTCONFIG_SYSROOT: undefined,
    FREETYPE_PROPERTIES: undefined,
  };
}

function checkFolder(folder: string): void {
  let names: string[];
  try {
    names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  } catch (error) {
    throw fileError(error, 'read the font folder', folder);
  }
  if (!names.some((name) => /\.([ot]t[fcb]|pf[ab]|woff2?|pcf|bdf)(\.gz)?$/i.test(name))) {
    throw new InputError('this folder holds no font files (.ttf, .otf, .ttc and the like)', { file: folder });
  }
}

function escapeXml(text: string): string {
  return text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}
