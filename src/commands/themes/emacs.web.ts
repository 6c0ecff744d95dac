/** A browser can run no program. */
export const askEmacs = undefined;
