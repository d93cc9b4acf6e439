import { resolve } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { Display } from '../client/index.js';
import { ResourceDatabase } from '../client/resources/database.js';
import type { Image } from '../formats/image.js';
import type { Layout } from '../formats/layout.js';
import { TextLog } from '../server/drawing/text-log.js';
import { pressChord, typeCharacter, typingReusesKey } from '../server/input/typing.js';
import { Server } from '../server/server.js';
import type { Rect, Size } from '../support/geometry.js';
import { InputError } from '../support/input-error.js';
import { EditableApplication } from '../xmu/editres/participation.js';
import type { Application, ApplicationOptions, Kit, Values, XtObject } from '../xt/index.js';
import type { PlaceOf } from '../xt/resource-values.js';
import { ActionQueue, type UserAction } from './action-queue.js';
import { capture } from './capture/capture.js';
import type { CaptureOptions } from './capture-options.js';
import type { KitName } from './kit-names.js';
import { KITS, type Kits } from './kits.js';
import { screenLayout } from './layout.js';
import { Locator, longForm, type Target } from './locator.js';
import { blueprintOf, mount } from './mount.js';
import { checkSize, checkWholeNumber, type ScreenOptions, serverOptions, xrdbSymbols } from './options.js';
import type { LaunchOptions, SettleOptions, WaitTarget } from './program/options.js';
import type { Program } from './program/program.js';
import type { Programs } from './program/programs.js';
import type { ClassRoot, NamedRoot } from './root-spec.js';
import { findTopLevel, resizeFromOutside } from './top-level.js';
import { startWindowManager } from './wm/window-manager.js';

/** Opens a display of its own. Any number can be open at once, and one without programs need not be closed. */
export function openScreen<Name extends KitName = 'xaw', Classes extends Kit = Record<never, never>>(
  options: ScreenOptions<Name, Classes> = {},
): Screen<Kits[Name] & Classes> {
  return new Screen(options);
}

/**
 * A display, with a user's hands and eyes. For mounted widgets each step has taken effect when it returns. Once a real
 * program has been launched, steps wait in line: `await settled()` before a capture.
 */
export class Screen<K extends Kit = Kits['xaw']> {
  /** The resource lines that mounted widgets see. @internal */
  readonly database: ResourceDatabase;
  private readonly server: Server;
  private readonly applications: Application[] = [];
  private readonly locator: Locator;
  private readonly queue = new ActionQueue(() => this.handlePending());
  private readonly widgetWarnings: string[] = [];
  private readonly openedAt: number;
  private mainApplication: Application | undefined;
  private programs: Promise<Programs> | undefined;

  /** @internal */
  constructor(private readonly options: ScreenOptions) {
    this.server = new Server(serverOptions(options));
    this.openedAt = this.server.clock.now;
    if (options.logsText !== false) this.server.part(TextLog).enable();
    if (options.wm) startWindowManager(this.server);
    this.locator = new Locator(this.server, this.applications, this.queue);
    this.database = new ResourceDatabase(xrdbSymbols(this.server.options));
    const { folder = '.', resourceFiles = [], resources = '' } = options;
    for (const file of resourceFiles) this.database.loadFile(resolve(folder, file));
    this.database.load(resources, {}, { folder });
  }

  get width(): number {
    return this.server.root.width;
  }

  get height(): number {
    return this.server.root.height;
  }

  get depth(): number {
    return this.server.root.depth;
  }

  /** The milliseconds that `wait` has added up. */
  get time(): number {
    return this.server.clock.now - this.openedAt;
  }

  /** What went wrong without stopping anything, such as a character or a font that is missing. */
  get warnings(): readonly string[] {
    return [...this.widgetWarnings, ...(this.queue.programs?.warnings ?? [])];
  }

  /** The Xt application that `mount` uses, for actions, timers and widgets made one by one. */
  get app(): Application {
    const { kit = 'xaw', classes, application } = this.options;
    this.mainApplication ??= this.openApplication({
      name: application?.name,
      className: application?.class,
      kit: { ...KITS[kit], ...classes },
    });
    return this.mainApplication;
  }

