export const KIT_NAMES = ['xaw', 'xaw3d', 'xawplus', 'motif'] as const;

export type KitName = (typeof KIT_NAMES)[number];
