// The shells that talk to a window manager.

import { Gravity, type WindowAttributes } from '../client/index.js';
import type { Change, Description, Requested } from './object.js';
import { type Resource, resource } from './resource.js';
import { Shell } from './shell.js';
import { booleanType, enumType, idType, intType, optionalStringType, stringListType } from './types/basic.js';
import { bitmapType } from './types/display.js';
import { widgetType } from './types/widget.js';
import { subclass } from './widget-class.js';

const UNSET = -1;

const GRAVITIES = [
  'forget',
  'northWest',
  'north',
  'northEast',
  'west',
  'center',
  'east',
  'southWest',
  'south',
  'southEast',
  'static',
] as const;

/** In the order of the protocol's values. */
export const gravityType = enumType(
  'Gravity',
  GRAVITIES,
  Object.fromEntries(GRAVITIES.map((word) => [`${word}Gravity`, word])),
);

const stateType = enumType('InitialState', ['normal', 'iconic'], { NormalState: 'normal', IconicState: 'iconic' });

function hint(className: string, description: string): Resource<number, number> {
  return resource(intType, className, UNSET, description, { defaultText: 'unspecified' });
}

/** The flags of the pairs that are specified, and the pairs with `fallback` for a missing half. */
function hintPair(flag: number, first: number, second: number, fallback: number): [flag: number, number, number] {
  if (first === UNSET && second === UNSET) return [0, 0, 0];
  return [flag, first === UNSET ? fallback : first, second === UNSET ? fallback : second];
}

export class WMShell extends subclass(Shell, {
  name: 'WMShell',
  description: 'A shell that gives a window manager its title and hints.',
  resources: {
    title: resource(optionalStringType, 'Title', null, "The window's title.", {
      defaultText: "the application's name",
    }),
    windowRole: resource(optionalStringType, 'WindowRole', null, 'What tells it from the other windows of a session.'),
    input: resource(booleanType, 'Input', false, 'Whether the window manager should give it the keyboard focus.'),
    transient: resource(booleanType, 'Transient', false, 'Whether it belongs to another window, as a dialog does.'),
    urgency: resource(booleanType, 'Urgency', false, "Whether it wants the user's attention."),
    initialState: resource(stateType, 'InitialState', 'normal', 'Whether it starts as an icon.'),
    winGravity: resource(gravityType, 'WinGravity', 'northWest', 'Which of its points stays put when it is framed.'),
    baseWidth: hint('BaseWidth', 'The width from which increments count.'),
    baseHeight: hint('BaseHeight', 'The height from which increments count.'),
    minWidth: hint('MinWidth', 'The least width that the user may give it.'),
    minHeight: hint('MinHeight', 'The least height that the user may give it.'),
    maxWidth: hint('MaxWidth', 'The greatest width that the user may give it.'),
    maxHeight: hint('MaxHeight', 'The greatest height that the user may give it.'),
    widthInc: hint('WidthInc', 'The step in which its width changes.'),
    heightInc: hint('HeightInc', 'The step in which its height changes.'),
    minAspectX: hint('MinAspectX', 'The numerator of the least ratio of width to height.'),
    minAspectY: hint('MinAspectY', 'The denominator of the least ratio of width to height.'),
    maxAspectX: hint('MaxAspectX', 'The numerator of the greatest ratio of width to height.'),
    maxAspectY: hint('MaxAspectY', 'The denominator of the greatest ratio of width to height.'),
    iconX: hint('IconX', 'Where its icon should be, from the left.'),
    iconY: hint('IconY', 'Where its icon should be, from the top.'),
    iconPixmap: resource({ ...bitmapType, lenient: true }, 'IconPixmap', null, 'The picture of its icon.', {
      look: false,
    }),
    iconMask: resource({ ...bitmapType, lenient: true }, 'IconMask', null, 'The shape of its icon.', { look: false }),
    iconWindow: resource(idType, 'IconWindow', 0, 'A window to use as its icon.'),
    windowGroup: resource(idType, 'WindowGroup', 0, "Its group's leader.", { defaultText: "the application's shell" }),
    wmTimeout: resource(intType, 'WmTimeout', 5000, 'Has no effect: a shell never waits for the window manager.'),
    waitforwm: resource(booleanType, 'Waitforwm', true, 'Has no effect: a shell never waits for the window manager.'),
  },
}) {
  override describe(): Description {
    return { ...super.describe(), text: this.title ?? undefined };
  }

  override initialize(requested: Requested): void {
    super.initialize(requested);
    this.title ??= this.defaultTitle();
  }

  protected defaultTitle(): string {
    return this.app.name;
  }

  override changed(change: Change<this>): boolean {
    if (this.window) this.publishProperties();
    return super.changed(change);
  }

  protected override pixelsFor(side: 'width' | 'height', units: number): number {
    const sizes = side === 'width' ? [this.baseWidth, this.minWidth] : [this.baseHeight, this.minHeight];
    const step = side === 'width' ? this.widthInc : this.heightInc;
    const size = (sizes[0] === UNSET ? Math.max(0, sizes[1]) : sizes[0]) + units * Math.max(1, step);
    const max = side === 'width' ? this.maxWidth : this.maxHeight;
    return Math.min(Math.max(size, sizes[1]), max === UNSET ? 65535 : max);
  }

  protected override createWindow(attributes: WindowAttributes): void {
    super.createWindow(attributes);
    this.publishProperties();
  }

  /** The window that a transient one belongs to. */
  protected get leader(): number {
    return this.windowGroup || (this.parent ? this.path[0].windowed.window : 0);
  }

  protected get startsIconic(): boolean {
    return this.initialState === 'iconic';
  }

  /** Writes the properties that the ICCCM asks of a top-level window. */
  protected publishProperties(): void {
    const { display, window, leader } = this;
    display.setTextProperty(window, 'WM_NAME', this.title ?? '');
    display.setTextProperty(window, 'WM_CLASS', `${this.name}\0${this.app.className}\0`);
    if (this.windowRole !== null) display.setTextProperty(window, 'WM_WINDOW_ROLE', this.windowRole);
    display.setNumbersProperty(window, 'WM_NORMAL_HINTS', 'WM_SIZE_HINTS', this.sizeHints());
    display.setNumbersProperty(window, 'WM_HINTS', 'WM_HINTS', this.wmHints());
    if (this.transient && leader) display.setNumbersProperty(window, 'WM_TRANSIENT_FOR', 'WINDOW', [leader]);
  }

  private sizeHints(): number[] {
    const pairs = [
      hintPair(16, this.minWidth, this.minHeight, 1),
      hintPair(32, this.maxWidth, this.maxHeight, 32767),
      hintPair(64, this.widthInc, this.heightInc, 1),
      hintPair(128, this.minAspectX, this.minAspectY, UNSET),
      hintPair(128, this.maxAspectX, this.maxAspectY, UNSET),
      hintPair(256, this.baseWidth, this.baseHeight, 0),
    ];
    const placed = this.placedBy === 'user' ? 1 : this.placedBy === 'program' ? 4 : 0;
    const flags = pairs.reduce((all, [flag]) => all | flag, 512 | placed | (this.sizedByUser ? 2 : 8));
    const gravity = GRAVITIES.indexOf(this.winGravity) || Gravity.NorthWest;
    return [flags, this.x, this.y, this.width, this.height, ...pairs.flatMap(([, ...pair]) => pair), gravity];
  }

  private wmHints(): number[] {
    const { iconPixmap, iconWindow, iconMask, leader } = this;
    const [placed, iconX, iconY] = hintPair(16, this.iconX, this.iconY, UNSET);
    const icon = (iconPixmap ? 4 : 0) | (iconWindow ? 8 : 0) | placed | (iconMask ? 32 : 0);
    const flags = 3 | icon | (leader ? 64 : 0) | (this.urgency ? 256 : 0);
    const state = this.startsIconic ? 3 : 1;
    return [flags, Number(this.input), state, iconPixmap?.id ?? 0, iconWindow, iconX, iconY, iconMask?.id ?? 0, leader];
  }
}