  /** One more Xt application on this display, with a connection of its own. */
  openApplication(options: ApplicationOptions = {}): Application {
    const {
      database,
      options: { folder },
    } = this;
    const app = new EditableApplication(new Display(this.server), { database, folder, ...options });
    app.warnings.on((warning) => this.widgetWarnings.push(warning));
    this.applications.push(app);
    return app;
  }

  /** Shows a tree of widgets in a new top-level window, and returns its root. */
  mount<W extends XtObject>(spec: ClassRoot<W, K>): W;
  // Last, since the compiler reports the last overload's error.
  mount<Name extends keyof K & string>(spec: NamedRoot<Name, K>): InstanceType<K[Name]>;
  mount(spec: object): XtObject {
    const root = mount(this.app, blueprintOf(spec));
    this.handlePending();
    return root;
  }

  /** The mounted widget with this name, or at the end of a path such as `dialog.ok`. Naming its class types it. */
  widget(name: string): XtObject;
  widget<Name extends keyof K & string>(name: string, className: Name): InstanceType<K[Name]>;
  widget(name: string, className?: string): XtObject {
    return this.locator.widget(name, className);
  }

  /** The box around a widget, or the inside of the window with this title, on the screen. */
  locate(name: string | XtObject): Rect {
    this.handlePending();
    return this.locator.boxOf(name);
  }

  move(target: Target): void {
    this.queue.run(this.moving(target));
  }

  press(target: Target = {}): void {
    this.queue.run(this.moving(target), () => this.server.input.pressButton(buttonOf(target)));
  }

  release(target: Target = {}): void {
    this.queue.run(this.moving(target), () => this.server.input.releaseButton(buttonOf(target)));
  }

  click(target: Target = {}): void {
    const { input } = this.server;
    const count = longForm(target).count ?? 1;
    checkWholeNumber('count', count, 1, 100);
    const click = [() => input.pressButton(buttonOf(target)), () => input.releaseButton(buttonOf(target))];
    this.queue.run(this.moving(target), ...Array.from({ length: count }, () => click).flat());
  }

  /** Types text, whether or not the keymap has its characters. A line feed is the Return key. */
  type(text: string): void {
    const { server, queue } = this;
    const { programs } = queue;
    const characters = [...String(text).normalize('NFC')];
    if (!programs) {
      for (const character of characters) queue.run(() => typeCharacter(server, character));
      return;
    }
    queue.run(this.focusing(), async () => {
      for (const [index, character] of characters.entries()) {
        // After Return, a shell's answer would race with the terminal's echo of the next line.
        if (characters[index - 1] === '\n' || typingReusesKey(server, character))
          await programs.settled(queue.settling);
        typeCharacter(server, character);
      }
    });
  }

  /** Presses keys by keysym name, as in `ctrl+e`, and releases them. */
  key(chord: string): void {
    this.queue.run(this.focusing(), () => pressChord(this.server, chord));
  }

  /** Moves the clock. Real programs keep their own time, so for them this also takes that long. */
  wait(milliseconds: number): void {
    if (!(milliseconds >= 0 && milliseconds < 2 ** 31)) {
      throw new InputError(`wait takes milliseconds from 0 to ${2 ** 31 - 1}, not ${milliseconds}`);
    }
    this.queue.run(() => {
      this.server.clock.advance(milliseconds, () => this.handlePending());
      return this.queue.programs && delay(milliseconds);
    });
  }

  /** As XtSetValues. A widget's own `set` checks the resources at compile time. */
  set(change: { readonly widget: string } & Values): void;
  set(widget: string, values: Values): void;
  /** @internal */
  set(widget: string, values: Values, placeOf: PlaceOf): void;
  set(change: string | ({ readonly widget: string } & Values), given?: Values, placeOf?: PlaceOf): void {
    const { widget, ...values } = typeof change === 'string' ? { ...given, widget: change } : change;
    this.queue.run(() => this.locator.set(widget, values, placeOf));
  }

