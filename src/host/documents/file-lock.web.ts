/** A browser has no files of its own, and so none that are locked. */
export const isLocked = (_path: string): Promise<boolean> => Promise.resolve(false);