/** As in every Athena program, keys that are typed anywhere in it go to its child. */
export class VendorShell extends subclass(WMShell, { name: 'VendorShell', defaults: { input: true } }) {
  override changeManaged(): void {
    super.changeManaged();
    const { child } = this;
    if (child) this.setKeyboardFocus(child);
  }
}

export class TransientShell extends subclass(VendorShell, {
  name: 'TransientShell',
  description: 'A window that belongs to another one, as a dialog does.',
  resources: {
    transientFor: resource(widgetType, 'TransientFor', null, 'The shell that it belongs to.', {
      defaultText: "the application's shell",
    }),
  },
  defaults: { saveUnder: true, transient: true },
}) {
  protected override get leader(): number {
    return this.transientFor?.windowed.window || super.leader;
  }
}

export class TopLevelShell extends subclass(VendorShell, {
  name: 'TopLevelShell',
  description: 'A further main window of an application.',
  resources: {
    iconName: resource(optionalStringType, 'IconName', null, "Its icon's title.", { defaultText: "the shell's name" }),
    iconic: resource(booleanType, 'Iconic', false, 'Whether it starts as an icon.'),
  },
}) {
  protected override defaultTitle(): string {
    return this.iconName || this.name;
  }

  protected override get startsIconic(): boolean {
    return this.iconic || super.startsIconic;
  }

  protected override publishProperties(): void {
    super.publishProperties();
    this.display.setTextProperty(this.window, 'WM_ICON_NAME', this.iconName ?? this.name);
  }
}

export class ApplicationShell extends subclass(TopLevelShell, {
  name: 'ApplicationShell',
  description: "An application's main window.",
  resources: { argv: resource(stringListType, 'Argv', [], 'The command that starts the application.') },
}) {
  override get resourceClass(): string {
    return this.parent ? this.className : this.app.className;
  }

  protected override publishProperties(): void {
    super.publishProperties();
    if (this.argv.length > 0) this.display.setTextProperty(this.window, 'WM_COMMAND', `${this.argv.join('\0')}\0`);
  }
}
