// Xt's standard options, and the resources that libsx starts with.

import { ResourceDatabase } from '../client/resources/database.js';

const FALLBACK_RESOURCES = `
*font: 7x13
*beNiceToColormap: False
*vertical*borderWidth: 0
*horizontal*borderWidth: 0
*vertical*shadowWidth: 1
*horizontal*shadowWidth: 1
*scrollbar*shadowWidth: 1
*Text*shadowWidth: 1
*SimpleMenu.shadowWidth: 1
*SimpleMenu*SmeBSB*shadowWidth: 0
*Dialog*label.resizable: True
*Dialog*Text.resizable: True`;

/** What each option sets below the application's name, and the value if it takes none. */
const OPTIONS: Readonly<Record<string, readonly [specifier: string, value?: string]>> = {
  '-background': ['*background'],
  '-bg': ['*background'],
  '-bordercolor': ['*borderColor'],
  '-bd': ['*borderColor'],
  '-borderwidth': ['.borderWidth'],
  '-bw': ['.borderWidth'],
  '-display': ['.display'],
  '-foreground': ['*foreground'],
  '-fg': ['*foreground'],
  '-font': ['*font'],
  '-fn': ['*font'],
  '-geometry': ['.geometry'],
  '-iconic': ['.iconic', 'on'],
  '-name': ['.name'],
  '-reverse': ['.reverseVideo', 'on'],
  '-rv': ['.reverseVideo', 'on'],
  '+rv': ['.reverseVideo', 'off'],
  '-selectionTimeout': ['.selectionTimeout'],
  '-synchronous': ['.synchronous', 'on'],
  '+synchronous': ['.synchronous', 'off'],
  '-title': ['.title'],
  '-xnllanguage': ['.xnlLanguage'],
  '-xrm': [''],
};

export interface CommandLine {
  readonly name: string;
  readonly className: string;
  readonly database: ResourceDatabase;
  /** The program's name, and the arguments that are not Xt's. */
  readonly rest: string[];
}

/** The options win over the screen's resources, and those over libsx's own. */
export function readCommandLine([program, ...words]: readonly string[], resources: ResourceDatabase): CommandLine {
  const settings: [specifier: string, value: string][] = [];
  const rest = [program];
  for (let at = 0; at < words.length; at++) {
    const [specifier, fixed] = findOption(words[at]) ?? [];
    if (specifier === undefined || (fixed === undefined && at === words.length - 1)) rest.push(words[at]);
    else settings.push([specifier, fixed ?? words[++at]]);
  }
  const name = settings.findLast(([specifier]) => specifier === '.name')?.[1] ?? program.replace(/.*\//, '');
  const database = new ResourceDatabase();
  database.load(FALLBACK_RESOURCES);
  database.putAll(resources);
  for (const [specifier, value] of settings) {
    if (specifier === '') database.load(value);
    else database.put(`${/^[\w-]+$/.test(name) ? name : '?'}${specifier}`, value);
  }
  return { name, className: program, database, rest };
}

/** An option may be cut short while that leaves no doubt. */
function findOption(word: string): (typeof OPTIONS)[string] | undefined {
  const names = Object.keys(OPTIONS);
  const candidates = names.includes(word) ? [word] : names.filter((name) => name.startsWith(word));
  return candidates.length === 1 ? OPTIONS[candidates[0]] : undefined;
}
