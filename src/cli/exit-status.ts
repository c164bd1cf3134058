export const exitStatus = { done: 0, wouldChange: 1, trouble: 2 } as const;
