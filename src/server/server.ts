import { acceleratedSurface } from '../raster/paint/kernels.js';
import { Surface } from '../raster/surface.js';
import { Signal } from '../support/signal.js';
import { Atoms } from './atoms.js';
import { Client, type ClientLink, ID_BITS } from './client.js';
import { Clock } from './clock.js';
import type { ColorNames } from './color/color-names.js';
import { Colormaps } from './color/colormaps.js';
import { ScreenFormat } from './color/screen-format.js';
import { XError } from './errors.js';
import type { FontCache } from './fonts/font-cache.js';
import { FontPath } from './fonts/font-path.js';
import { Input } from './input/input.js';
import { ResourceTable } from './resources.js';
import type { Growth } from './windows/gravity.js';
import { Layers } from './windows/layers.js';
import { createRootWindow } from './windows/root.js';
import type { Window } from './windows/window.js';

const MAX_CLIENTS = 255;

export interface ServerOptions {
  readonly width: number;
  readonly height: number;
  readonly depth: number;
  readonly dpi: number;
  readonly rootBackground: 'black' | 'white';
  /** Folders of fonts, in place of the bundled ones. */
  readonly fontPath?: readonly string[];
  /** Lets servers share the fonts that they have parsed. */
  readonly fontCache?: FontCache;
  /** Lets servers share one reading of the colour names. */
  readonly colorNames?: ColorNames;
  /** Draws on the screen with SIMD code: the same pixels sooner, for a price in address space. */
  readonly accelerated?: boolean;
}

export const DEFAULT_SERVER_OPTIONS: ServerOptions = {
  width: 1024,
  height: 768,
  depth: 24,
  dpi: 96,
  rootBackground: 'black',
};

/** One display: all the state that requests act on. */
export class Server {
  readonly clock = new Clock();
  readonly resources = new ResourceTable();
  readonly atoms = new Atoms();
  readonly layers = new Layers();
  /** By index. A closed client stays for as long as it retains resources. */
  readonly clients = new Map<number, Client>();
  /** Fires before the client's resources are freed. */
  readonly clientClosed = new Signal<[Client]>();
  /** Fires after the window's inferiors are gone. */
  readonly windowDestroyed = new Signal<[Window]>();
  readonly windowResized = new Signal<[Window, Growth]>();
  /** Fired by whoever drives the server, after a request or a user's action: the moment for a window manager to act. */
  readonly betweenRequests = new Signal();
  /** The client that holds GrabServer. */
  grabbedBy: Client | undefined;
  /** Fires when that grab ends. Listeners must only schedule work: the server is in the middle of a request. */
  readonly ungrabbed = new Signal();
  private readonly parts = new Map<unknown, unknown>();

  readonly format: ScreenFormat;
  readonly fonts: FontPath;
  readonly colormaps: Colormaps;
  readonly root: Window;
  readonly input: Input;

  constructor(readonly options: ServerOptions = DEFAULT_SERVER_OPTIONS) {
    this.format = new ScreenFormat(options.depth);
    this.fonts = new FontPath(options.fontPath, options.fontCache);
    this.colormaps = new Colormaps(this);
    const { width, height, depth, accelerated } = options;
    this.root = createRootWindow(
      this,
      accelerated ? acceleratedSurface(width, height, depth) : new Surface(width, height, depth),
    );
    this.input = new Input(this);
  }

  /** The screen's pixels, brought up to date. Ask again after further requests. */
  get framebuffer(): Surface {
    this.layers.present(this.root);
    return this.root.surface;
  }

  connect(link: ClientLink): Client {
    let index = 1;
    while (this.clients.has(index)) index++;
    if (index > MAX_CLIENTS) throw new XError('Alloc', 0, 'Maximum number of clients reached');
    const client = new Client(this, index, link);
    this.clients.set(index, client);
    return client;
  }

  millimetres(pixels: number): number {
    return Math.floor((pixels * 254 + this.options.dpi * 5) / (this.options.dpi * 10));
  }

  ownerOf(id: number): Client | undefined {
    return this.clients.get(id >>> ID_BITS);
  }

  /** This server's one instance of an optional part, such as an extension's state, made on first use. */
  part<T>(kind: new (server: Server) => T): T {
    if (!this.parts.has(kind)) this.parts.set(kind, new kind(this));
    return this.parts.get(kind) as T;
  }
}
