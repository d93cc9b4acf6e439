import type { Client } from '../../server/client.js';
import { NONE } from '../../server/constants.js';
import { configureWindow, type WindowChanges } from '../../server/windows/configure.js';
import { mapWindow, unmapWindow } from '../../server/windows/mapping.js';
import type { Window } from '../../server/windows/window.js';
import type { Rect } from '../../support/geometry.js';
import type { Hints } from './hints.js';

export const STATES = {
  wide: '_NET_WM_STATE_MAXIMIZED_HORZ',
  tall: '_NET_WM_STATE_MAXIMIZED_VERT',
  fullscreen: '_NET_WM_STATE_FULLSCREEN',
  hidden: '_NET_WM_STATE_HIDDEN',
  modal: '_NET_WM_STATE_MODAL',
} as const;

export const WmState = { Withdrawn: 0, Normal: 1, Iconic: 3 } as const;
export const StateAction = { Remove: 0, Add: 1, Toggle: 2 } as const;

/** A top-level window in the manager's care. It gets no frame, so it looks as it does with no manager. */
export class ManagedWindow {
  private readonly states = new Set<string>();
  /** Where it goes when it is not maximized. */
  private normal: Rect;

  constructor(
    private readonly client: Client,
    private readonly hints: Hints,
    readonly window: Window,
  ) {
    this.normal = { ...window.geometry, ...this.centred() };
    hints.write(window, '_NET_WM_DESKTOP', 'CARDINAL', [0]);
    hints.write(window, '_NET_FRAME_EXTENTS', 'CARDINAL', [0, 0, 0, 0]);
    const asked = hints.read(window, '_NET_WM_STATE').map((atom) => hints.nameOf(atom));
    this.changeStates(StateAction.Add, asked);
  }

  get isIconic(): boolean {
    return this.states.has(STATES.hidden);
  }

  get isModal(): boolean {
    return this.states.has(STATES.modal);
  }

  setIconic(iconic: boolean): void {
    if (iconic) this.states.add(STATES.hidden);
    else this.states.delete(STATES.hidden);
    this.hints.write(this.window, 'WM_STATE', 'WM_STATE', [iconic ? WmState.Iconic : WmState.Normal, NONE]);
    this.publishStates();
    (iconic ? unmapWindow : mapWindow)(this.client, this.window.id);
  }

  /** Unknown states are ignored, and so is HIDDEN, which only the manager sets. */
  changeStates(action: number, names: readonly string[]): void {
    for (const name of Object.values(STATES)) {
      if (!names.includes(name) || name === STATES.hidden) continue;
      const isOn = action === StateAction.Toggle ? !this.states.has(name) : action === StateAction.Add;
      if (isOn) this.states.add(name);
      else this.states.delete(name);
    }
    this.publishStates();
    this.configure({});
  }

  /** Grants a request, except along an axis on which the window is maximized. */
  configure(changes: WindowChanges): void {
    const { window, normal, states } = this;
    const { root } = window.server;
    const { x = normal.x, y = normal.y, width = normal.width, height = normal.height } = changes;
    const isFullscreen = states.has(STATES.fullscreen);
    const [maxWidth, maxHeight] = isFullscreen ? [Infinity, Infinity] : this.hints.maxSize(window);
    const borders = 2 * (changes.borderWidth ?? window.borderWidth);
    const fill = (room: number, most: number): number => Math.max(1, Math.min(room - borders, most));
    const wide = isFullscreen || states.has(STATES.wide) ? { x: 0, width: fill(root.width, maxWidth) } : undefined;
    const tall = isFullscreen || states.has(STATES.tall) ? { y: 0, height: fill(root.height, maxHeight) } : undefined;
    this.normal = { ...normal, ...(!wide && { x, width }), ...(!tall && { y, height }) };
    const place = { x, y, width, height, ...wide, ...tall };
    configureWindow(this.client, window.id, { ...changes, ...place });
  }

  /** For a window that its program has unmapped. */
  withdraw(): void {
    this.hints.write(this.window, 'WM_STATE', 'WM_STATE', [WmState.Withdrawn, NONE]);
    for (const name of ['_NET_WM_STATE', '_NET_WM_DESKTOP']) this.hints.remove(this.window, name);
  }

  private publishStates(): void {
    const atoms = [...this.states].map((name) => this.hints.atom(name));
    this.hints.write(this.window, '_NET_WM_STATE', 'ATOM', atoms);
  }

  /** A dialog goes in the middle of its owner, and as far as possible on the screen. */
  private centred(): Partial<Rect> {
    const owner = this.hints.transientFor(this.window)?.outerRect;
    if (!owner || this.hints.isPlacedByUser(this.window)) return {};
    const { width, height } = this.window.outerRect;
    const { root } = this.window.server;
    return {
      x: Math.max(0, Math.min(owner.x + ((owner.width - width) >> 1), root.width - width)),
      y: Math.max(0, Math.min(owner.y + ((owner.height - height) >> 1), root.height - height)),
    };
  }
}
