// The fuzzer knows only each request's fixed size. It learns the rest from the server's errors: it mends the field
// that an error names and tries again, and keeps the requests that succeed as the parents of later ones.
import { runInNewContext } from 'node:vm';
import { type Client, ID_BITS } from '../../../src/server/client.js';
import type { ErrorKind } from '../../../src/server/errors.js';
import type { Resource } from '../../../src/server/resources.js';
import { DEFAULT_SERVER_OPTIONS, Server } from '../../../src/server/server.js';
import { CORE_REQUESTS, EXTENSIONS, type Protocol } from '../../../src/wire/protocol.js';
import type { RequestCodec } from '../../../src/wire/request.js';
import { Switchboard } from '../../../src/wire/switchboard.js';
import { Random } from '../../support/random.js';
import { Bystander } from './bystander.js';
import { type Draft, encode, mutate, randomCell, randomField, withCell, wordOf } from './draft.js';
import { HINTS } from './hints.js';
import { type Answer, Peer } from './peer.js';

const REQUESTS_A_SERVER = 20_000;
const REQUESTS_A_ROUND = 2500;
const MENDING_TRIES = 8;
const PARENTS_A_KIND = 24;
const HANG_MILLISECONDS = 60_000;
const CORE_KEYBOARD = 0x100;
const KILL_RETAINED: Draft = { major: 113, data: 0, cells: [[0]] };
const RETAIN_NOTHING: Draft = { major: 112, data: 0, cells: [] };

interface Kind {
  readonly name: string;
  readonly major: number;
  readonly codec: RequestCodec;
  readonly parents: Draft[];
}

export interface FuzzReport {
  requests: number;
  succeeded: number;
  /** By where they were thrown: an example of each. */
  readonly failures: Map<string, string>;
  slowest: { milliseconds: number; request: string };
  /** The kinds of request, and those that no attempt got past the server's checks. */
  kinds: number;
  neverSucceeded: string[];
}

export async function fuzzWire(seed: number, count: number): Promise<FuzzReport> {
  const fuzzer = new WireFuzzer(new Random('wire', seed));
  const { report, kinds } = fuzzer;
  while (report.requests < count) await fuzzer.useServer(Math.min(count, report.requests + REQUESTS_A_SERVER));
  report.kinds = kinds.length;
  report.neverSucceeded = kinds.filter(({ parents }) => parents.length === 0).map(({ name }) => name);
  return report;
}

class WireFuzzer {
  readonly report: FuzzReport = {
    requests: 0,
    succeeded: 0,
    failures: new Map(),
    slowest: { milliseconds: 0, request: '' },
    kinds: 0,
    neverSucceeded: [],
  };
  readonly kinds: Kind[] = [
    ...CORE_REQUESTS.map((codec) => ({ name: codec.name, major: codec.opcode, codec, parents: [] })),
    ...EXTENSIONS.flatMap(({ name, opcode, requests }) =>
      requests.map((codec) => ({ name: `${name}:${codec.name}`, major: opcode, codec, parents: [] })),
    ),
  ];
  private readonly makers = this.kinds.filter(({ name }) => /Create|Open|^MapWindow|Select|AllocateBack/.test(name));
  private readonly drawers = this.kinds.filter(({ name }) =>
    /^(RENDER|SHAPE|Poly|Fill|Copy|Put|Image|Change|Configure)/.test(name),
  );
  /** Ids that only a reply tells of: outputs, picture formats and the like. */
  private readonly heard = new Set([0]);
  private server!: Server;
  private protocol!: Protocol;
  private peers: Peer[] = [];
  private bystanderIndex = 0;
  private current = '';

  constructor(private readonly random: Random) {}

  async useServer(until: number): Promise<void> {
    const depth = this.random.pick([24, 24, 24, 8, 1]);
    this.server = new Server({ ...DEFAULT_SERVER_OPTIONS, width: 128, height: 96, depth });
    const switchboard = this.server.part(Switchboard);
    this.protocol = switchboard.protocol;
    switchboard.faulted.on((error) => this.fail(error));
    const bystander = await Bystander.connect(this.server);
    this.bystanderIndex = bystander.idBase >>> ID_BITS;
    const picture = await bystander.picture();
    try {
      while (this.report.requests < until) {
        const round = (): void => this.round(Math.min(until, this.report.requests + REQUESTS_A_ROUND));
        runInNewContext('round()', { round }, { timeout: HANG_MILLISECONDS });
        this.current = 'the well-behaved client';
        if (!picture.equals(await bystander.picture())) throw new Error('its picture is wrong');
      }
    } catch (error) {
      this.fail(error);
    }
  }

