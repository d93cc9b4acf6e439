import { setTimeout as delay } from 'node:timers/promises';
import { Display } from '../../client/index.js';
import type { Client } from '../../server/client.js';
import type { Server } from '../../server/server.js';
import { Window } from '../../server/windows/window.js';
import { didYouMean, InputError } from '../../support/input-error.js';
import { Switchboard } from '../../wire/switchboard.js';
import { WINDOWLESS } from '../../xmu/editres/protocol.js';
import type { Values } from '../../xt/index.js';
import type { PlaceOf } from '../../xt/resource-values.js';
import { expected } from '../../xt/types/basic.js';
import type { SettleOptions } from '../program/options.js';
import { hasProc } from '../program/proc.js';
import { ProgramError } from '../program/program-error.js';
import { Editor } from './editor.js';
import { ProgramWidget } from './program-widget.js';

/** Where we cannot see that a program is idle, this is how long it has to answer. */
const BLIND_MILLISECONDS = 500;

interface Knowledge {
  /** The state of the client's windows when it was asked. */
  readonly windows: string;
  readonly widgets: readonly ProgramWidget[];
}

/** What the real programs on a server have told of their widgets. A program is asked again when its windows change. */
export class ProgramWidgets {
  private known = new Map<Client, Knowledge>();
  private readonly silent = new WeakSet<Window>();
  private readonly editor: Editor;
  private turn = Promise.resolve();
  private hasAsked = false;

  constructor(
    private readonly server: Server,
    private readonly settled: (options?: SettleOptions) => Promise<void>,
  ) {
    const switchboard = server.part(Switchboard);
    this.editor = new Editor(new Display(server), (isAnswered) => this.rest(isAnswered));
    switchboard.afterRound.on(() => switchboard.guard('Editres', () => this.editor.app.handlePending()));
  }

  get all(): ProgramWidget[] {
    return [...this.known].flatMap(([client, { widgets }]) => (client.closed ? [] : widgets));
  }

  /** Of those with this name, one that shows wins, and then the shallowest. */
  find(name: string): ProgramWidget | undefined {
    const matches = this.all.filter((widget) => widget.isCalled(name));
    matches.sort((a, b) => a.entry.path.length - b.entry.path.length);
    return matches.find((widget) => widget.outerRect) ?? matches[0];
  }

  refresh(): Promise<void> {
    return this.inTurn(() => this.askChanged());
  }

  /** As XtSetValues, one resource at a time. The program converts the values from text. */
  set(widget: ProgramWidget, values: Values, placeOf?: PlaceOf): Promise<void> {
    return this.inTurn(() => this.setEach(widget, values, placeOf));
  }

  /** The protocol has room for one command at a time. */
  private inTurn(talk: () => Promise<void>): Promise<void> {
    this.turn = this.turn.then(talk, talk);
    return this.turn;
  }

  private async askChanged(): Promise<void> {
    const known = new Map<Client, Knowledge>();
    let picture: Buffer | undefined;
    for (const [client, windows] of this.windowsByProgram()) {
      const state = windows.map(({ id, viewable }) => [id, viewable]).join();
      let knowledge = this.known.get(client);
      if (knowledge?.windows !== state) {
        picture ??= Buffer.from(this.pixels);
        knowledge = { windows: state, widgets: await this.askAbout(windows) };
      }
      known.set(client, knowledge);
    }
    this.known = known;
    // A caret may have blinked off meanwhile, or before the first asking, while this module was loading.
    if (!this.hasAsked || (picture && !picture.equals(this.pixels))) await this.settled();
    this.hasAsked = true;
  }

  private async setEach({ entry, shell, fullName }: ProgramWidget, values: Values, placeOf?: PlaceOf): Promise<void> {
    const { editor } = this;
    // `configure` does not reach these, and a step must not work in some runs only.
    if (entry.window === WINDOWLESS)
      throw new InputError(`"${entry.name}" has no window, so its resources cannot be set`);
    const names = await editor.resourceNames(shell, entry.path);
    const texts = Object.entries(values).flatMap(([name, value]) => {
      if (names && !names.includes(name)) {
        const lack = `${entry.className} "${entry.name}" has no resource "${name}"`;
        throw new InputError(lack + didYouMean(name, names), placeOf?.(name));
      }
      if (['string', 'number', 'boolean'].includes(typeof value)) return [[name, String(value)]];
      if (value === undefined) return [];
      throw new InputError(`${name} of "${entry.name}": ${expected('text', value).reason}`, placeOf?.(name));
    });
    for (const [name, text] of texts) {
      if (!names) await editor.configure(shell, `${fullName}.${name}`, text);
      const complaints = names ? await editor.setValue(shell, entry.path, name, text) : [];
      if (complaints.length === 0) continue;
      const reason = `the program refuses ${JSON.stringify(text)}: ${complaints.at(-1)}`;
      throw new InputError(`${name} of "${entry.name}": ${reason}`, placeOf?.(name));
    }
  }

  private get pixels(): Buffer {
    const { buffer, byteOffset, byteLength } = this.server.framebuffer.pixels;
    return Buffer.from(buffer, byteOffset, byteLength);
  }

  /** A program that has gone idle without answering never will. */
  private async rest(isAnswered: () => boolean): Promise<void> {
    await this.settled({ patience: 0 });
    if (hasProc()) return;
    for (const start = performance.now(); !isAnswered() && performance.now() - start < BLIND_MILLISECONDS; )
      await delay(2);
  }

  private windowsByProgram(): Map<Client, Window[]> {
    const { server } = this;
    const windows = new Map<Client, Window[]>();
    for (const { client } of server.part(Switchboard).sessions) if (client) windows.set(client, []);
    for (const window of server.root.subtree(() => true))
      windows.get(server.ownerOf(window.id) as Client)?.push(window);
    return windows;
  }

  /** A shell answers with the whole tree that it is in, so most programs are asked once. */
  private async askAbout(windows: readonly Window[]): Promise<ProgramWidget[]> {
    const own = new Set(windows);
    let widgets: ProgramWidget[] = [];
    for (const window of windows.toSorted((a, b) => Number(a.overrideRedirect) - Number(b.overrideRedirect))) {
      if (!window.shows || own.has(window.parent as Window) || this.silent.has(window)) continue;
      if (widgets.some((widget) => widget.window === window)) continue;
      try {
        widgets = widgets.concat(await this.askTree(window.id));
      } catch (error) {
        if (!(error instanceof InputError) || error instanceof ProgramError) throw error;
        this.silent.add(window);
      }
    }
    return widgets;
  }

  private async askTree(shell: number): Promise<ProgramWidget[]> {
    const byPath = new Map<string, ProgramWidget>();
    for (const entry of await this.editor.tree(shell)) {
      const parent = byPath.get(entry.path.slice(0, -1).join());
      const window = this.server.resources.find(Window, entry.window);
      byPath.set(entry.path.join(), new ProgramWidget(entry, parent, window, shell));
    }
    return [...byPath.values()];
  }
}
