import type { Picture } from './picture.js';
import type { Outcome } from './play.js';

export interface Mismatch {
  readonly kind: 'pixels' | 'packets';
  readonly detail: string;
}

function comparePictures(expected: Picture, actual: Picture | undefined): string | undefined {
  if (!actual) return 'xstill has none';
  const samples: string[] = [];
  let count = 0;
  for (let i = 0; i < expected.pixels.length; i++) {
    if (expected.pixels[i] === actual.pixels[i] || ++count > 4) continue;
    const place = `${i % expected.width},${Math.floor(i / expected.width)}`;
    samples.push(`${place}: ${expected.pixels[i].toString(16)} / ${actual.pixels[i].toString(16)}`);
  }
  return count > 0 ? `${count} pixels differ (Xvfb / xstill) ${samples.join('; ')}` : undefined;
}

function describePacket(packet: Buffer | undefined): string {
  if (!packet) return 'nothing';
  const kind = [`error ${packet[1]}`, 'reply'][packet[0]] ?? `event ${packet[0]}`;
  return `${kind} at request ${packet.readUInt16LE(2)}: ${packet.toString('hex', 0, 96).replace(/.{8}/g, '$& ')}`;
}

function comparePackets(expected: Outcome, actual: Outcome, client: number): string | undefined {
  const [theirs, ours] = [expected.packets[client], actual.packets[client]];
  for (let i = 0; i < Math.max(theirs.length, ours.length); i++) {
    const [a, b] = [theirs[i], ours[i]];
    const agreesAt = (at: number): boolean =>
      a.readUInt32LE(at) === b.readUInt32LE(at) ||
      (a.readUInt32LE(at) === expected.root && b.readUInt32LE(at) === actual.root);
    let at = 0;
    while (a && b && at < Math.min(a.length, b.length) && agreesAt(at)) at += 4;
    if (at !== a?.length || at !== b?.length) {
      return `client ${client}, packet ${i}, byte ${at}\n  Xvfb   ${describePacket(a)}\n  xstill ${describePacket(b)}`;
    }
  }
  return undefined;
}

/** The first way in which xstill's outcome differs from Xvfb's. */
export function compareOutcomes(expected: Outcome, actual: Outcome): Mismatch | undefined {
  for (const client of expected.packets.keys()) {
    const detail = comparePackets(expected, actual, client);
    if (detail) return { kind: 'packets', detail };
  }
  for (const [i, picture] of expected.pictures.entries()) {
    const detail = comparePictures(picture, actual.pictures[i]);
    if (detail) return { kind: 'pixels', detail: `picture ${i}: ${detail}` };
  }
  return undefined;
}
