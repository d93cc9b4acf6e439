import { Plan } from './plan.js';

/** Exists only inside the precompiled script, to which the launcher passes it. It runs the command again from the start. */
declare const runAsModules: (() => void) | undefined;

/**
 * A scene's own modules import xstill's ES modules, and their classes must be the ones that play it. So the precompiled
 * script, which has its own copy of each class, steps aside for such a suite before it has done anything.
 */
export async function openPlan(paths: readonly string[]): Promise<Plan> {
  const plan = new Plan(paths);
  if (typeof runAsModules !== 'function' || !plan.jobs.some((job) => job.loadsModules)) return plan;
  runAsModules();
  return new Promise(() => {});
}
