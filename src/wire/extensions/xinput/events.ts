import { POINTER_ID } from '../../../server/input/device.js';
import {
  type PointedEvent,
  type PointerView,
  type RawEvent,
  XI_EVENTS,
} from '../../../server/xinput/input-extension.js';
import type { ExtensionEventCodec } from '../../events.js';
import type { Writer } from '../../writer.js';

/** Lengths in words: of X.Org's masks of buttons and of axes in events, and of a mask with just our buttons. */
const ALL_BUTTON_WORDS = 8;
const AXIS_WORDS = 2;
const BUTTON_WORDS = 1;

/** Masks are bytes, lowest bit first, in either byte order. */
export function writeMask(w: Writer, bits: readonly number[], words: number): Writer {
  const bytes = new Uint8Array(4 * words);
  for (const bit of bits) if (bit < 8 * bytes.length) bytes[bit >> 3] |= 1 << (bit & 7);
  return w.bytes(bytes);
}

/** In 16.16 fixed point. */
export function writePosition(w: Writer, { rootX, rootY, x, y }: PointerView): Writer {
  return w.u32s([rootX, rootY, x, y].map((value) => value << 16));
}

/** The length of the button mask, the keyboard's state, and the mask. */
export function writeHeld(w: Writer, { modifiers, groups, buttons }: PointerView, words = ALL_BUTTON_WORDS): void {
  writeMask(w.u16(words).u32s(modifiers).bytes(groups), buttons, words);
}

/** In 32.32 fixed point. */
export function writeAxes(w: Writer, axes: readonly number[]): Writer {
  return w.u32s(axes.flatMap((value) => [value, 0]));
}

function writeDeviceEvent(w: Writer, event: PointedEvent): void {
  w.u32s([event.detail, event.root, event.window, event.child]);
  writePosition(w, event)
    .u16s([ALL_BUTTON_WORDS, AXIS_WORDS, event.device])
    .pad(6)
    .u32s(event.modifiers)
    .bytes(event.groups);
  writeMask(w, event.buttons, ALL_BUTTON_WORDS);
  writeAxes(writeMask(w, [...event.axes.keys()], AXIS_WORDS), event.axes);
}

function writePassage(w: Writer, event: PointedEvent): void {
  w.u16(event.device).u8(event.mode).u8(event.detail).u32s([event.root, event.window, event.child]);
  writeHeld(
    writePosition(w, event).u8(true).u8(event.focus),
    event,
    event.device === POINTER_ID ? BUTTON_WORDS : ALL_BUTTON_WORDS,
  );
}

function writeRawEvent(w: Writer, { detail, device, axes }: RawEvent): void {
  w.u32(detail).u16(device).u16(AXIS_WORDS).pad(8);
  writeAxes(writeMask(w, [...axes.keys()], AXIS_WORDS), [...axes, ...axes]);
}

function codecs(
  first: string,
  last: string,
  write: (w: Writer, event: PointedEvent) => void,
): [string, ExtensionEventCodec][] {
  return XI_EVENTS.slice(XI_EVENTS.indexOf(first), XI_EVENTS.indexOf(last) + 1).map((name) => [
    name,
    {
      genericType: XI_EVENTS.indexOf(name),
      write: (w, sent) => {
        const event = sent as PointedEvent;
        write(w.u16(event.device).u32(event.time), event);
      },
    },
  ]);
}

export const XI_EVENT_CODECS: Record<string, ExtensionEventCodec> = Object.fromEntries([
  ...codecs('KeyPress', 'Motion', writeDeviceEvent),
  ...codecs('Enter', 'FocusOut', writePassage),
  ...codecs('RawKeyPress', 'RawMotion', writeRawEvent),
]);