  private fail(error: unknown): void {
    const lines = String((error as Error).stack ?? error).split('\n');
    const place = lines[1] ?? lines[0];
    if (!this.report.failures.has(place))
      this.report.failures.set(place, [this.current, ...lines.slice(0, 6)].join('\n'));
  }

  private round(until: number): void {
    const { random, server } = this;
    this.peers = [new Peer(server, true), new Peer(server, false)];
    while (this.report.requests < until) {
      const holder = this.peers.find(({ idBase }) => idBase === server.grabbedBy?.idBase);
      const peer = holder ?? random.pick(this.peers);
      const isUsable = random.chance(0.002) ? this.sendRubbish(peer) : this.attempt(peer);
      if (!isUsable || (holder && random.chance(0.1))) this.replace(peer);
      if (random.chance(0.02)) server.clock.advance(random.int(1, 700));
    }
    this.current = 'the end of a round';
    for (const peer of this.peers) peer.line.close();
    this.sweep();
  }

  private replace(peer: Peer): void {
    peer.line.close();
    const others = this.peers.filter((other) => other !== peer);
    // The other client may hold the server, which keeps a new one waiting.
    if (this.server.grabbedBy) for (const other of others.splice(0)) other.line.close();
    this.sweep();
    while (others.length < 2) others.push(new Peer(this.server, !others[0]?.littleEndian));
    this.peers = others;
  }

  /** Frees what closed clients retain, which would use up the server's client numbers. */
  private sweep(): void {
    const sweeper = new Peer(this.server, true);
    for (const { id } of this.resources()) {
      if (this.server.ownerOf(id)?.closed) sweeper.send(encode({ ...KILL_RETAINED, cells: [[id]] }, true));
    }
    for (const draft of [KILL_RETAINED, RETAIN_NOTHING]) sweeper.send(encode(draft, true));
    sweeper.line.close();
  }

  /** Wrong lengths and bytes that are no request. The stream is out of step afterwards. */
  private sendRubbish(peer: Peer): false {
    const { random } = this;
    const draft = this.spare(this.draft(random.pick(this.kinds), peer), peer);
    this.current = `rubbish after ${JSON.stringify(draft)}`;
    peer.line.write(encode(draft, peer.littleEndian, random.chance(0.5), randomField(random)));
    peer.line.write(random.bytes(random.int(0, 64)));
    this.report.requests++;
    return false;
  }

  /** Returns whether the client can go on. */
  private attempt(peer: Peer): boolean {
    const { random, report } = this;
    const kind = random.pick(
      random.pick([this.makers, this.makers, this.drawers, this.drawers, this.kinds, this.kinds, this.kinds]),
    );
    let draft = this.draft(kind, peer);
    for (let tries = 0; tries < MENDING_TRIES; tries++) {
      draft = this.spare(draft, peer);
      this.current = `${kind.name} ${peer.littleEndian ? 'LSB' : 'MSB'} depth ${this.server.root.depth} ${JSON.stringify(draft)}`;
      const start = performance.now();
      const answer = peer.send(encode(draft, peer.littleEndian, random.chance(0.05)));
      const milliseconds = performance.now() - start;
      if (milliseconds > report.slowest.milliseconds) report.slowest = { milliseconds, request: this.current };
      report.requests++;
      if (answer === 'unanswered') return false;
      if (answer === 'done') {
        report.succeeded++;
        if (/GetScreenResources|QueryPictFormats|ListSystemCounters/.test(kind.name)) this.hear(peer);
        kind.parents[Math.min(kind.parents.length, random.int(0, PARENTS_A_KIND - 1))] = draft;
        break;
      }
      draft = this.mend(draft, kind, answer, peer);
    }
    return true;
  }

