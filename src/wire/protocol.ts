import { CORE_ERRORS, type ErrorKind } from '../server/errors.js';
import { COLOR_REQUESTS } from './core/colors.js';
import { CONNECTION_REQUESTS } from './core/connection.js';
import { DRAWING_REQUESTS } from './core/drawing.js';
import { FONT_REQUESTS } from './core/fonts.js';
import { INPUT_REQUESTS } from './core/input.js';
import { PROPERTY_REQUESTS } from './core/properties.js';
import { WINDOW_REQUESTS } from './core/windows.js';
import { EventCodec } from './events.js';
import { CONNECTION_EXTENSIONS } from './extensions/connection-extensions.js';
import { INPUT_EXTENSIONS } from './extensions/input-extensions.js';
import { RENDER } from './extensions/render.js';
import { WINDOW_EXTENSIONS } from './extensions/window-extensions.js';
import type { Extension, RequestCodec } from './request.js';

export const FIRST_EXTENSION_OPCODE = 128;

export const CORE_REQUESTS: readonly RequestCodec[] = [
  ...WINDOW_REQUESTS,
  ...PROPERTY_REQUESTS,
  ...INPUT_REQUESTS,
  ...FONT_REQUESTS,
  ...DRAWING_REQUESTS,
  ...COLOR_REQUESTS,
  ...CONNECTION_REQUESTS,
];

export const EXTENSIONS: readonly Extension[] = [
  ...CONNECTION_EXTENSIONS,
  ...WINDOW_EXTENSIONS,
  ...INPUT_EXTENSIONS,
  RENDER,
].sort((a, b) => a.opcode - b.opcode);

/** The requests, events and errors that one server speaks. */
export class Protocol {
  readonly events: EventCodec = new EventCodec(this);
  private readonly core = byOpcode(CORE_REQUESTS);
  private readonly minors: (RequestCodec | undefined)[][] = [];

  constructor(readonly extensions: readonly Extension[] = EXTENSIONS) {
    for (const { opcode, requests } of extensions) this.minors[opcode - FIRST_EXTENSION_OPCODE] = byOpcode(requests);
  }

  request(major: number, minor: number): RequestCodec | undefined {
    return major < FIRST_EXTENSION_OPCODE ? this.core[major] : this.minors[major - FIRST_EXTENSION_OPCODE]?.[minor];
  }

  extension(name: string): Extension | undefined {
    return this.extensions.find((extension) => extension.name === name);
  }

  /** An error of an extension that is switched off becomes BadValue. */
  errorCode(kind: ErrorKind): number {
    const [name, error] = kind.split(':');
    if (error === undefined) return (CORE_ERRORS as readonly string[]).indexOf(name) + 1;
    const { firstError = 0, errors = [] } = this.extension(name) ?? {};
    return errors.includes(error) ? firstError + errors.indexOf(error) : this.errorCode('Value');
  }
}

function byOpcode(requests: readonly RequestCodec[]): (RequestCodec | undefined)[] {
  const table = new Array<RequestCodec | undefined>(256).fill(undefined);
  for (const request of requests) table[request.opcode] = request;
  return table;
}
