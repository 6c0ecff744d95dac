/** A browser can run no program. */
export const localEmacs = undefined;
