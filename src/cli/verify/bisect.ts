export interface Trial<Suspect> {
  /** Tests these on top of all that was kept so far, and keeps them if the test passes. */
  readonly keepIfPassing: (group: readonly Suspect[]) => Promise<boolean>;
  readonly blame: (culprit: Suspect) => Promise<void> | void;
}

/**
 * Sorts suspects that are known to fail together into kept and blamed, in at most 2·log2(n) tests for each
 * culprit. Every test includes what was kept before it, so of two that fail only together the later is blamed.
 */
export async function bisect<Suspect>(suspects: readonly Suspect[], trial: Trial<Suspect>): Promise<void> {
  if (suspects.length <= 1) {
    for (const culprit of suspects) await trial.blame(culprit);
    return;
  }
  const middle = Math.ceil(suspects.length / 2);
  const [first, second] = [suspects.slice(0, middle), suspects.slice(middle)];
  if (!(await trial.keepIfPassing(first))) {
    await bisect(first, trial);
    if (await trial.keepIfPassing(second)) return;
  }
  await bisect(second, trial);
}
