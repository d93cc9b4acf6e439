import { NONE } from '../../server/constants.js';
import { XError } from '../../server/errors.js';
import type { ExtensionEvent } from '../../server/events.js';
import {
  Alarm,
  type AlarmValues,
  changeAlarm,
  createAlarm,
  destroyAlarm,
} from '../../server/extensions/sync/alarms.js';
import {
  changeCounter,
  createCounter,
  destroyCounter,
  getCounter,
  ServerTime,
  setCounter,
  ValueType,
} from '../../server/extensions/sync/counters.js';
import {
  awaitCounters,
  awaitFence,
  createFence,
  destroyFence,
  Fence,
  getPriority,
  resetFence,
  setPriority,
  triggerFence,
} from '../../server/extensions/sync/waiting.js';
import type { Reader } from '../reader.js';
import { atLeast, type Extension, exactly } from '../request.js';
import type { Writer } from '../writer.js';

type NotifyEvent = ExtensionEvent &
  Record<'counter' | 'alarm' | 'time' | 'count' | 'state', number> &
  Record<'waitValue' | 'counterValue' | 'alarmValue', bigint> & { destroyed: boolean };

const SERVER_TIME = 'SERVERTIME';
const ALARM_FIELDS = ['counter', 'valueType', 'value', 'testType', 'delta', 'events'] as const;

/** The high half comes first in either byte order. */
function i64(r: Reader): bigint {
  return (BigInt(r.i32()) << 32n) + BigInt(r.u32());
}

function halves(...values: bigint[]): number[] {
  return values.flatMap((value) => [Number(BigInt.asUintN(32, value >> 32n)), Number(BigInt.asUintN(32, value))]);
}

function alarmValues(r: Reader): AlarmValues {
  const mask = r.u32();
  const fields = ALARM_FIELDS.filter((_, bit) => mask & (1 << bit));
  const values = fields.map((field) => [field, field === 'value' || field === 'delta' ? i64(r) : r.u32()]);
  if (mask >>> ALARM_FIELDS.length) throw new XError('Value', mask);
  r.endsAfter(0);
  return Object.fromEntries(values);
}

function writeCounterNotify(w: Writer, event: ExtensionEvent): void {
  const { counter, waitValue, counterValue, time, count, destroyed } = event as NotifyEvent;
  w.u8(0).pad(2).u32(counter).u32s(halves(waitValue, counterValue)).u32(time).u16(count).u8(destroyed);
}

function writeAlarmNotify(w: Writer, event: ExtensionEvent): void {
  const { alarm, counterValue, alarmValue, time, state } = event as NotifyEvent;
  w.u8(1).pad(2).u32(alarm).u32s(halves(counterValue, alarmValue)).u32(time).u8(state);
}

export const SYNC: Extension = {
  name: 'SYNC',
  opcode: 134,
  firstEvent: 83,
  firstError: 134,
  errors: ['Counter', 'Alarm', 'Fence'],
  events: {
    CounterNotify: { code: 0, write: writeCounterNotify },
    AlarmNotify: { code: 1, write: writeAlarmNotify },
  },
  requests: [
    exactly(0, 'Initialize', 8, (_c, _r, w) => w.reply().u8(3).u8(1)),
    exactly(1, 'ListSystemCounters', 4, (c, _, w) => {
      const { id } = c.server.part(ServerTime);
      w.reply().u32(1).padTo(32).u32(id).u32s(halves(1n)).u16(SERVER_TIME.length).string(SERVER_TIME);
    }),
    exactly(2, 'CreateCounter', 16, (c, r) => createCounter(c, r.u32(), i64(r))),
    exactly(3, 'SetCounter', 16, (c, r) => setCounter(c, r.u32(), i64(r))),
    exactly(4, 'ChangeCounter', 16, (c, r) => changeCounter(c, r.u32(), i64(r))),
    exactly(5, 'QueryCounter', 8, (c, r, w) => w.reply().u32s(halves(getCounter(c, r.u32()).value))),
    exactly(6, 'DestroyCounter', 8, (c, r) => destroyCounter(c, r.u32())),
    atLeast(7, 'Await', 4, (c, r, _, session) => {
      const conditions = r.list(28, () => ({
        counter: r.u32(),
        valueType: r.u32(),
        value: i64(r),
        testType: r.u32(),
        threshold: i64(r),
      }));
      awaitCounters(c, conditions, () => session.suspend());
    }),
    atLeast(8, 'CreateAlarm', 12, (c, r) => createAlarm(c, r.u32(), alarmValues(r))),
    atLeast(9, 'ChangeAlarm', 12, (c, r) => changeAlarm(c, r.u32(), alarmValues(r))),
    exactly(10, 'QueryAlarm', 8, (c, r, w) => {
      const { trigger, delta, listeners, owner, state } = c.server.resources.get(Alarm, r.u32());
      w.reply().u32s([trigger.counter?.id ?? NONE, ValueType.Absolute, ...halves(trigger.testValue)]);
      w.u32(trigger.testType).u32s(halves(delta)).u8(listeners.has(owner)).u8(state);
    }),
    exactly(11, 'DestroyAlarm', 8, (c, r) => destroyAlarm(c, r.u32())),
    exactly(12, 'SetPriority', 12, (c, r) => setPriority(c, r.u32(), r.i32())),
    exactly(13, 'GetPriority', 8, (c, r, w) => w.reply().u32(getPriority(c, r.u32()))),
    exactly(14, 'CreateFence', 16, (c, r) => createFence(c, r.u32(), r.u32(), r.u8() !== 0)),
    exactly(15, 'TriggerFence', 8, (c, r) => triggerFence(c, r.u32())),
    exactly(16, 'ResetFence', 8, (c, r) => resetFence(c, r.u32())),
    exactly(17, 'DestroyFence', 8, (c, r) => destroyFence(c, r.u32())),
    exactly(18, 'QueryFence', 8, (c, r, w) => w.reply().u8(c.server.resources.get(Fence, r.u32()).triggered)),
    atLeast(19, 'AwaitFence', 4, (c, r, _, session) => awaitFence(c, [...r.u32s()], () => session.suspend())),
  ],
};
