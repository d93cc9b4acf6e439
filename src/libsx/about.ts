// What libsx says of itself, and the calls that have no meaning here.

import { InputError } from '../support/input-error.js';

function unavailable(call: string, cause: string): (...args: unknown[]) => never {
  return () => {
    throw new InputError(`${call} is not supported: ${cause}`);
  };
}

const NO_OPENGL = 'xstill has no OpenGL';
const NO_DESCRIPTORS =
  'a file descriptor does not follow the virtual clock; read or write with Node, and then call libsx';

export const ABOUT_CALLS = {
  /** What libsx 2.08 answers. */
  LibVersion: (): string => 'Libsx version 2.02',
  Author: (): string => 'Originally written by Dominic Giampaolo dbg@sgi.com',
  /** Only English is built in. */
  ReadLocale(language: string | null): void {
    if (language && !/^(en|C$|POSIX$)/.test(language))
      unavailable(`ReadLocale("${language}")`, 'put the words into SX_Dialog')();
  },
  GLOpenDisplay: unavailable('GLOpenDisplay', NO_OPENGL),
  SwapBuffers: unavailable('SwapBuffers', NO_OPENGL),
  AddReadCallback: unavailable('AddReadCallback', NO_DESCRIPTORS),
  AddWriteCallback: unavailable('AddWriteCallback', NO_DESCRIPTORS),
};
