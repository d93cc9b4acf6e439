import { expect, test } from 'vitest';
import { closeClient } from '../../../src/server/close-down.js';
import { createAlarm } from '../../../src/server/extensions/sync/alarms.js';
import {
  createCounter,
  destroyCounter,
  ServerTime,
  setCounter,
  TestType,
  ValueType,
} from '../../../src/server/extensions/sync/counters.js';
import { awaitCounters, awaitFence, createFence, triggerFence } from '../../../src/server/extensions/sync/waiting.js';
import { Desk } from '../windows/desk.js';

function waiter() {
  const desk = new Desk();
  const state = { held: false };
  const suspend = () => {
    state.held = true;
    return () => {
      state.held = false;
    };
  };
  const waitFor = (counter: number, value: bigint) => {
    const trigger = { counter, valueType: ValueType.Relative, value, testType: TestType.PositiveComparison };
    awaitCounters(desk.client, [{ ...trigger, threshold: 0n }], suspend);
  };
  return { desk, other: new Desk(desk.server), state, suspend, waitFor };
}

test('Await holds a client until another moves the counter far enough, or destroys it', () => {
  const { desk, other, state, waitFor } = waiter();
  const counter = other.newId();
  createCounter(other.client, counter, 10n);
  waitFor(counter, 5n);
  setCounter(other.client, counter, 14n);
  expect(state.held).toBe(true);
  setCounter(other.client, counter, 16n);
  expect(state.held).toBe(false);
  waitFor(counter, 5n);
  destroyCounter(other.client, counter);
  expect(state.held).toBe(false);
  expect(desk.events).toMatchObject([
    { waitValue: 15n, counterValue: 16n, destroyed: false },
    { waitValue: 21n, destroyed: true },
  ]);
});

test('SERVERTIME follows the virtual clock, and a client that leaves takes its timer along', () => {
  const { desk, other, state, waitFor } = waiter();
  const { clock } = desk.server;
  const { id } = desk.server.part(ServerTime);
  waitFor(id, 100n);
  clock.advance(99);
  expect(state.held).toBe(true);
  clock.advance(1);
  expect(state.held).toBe(false);
  createAlarm(other.client, other.newId(), { counter: id, valueType: ValueType.Relative, value: 10n, delta: 10n });
  clock.advance(35);
  expect(other.events).toHaveLength(3);
  waitFor(id, 500n);
  for (const { client } of [desk, other]) closeClient(client);
  expect(clock.nextDue).toBeUndefined();
});

test('AwaitFence holds a client until the fence triggers', () => {
  const { desk, other, state, suspend } = waiter();
  const fence = other.newId();
  createFence(other.client, desk.server.root.id, fence, false);
  awaitFence(desk.client, [fence], suspend);
  expect(state.held).toBe(true);
  triggerFence(other.client, fence);
  expect(state.held).toBe(false);
});