  /** Resizes the first top-level window, or the one with the title `window`, from outside as a user would. */
  resize(size: Size & { readonly window?: string }): void {
    checkSize(size);
    this.queue.run(() => resizeFromOutside(findTopLevel(this.server, size.window), size));
  }

  /** Has the built-in window manager fill the screen with the first top-level window, or the one with this title. */
  maximize({ window }: { readonly window?: string } = {}): void {
    this.queue.run(() => startWindowManager(this.server).maximize(findTopLevel(this.server, window).id));
  }

  /** Has the built-in window manager ask a window to close, as its close button would. */
  closeWindow({ window }: { readonly window?: string } = {}): void {
    this.queue.run(() => startWindowManager(this.server).close(findTopLevel(this.server, window).id));
  }

  /** Shows a popup shell, without a grab. */
  popup(name: string): void {
    this.queue.run(() => this.locator.shell(name).popup());
  }

  popdown(name: string): void {
    this.queue.run(() => this.locator.shell(name).popdown());
  }

  /** The picture, which carries its layout. */
  capture(options: CaptureOptions = {}): Image {
    return capture(this.server, options, { layout: this.layout(), boxOf: (name) => this.locator.boxOf(name) });
  }

  /** `capture` in the form of the scene step. The name is for the reader: goldens are named where they are compared. */
  snapshot(step: string | (CaptureOptions & { readonly name?: string }) = {}): Image {
    return this.capture(typeof step === 'string' ? {} : step);
  }

  /** The widgets and windows that show, in screen coordinates. */
  layout(): Layout {
    this.handlePending();
    return screenLayout(this.server, this.applications, this.locator.programWidgets?.all);
  }

  /** Starts a real program, never through a shell, and waits until it has mapped a window and is idle. */
  async launch(argv: readonly string[], options: LaunchOptions = {}): Promise<Program> {
    this.programs ??= import('./program/programs.js').then(
      ({ Programs }) => new Programs(this.server, () => this.handlePending()),
    );
    const programs = await this.programs;
    this.queue.programs = programs;
    this.queue.settling = { timeout: options.timeout, patience: options.patience };
    await this.queue.drain();
    const program = await programs.launch(argv, options);
    await this.locator.programWidgets?.refresh();
    return program;
  }

  /** Waits until the steps so far have been carried out and every program is idle. A step that failed throws here. */
  async settled(options: SettleOptions = {}): Promise<void> {
    await this.queue.drain();
    this.handlePending();
    await this.queue.programs?.settled({ ...this.queue.settling, ...options });
    await this.locator.programWidgets?.refresh();
  }

  /** Asks real programs for their widgets' names, which `locate`, `capture` and `layout` know from then on. */
  async askWidgets(): Promise<void> {
    if (this.queue.hasActions) await this.settled();
    await this.locator.askPrograms();
  }

  /** As `settled`, and also waits until a window title or some drawn text shows. */
  async waitFor(target: WaitTarget, options: SettleOptions = {}): Promise<void> {
    await this.queue.drain();
    this.handlePending();
    if (this.queue.programs) await this.queue.programs.waitFor(target, { ...this.queue.settling, ...options });
    else this.locator.pointOf(target);
    await this.locator.programWidgets?.refresh();
  }

  /** Ends the programs that were launched, and removes their socket. */
  async close(): Promise<void> {
    await (await this.programs)?.close();
  }

  /** Lets every application handle its events, and those that they cause each other. @internal */
  handlePending(): void {
    do this.server.betweenRequests.emit();
    while (this.applications.some((app) => app.handlePending()));
  }

  private moving(target: Target): UserAction {
    const move = (): void => {
      const point = this.locator.pointOf(target);
      if (point) this.server.input.movePointer(point.x, point.y);
    };
    return () => this.locator.withTarget(target, move);
  }

  private focusing(): UserAction {
    return () => this.queue.programs?.focusForTyping();
  }
}

function buttonOf(target: Target): number {
  return longForm(target).button ?? 1;
}
