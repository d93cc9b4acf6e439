import { InputError, type ResourceType } from 'xstill/xt';

export type Points = readonly (readonly [x: number, y: number])[];

/** Points, which a file writes as `10,10 30,20`. */
export const pointsType: ResourceType<Points, Points | string> = {
  name: 'Points',
  form: 'text',
  convert(given) {
    const pairs: unknown[] = Array.isArray(given) ? given : (String(given).match(/\S+/g) ?? []);
    return pairs.map((pair) => {
      const match = /^(\d+),(\d+)$/.exec(String(pair));
      if (!match) throw new InputError(`expected a point such as 10,20, not "${pair}"`);
      return [Number(match[1]), Number(match[2])];
    });
  },
  format: (points) => points.join(' '),
};
