/** The web extension host loads a single file, and so has no script to start a worker with. */
export const rehearse = (): Promise<void> => Promise.resolve();
