export { keysymCases, keysymFromName, keysymName, keysymNames, keysymToCodePoint } from '../../formats/keysyms.js';
export { KeyLookup } from './key-lookup.js';
