import { InputError } from '../../support/input-error.js';
import type { Result, Run } from '../result.js';

/** Joins runs into one. If they are shards, each must be there once, or a lost shard would pass for a green one. */
export function mergeRuns<Entry extends Result>(runs: ReadonlyMap<string, Run<Entry>>): Run<Entry> {
  checkShards(runs);
  const all = [...runs.values()];
  return {
    results: all.flatMap(({ results }) => results).sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name)),
    unused: [...new Set(all.flatMap(({ unused }) => unused))],
    pruned: all.flatMap(({ pruned }) => pruned),
  };
}

function checkShards(runs: ReadonlyMap<string, Run>): void {
  const files = new Map<number, string>();
  let count: number | undefined;
  for (const [file, { shard }] of runs) {
    if (!shard) continue;
    count ??= shard.count;
    if (shard.count !== count) throw new InputError(`this is one of ${shard.count} shards, not of ${count}`, { file });
    const twin = files.get(shard.index);
    if (twin) throw new InputError(`shard ${shard.index}/${count} is also in ${twin}`, { file });
    files.set(shard.index, file);
  }
  for (let index = 1; index <= (count ?? 0); index++) {
    if (!files.has(index)) throw new InputError(`the results of shard ${index}/${count} are missing`);
  }
}
