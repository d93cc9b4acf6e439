import { type PropertyValue, textProperty } from '../client/index.js';
import type { Core } from '../xt/core.js';
import { WMShell } from '../xt/wm-shells.js';

/** The same on every machine, as is all that a mounted application knows of its surroundings. */
export function XmuGetHostname(): string {
  return 'localhost';
}

type Conversion = (owner: Core, time: number) => PropertyValue;

const CONVERSIONS: Readonly<Record<string, Conversion>> = {
  TIMESTAMP: (_, time) => ({ type: 'INTEGER', format: 32, data: [time] }),
  HOSTNAME: () => textProperty(XmuGetHostname()),
  IP_ADDRESS: () => ({ type: 'NET_ADDRESS', format: 8, data: [127, 0, 0, 1] }),
  USER: () => textProperty('xstill'),
  CLASS: ({ path, app }) => textProperty(`${path[0].name}\0${app.className}\0`),
  NAME({ path }) {
    const shell = path.findLast((level) => level instanceof WMShell);
    return textProperty(shell?.title ?? (shell ?? path[0]).name);
  },
  CLIENT_WINDOW: ({ path }) => ({ type: 'WINDOW', format: 32, data: [path[0].windowed.window] }),
  // What the real library says on Linux.
  OWNER_OS: () => textProperty('BSD'),
};

/**
 * The targets that any owner can give, or `null` for another. Atoms go by name, as in `app.selections`.
 * DECNET_ADDRESS is refused, as it is by a library that was built without DECnet.
 */
export function XmuConvertStandardSelection(
  w: Core,
  time: number,
  _selection: string,
  target: string,
): PropertyValue | null {
  if (target === 'TARGETS') {
    return { type: 'ATOM', format: 32, data: Object.keys(CONVERSIONS).map((name) => w.display.atom(name)) };
  }
  return Object.hasOwn(CONVERSIONS, target) ? CONVERSIONS[target](w, time) : null;
}
