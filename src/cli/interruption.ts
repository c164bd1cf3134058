const signals = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;

/** The user stopped the run. The message says what state the scripts are in. */
export class Interrupted extends Error {
  readonly signal: NodeJS.Signals;

  constructor(signal: NodeJS.Signals, state: string) {
    super(`interrupted; ${state}`);
    this.signal = signal;
  }
}

/**
 * Holds back the signals that would end the process, so that `work` can stop where that is safe.
 * If one came, `tidyUp` runs, still undisturbed, and says what state it leaves.
 */
export async function withSignalsDeferred(
  work: (stop: AbortSignal) => Promise<void>,
  tidyUp: () => string,
): Promise<void> {
  const controller = new AbortController();
  let received: NodeJS.Signals | undefined;
  const onSignal = (signal: NodeJS.Signals): void => {
    received ??= signal;
    controller.abort();
  };
  for (const signal of signals) process.on(signal, onSignal);
  try {
    await work(controller.signal).catch((error: unknown) => {
      if (!received) throw error;
    });
    if (received) throw new Interrupted(received, tidyUp());
  } finally {
    for (const signal of signals) process.off(signal, onSignal);
  }
}