  private hear({ lastOutput, littleEndian }: Peer): void {
    for (let at = 32; at < Math.min(lastOutput.length, 1024); at += 4) {
      const word = littleEndian ? lastOutput.readUInt32LE(at) : lastOutput.readUInt32BE(at);
      if (word > 32 && word < 1024) this.heard.add(word);
    }
  }

  private draft(kind: Kind, peer: Peer): Draft {
    const { random } = this;
    const { major, codec, parents } = kind;
    const hints = HINTS.filter(([name]) => name === kind.name);
    if (hints.length > 0 && random.chance(parents.length > 0 ? 0.3 : 0.8)) {
      const [, data, ...cells] = random.pick(hints);
      return { major, data, cells };
    }
    if (parents.length > 0 && random.chance(0.9)) {
      return random.list(0, 3, () => 0).reduce((draft) => this.mutate(draft, kind, peer), random.pick(parents));
    }
    const isSparse = random.chance(0.5);
    const cells = Array.from({ length: codec.size / 4 - 1 }, () =>
      isSparse && random.chance(0.7) ? [0] : randomCell(random),
    );
    return { major, data: major < 128 ? randomField(random) & 0xff : codec.opcode, cells };
  }

  private mutate(draft: Draft, { codec }: Kind, peer: Peer): Draft {
    const anyId = (): number => {
      if (this.random.chance(0.3))
        return this.random.pick([peer.newId(), this.server.format.rootVisual.id, this.random.pick([...this.heard])]);
      return this.random.pick(this.resources()).id;
    };
    const changed = mutate(draft, codec.size / 4 - 1, this.random, anyId);
    return codec.hasList || this.random.chance(0.05)
      ? changed
      : { ...changed, cells: changed.cells.slice(0, codec.size / 4 - 1) };
  }

  private mend(draft: Draft, kind: Kind, { code, value }: Exclude<Answer, string>, peer: Peer): Draft {
    const { random, protocol } = this;
    const is = (error: ErrorKind): boolean => protocol.errorCode(error) === code;
    const places = [...draft.cells.keys()].filter((at) => wordOf(draft.cells[at], peer.littleEndian) === value);
    const fitting = this.resources().filter((resource) => errorsFor(resource).some(is));
    const place = random.chance(0.7) ? places[0] : random.pick(places);
    if (place !== undefined) {
      if (is('IDChoice')) return withCell(draft, place, [peer.newId()]);
      if (is('Atom')) return withCell(draft, place, [random.int(1, 68)]);
      if (fitting.length > 0) return withCell(draft, place, [random.pick(fitting).id]);
      if (code >= 128 && random.chance(0.7)) return withCell(draft, place, [random.pick([...this.heard])]);
    }
    if (is('Value') && random.chance(0.8)) {
      const mended = (field: number): number => ((field ^ value) & 0xff ? field : random.int(0, 2));
      return {
        ...draft,
        data: draft.major < 128 ? mended(draft.data) : draft.data,
        cells: draft.cells.map((cell) => cell.map(mended)),
      };
    }
    if (is('Length') && random.chance(0.5)) return withCell(draft, random.int(0, draft.cells.length), [0]);
    if (is('XInputExtension:Device')) return withCell(draft, random.int(0, draft.cells.length), [random.int(2, 3), 0]);
    if (code >= 128 && random.chance(0.5)) return withCell(draft, 0, [CORE_KEYBOARD, 0]);
    return this.mutate(draft, kind, peer);
  }

  /** X lets any client destroy another's resources, so we never name the bystander's. */
  private spare(draft: Draft, { littleEndian }: Peer): Draft {
    const cells = draft.cells.map((cell) =>
      wordOf(cell, littleEndian) >>> ID_BITS === this.bystanderIndex ? [0] : cell,
    );
    return { ...draft, cells };
  }

  private resources(): Resource[] {
    return this.server.resources.ownedBy({ ownsId: (id) => id >>> ID_BITS !== this.bystanderIndex } as Client);
  }
}

/** The errors that this resource's id would mend: a window's mends BadWindow and BadDrawable. */
function errorsFor(resource: Resource): ErrorKind[] {
  const errors: ErrorKind[] = [];
  for (let kind = resource.constructor; 'missing' in kind; kind = Object.getPrototypeOf(kind)) {
    errors.push(kind.missing as ErrorKind);
  }
  return errors;
}
