export function median(numbers: readonly number[]): number {
  const sorted = numbers.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

export async function medianSeconds(runs: number, task: () => Promise<unknown>): Promise<number> {
  const seconds: number[] = [];
  while (seconds.length < runs) {
    const started = performance.now();
    await task();
    seconds.push((performance.now() - started) / 1000);
  }
  return median(seconds);
}

export function times(ratio: number): string {
  return `${ratio.toFixed(1)}×`;
}

export function milliseconds(seconds: number): string {
  return `${Math.round(seconds * 1000).toLocaleString("en-US")} ms`;
}
