import type { Display, PropertyValue } from '../../client/index.js';
import type { Rect } from '../../support/geometry.js';
import { InputError } from '../../support/input-error.js';
import {
  COMMAND,
  Command,
  MESSAGE_TYPE,
  Outcome,
  PacketReader,
  PacketWriter,
  REPLY_TARGET,
  VERSION,
  type WidgetPath,
} from '../../xmu/editres/protocol.js';
import { Application, type Core, OverrideShell } from '../../xt/index.js';

export interface TreeEntry {
  readonly path: WidgetPath;
  readonly name: string;
  readonly className: string;
  readonly window: number;
}

/** The corner is outside the border, on the screen. The size is inside it. */
export interface WidgetGeometry extends Rect {
  readonly borderWidth: number;
}

/** The asking side of Editres. Each call names the shell to ask, and throws `InputError` if that gives no answer. */
export class Editor {
  readonly app: Application;
  /** Never mapped: it is there to own the selection. */
  private readonly holder: Core;
  private serial = 0;

  /** `rest` returns once the other side has done all that it is going to do, or `isAnswered`. */
  constructor(
    display: Display,
    private readonly rest: (isAnswered: () => boolean) => Promise<void>,
  ) {
    this.app = new Application(display);
    const values = { width: 1, height: 1, mappedWhenManaged: false };
    this.holder = this.app.create(OverrideShell, 'editor', undefined, values);
    this.holder.realize();
  }

  /** Parents come before their children. */
  async tree(shell: number): Promise<TreeEntry[]> {
    const reply = await this.ask(shell, Command.SendWidgetTree, new PacketWriter());
    return reply.list(() => ({
      path: reply.path(),
      name: reply.string(),
      className: reply.string(),
      window: reply.u32(),
    }));
  }

  /** Nothing for a widget that does not show. */
  geometries(shell: number, widgets: readonly WidgetPath[]): Promise<(WidgetGeometry | undefined)[]> {
    return this.askOfEach(shell, Command.GetGeometry, widgets, (reply) => {
      const isMapped = reply.u8();
      const box = { x: reply.i16(), y: reply.i16(), width: reply.u16(), height: reply.u16(), borderWidth: reply.u16() };
      return isMapped ? box : undefined;
    });
  }

  async resourceNames(shell: number, widget: WidgetPath): Promise<string[]> {
    const [rows = []] = await this.askOfEach(shell, Command.GetResources, [widget], (reply) =>
      reply.list(() => ({ kind: reply.u8(), name: reply.string(), className: reply.string(), type: reply.string() })),
    );
    return rows.map(({ name }) => name);
  }

  /** Returns the program's complaints. */
  async setValue(shell: number, widget: WidgetPath, name: string, value: string): Promise<string[]> {
    const command = new PacketWriter().string(name).string('String').string(value).u16(1).path(widget);
    const reply = await this.ask(shell, Command.SetValues, command);
    return reply.list(() => reply.path() && reply.string());
  }

  async ask(shell: number, kind: number, command: PacketWriter): Promise<PacketReader> {
    const { app, holder } = this;
    const { display, selections } = app;
    const serial = ++this.serial & 0xff;
    const packet = command.toPacket(serial, kind);
    let answer: PropertyValue | undefined;
    selections.own(holder, COMMAND, {
      convert: (target) => (target === COMMAND ? packet : undefined),
      lost: () =>
        selections.request(holder, COMMAND, REPLY_TARGET, (value) => {
          answer = value;
        }),
    });
    if (display.isWindow(shell)) {
      const data = [display.clock.timestamp, display.atom(COMMAND), serial, VERSION, 0];
      const messageType = display.atom(MESSAGE_TYPE);
      display.sendEvent(shell, { type: 'ClientMessage', window: shell, messageType, format: 32, data });
      await this.rest(() => answer !== undefined);
    }
    selections.disown(holder, COMMAND);
    const reply = answer && new PacketReader(answer);
    if (reply?.serial !== serial) throw new InputError('the program does not answer Editres');
    if (reply.kind === Outcome.Formatted) return reply;
    const reason = reply.kind === Outcome.Failure ? reply.string() : `it speaks version ${reply.u8()}, not ${VERSION}`;
    throw new InputError(`the program refuses Editres: ${reason}`);
  }

  private async askOfEach<Item>(
    shell: number,
    kind: number,
    widgets: readonly WidgetPath[],
    read: (reply: PacketReader) => Item,
  ): Promise<(Item | undefined)[]> {
    const command = new PacketWriter();
    command.list(widgets, (path) => command.path(path));
    const reply = await this.ask(shell, kind, command);
    return reply.list(() => {
      reply.path();
      if (!reply.u8()) return read(reply);
      reply.string();
      return undefined;
    });
  }
}
