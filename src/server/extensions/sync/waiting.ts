// Await, fences and priorities: how clients hold each other back.

import type { Client } from '../../client.js';
import { NONE } from '../../constants.js';
import { Drawable } from '../../drawable.js';
import { type ErrorKind, XError } from '../../errors.js';
import type { Resource } from '../../resources.js';
import { fitsInt64, Trigger, type TriggerValues, type Watcher } from './counters.js';

export interface WaitCondition extends TriggerValues {
  readonly threshold: bigint;
}

/** Holds back the client's further requests until the returned function is called. */
export type Suspend = () => () => void;

function passesThreshold(trigger: Trigger, threshold: bigint): boolean {
  if (!trigger.counter || trigger.counter.destroyed) return trigger.counter !== undefined;
  const difference = trigger.counter.value - trigger.testValue;
  return fitsInt64(difference) && (trigger.isPositive ? difference >= threshold : difference <= threshold);
}

function reportCounters(client: Client, triggers: readonly Trigger[]): void {
  triggers.forEach(({ counter, testValue }, index) => {
    const fields = {
      counter: counter?.id,
      waitValue: testValue,
      counterValue: counter?.value,
      time: client.server.clock.timestamp,
      count: triggers.length - 1 - index,
      destroyed: counter?.destroyed,
    };
    client.send({ type: 'Extension', extension: 'SYNC', name: 'CounterNotify', window: NONE, ...fields });
  });
}

/** Suspends the client until `end` is called or it goes away. `cleanUp` runs in both cases. */
function hold(client: Client, suspend: Suspend, cleanUp: () => void): () => void {
  const resume = suspend();
  const end = (): void => {
    stopListening();
    cleanUp();
    resume();
  };
  const stopListening = client.server.clientClosed.on((closed) => closed === client && end());
  return end;
}

export function awaitCounters(client: Client, conditions: readonly WaitCondition[], suspend: Suspend): void {
  if (conditions.length === 0) throw new XError('Value', 0, 'there is nothing to wait for');
  const triggers = conditions.map((condition) => new Trigger(client, condition));
  const end = hold(client, suspend, () => {
    for (const [index, watcher] of watchers.entries()) triggers[index].counter?.unwatch(watcher);
  });
  const wake = (): void => {
    const reported = triggers.filter((trigger, index) => passesThreshold(trigger, conditions[index].threshold));
    reportCounters(client, reported);
    end();
  };
  const watchers = triggers.map(
    (trigger): Watcher => ({
      testValue: trigger.testValue,
      changed: (old) => trigger.holds(old) && wake(),
      counterDestroyed: wake,
    }),
  );
  for (const [index, watcher] of watchers.entries()) triggers[index].counter?.watch(watcher);
  if (triggers.some((trigger) => trigger.holds())) wake();
}

/** All drawing is done when its request returns, so a fence triggers at once. */
export class Fence implements Resource {
  static readonly missing: ErrorKind = 'SYNC:Fence';
  readonly waiters = new Set<() => void>();

  constructor(
    readonly id: number,
    public triggered: boolean,
  ) {}

  release(): void {
    for (const wake of this.waiters) wake();
  }
}

export function createFence(client: Client, drawableId: number, id: number, triggered: boolean): void {
  const { resources } = client.server;
  resources.get(Drawable, drawableId);
  resources.checkNewId(client, id);
  resources.add(new Fence(id, triggered));
}

export function triggerFence(client: Client, id: number): void {
  const fence = client.server.resources.get(Fence, id);
  fence.triggered = true;
  fence.release();
}

export function resetFence(client: Client, id: number): void {
  const fence = client.server.resources.get(Fence, id);
  if (!fence.triggered) throw new XError('Match', id, 'the fence has not been triggered');
  fence.triggered = false;
}

export function destroyFence(client: Client, id: number): void {
  client.server.resources.free(client.server.resources.get(Fence, id).id);
}

export function awaitFence(client: Client, ids: readonly number[], suspend: Suspend): void {
  if (ids.length === 0) throw new XError('Value', 0, 'there is nothing to wait for');
  const fences = ids.map((id) => client.server.resources.get(Fence, id));
  if (fences.some((fence) => fence.triggered)) return;
  const end = hold(client, suspend, () => {
    for (const fence of fences) fence.waiters.delete(end);
  });
  for (const fence of fences) fence.waiters.add(end);
}

/** Kept and reported. The specification leaves their effect on scheduling open, and here they have none. */
class Priorities {
  readonly byClient = new WeakMap<Client, number>();
}

function clientNamedBy(client: Client, resourceId: number): Client {
  if (resourceId === NONE) return client;
  const owner = client.server.resources.has(resourceId) ? client.server.ownerOf(resourceId) : undefined;
  if (!owner) throw new XError('Value', resourceId);
  return owner;
}

export function setPriority(client: Client, resourceId: number, priority: number): void {
  client.server.part(Priorities).byClient.set(clientNamedBy(client, resourceId), priority);
}

export function getPriority(client: Client, resourceId: number): number {
  return client.server.part(Priorities).byClient.get(clientNamedBy(client, resourceId)) ?? 0;
}
