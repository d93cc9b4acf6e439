import type { XkbEventName } from '../../../server/xkb/keyboard-extension.js';
import { EventLayout } from '../../event-layout.js';
import type { ExtensionEventCodec } from '../../events.js';

/** All of the extension's events share one code, and differ in their second byte. */
function xkbEvent(fields: string): ExtensionEventCodec {
  const layout = new EventLayout(`u8:xkbType u32:time u8:device ${fields}`);
  return { code: 0, write: (writer, event) => layout.write(writer, event) };
}

const RANGES = ['Types', 'Keysyms', 'Actions', 'Behaviors', 'Explicit', 'ModifierMap', 'VirtualModifierMap'];
const CAUSE = 'u8:detail,eventCode,major,minor';
const LIGHTS = 'pad:3 u32:lights,changed';

export const XKB_EVENT_CODECS: Partial<Record<XkbEventName, ExtensionEventCodec>> = {
  MapNotify: xkbEvent(
    `pad:1 u16:changed u8:minKeycode,maxKeycode,${RANGES.map((name) => `first${name},count${name}`)} u16:virtualModifiers`,
  ),
  StateNotify: xkbEvent(
    'u8:modifiers,baseModifiers,latchedModifiers,lockedModifiers,group i16:baseGroup,latchedGroup u8:lockedGroup,' +
      `compatState,grabModifiers,compatGrabModifiers,lookupModifiers,compatLookupModifiers u16:buttons,changed ${CAUSE}`,
  ),
  ControlsNotify: xkbEvent(`u8:groupCount pad:2 u32:changed,enabled,toggled ${CAUSE}`),
  IndicatorStateNotify: xkbEvent(LIGHTS),
  IndicatorMapNotify: xkbEvent(LIGHTS),
  NamesNotify: xkbEvent(
    'pad:1 u16:changed pad:1 u8:typeCount pad:1 u8:typeCount pad:2 u8:aliasCount,groups u16:virtualModifiers ' +
      'u8:firstKeycode,keyCount u32:indicators',
  ),
  CompatMapNotify: xkbEvent('u8:changedGroups u16:first,count,total'),
  BellNotify: xkbEvent('pad:2 u8:percent u16:pitch,duration u32:bellName,window u8:eventOnly'),
};
