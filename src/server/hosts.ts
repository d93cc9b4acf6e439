// The host list and its switch are kept and reported, but they admit nobody: who may connect is settled by the
// socket's permissions and the cookie alone.

import type { Client } from './client.js';
import { checkEnum, checkFlag, type Flag, XError } from './errors.js';

export interface Host {
  readonly family: number;
  /** Bytes, one a character. */
  readonly address: string;
}

export interface HostList {
  readonly enabled: boolean;
  readonly hosts: readonly Host[];
}

const Family = { Internet: 0, DECnet: 1, Chaos: 2, ServerInterpreted: 5, Internet6: 6, LocalHost: 252 } as const;
const DELETE = 1;
const MAX_HOSTS = 1024;

class AccessControl {
  enabled = true;
  /** Newest first. */
  hosts: Host[] = [];
}

function isValid({ family, address }: Host): boolean {
  if (family === Family.Internet) return address.length === 4;
  if (family === Family.Internet6) return address.length === 16;
  if (family === Family.ServerInterpreted) return /^(hostname|ipv6|localuser|localgroup)\0./s.test(address);
  return family === Family.LocalHost;
}

export function changeHosts(client: Client, mode: number, family: number, address: string): void {
  checkEnum(mode, DELETE);
  if (!isValid({ family, address })) {
    const isKnown = Object.values<number>(Family).includes(family);
    throw new XError('Value', isKnown ? address.length : family);
  }
  const control = client.server.part(AccessControl);
  const isSame = (host: Host): boolean => host.family === family && host.address === address;
  if (mode === DELETE) {
    control.hosts = control.hosts.filter((host) => !isSame(host));
  } else if (!control.hosts.some(isSame)) {
    if (control.hosts.length === MAX_HOSTS) throw new XError('Alloc', 0, `the host list holds ${MAX_HOSTS} at most`);
    control.hosts.unshift({ family, address });
  }
}

export function listHosts(client: Client): HostList {
  const { enabled, hosts } = client.server.part(AccessControl);
  return { enabled, hosts };
}

export function setAccessControl(client: Client, enable: Flag): void {
  client.server.part(AccessControl).enabled = checkFlag(enable);
}
