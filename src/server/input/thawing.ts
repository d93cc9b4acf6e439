import type { Client } from '../client.js';
import type { Device } from './device.js';
import { isTimely } from './timestamps.js';

/** What a client lets a frozen device do. `asyncOther` is the input extension's. */
export type Allowance = 'async' | 'sync' | 'replay' | 'asyncOther' | 'asyncBoth' | 'syncBoth';

/** Has no effect unless the client has frozen `device`. */
export function allow(client: Client, device: Device, allowance: Allowance, time: number): void {
  const { clock, input } = client.server;
  const { grabs } = input;
  const other = grabs.other(device);
  const owns = device.grab?.client === client;
  const ownsOther = other.grab?.client === client;
  if (!(owns && device.flow === 'frozen') && !(ownsOther && device.heldByOther)) return;
  if (!isTimely(clock, time, Math.max(owns ? device.grabTime : 0, ownsOther ? other.grabTime : 0))) return;

  const thaw = (thawed: Device, flow: Device['flow']): void => {
    if (thawed.grab?.client === client) thawed.setFlow(flow);
    if (grabs.other(thawed).grab?.client === client) thawed.heldByOther = false;
  };
  if (allowance === 'async') {
    thaw(device, 'free');
  } else if (allowance === 'sync') {
    if (owns) thaw(device, 'untilEvent');
  } else if (allowance === 'replay') {
    if (!owns || !device.frozenAt) return;
    if (ownsOther) device.heldByOther = false;
    grabs.replay(device);
  } else if (ownsOther && other.flow === 'frozen') {
    // X.Org thaws the other device only when a grab of its own has frozen it.
    const flow = allowance === 'syncBoth' ? 'bothUntilEvent' : 'free';
    thaw(other, flow);
    if (allowance !== 'asyncOther') thaw(device, flow);
  }
  input.flow();
}
