// Some hosts, IIS for one, refuse any file whose extension they do not know. All know these.

export const BINARY = ".bin";
export const TEXT = ".txt";

/**
 * A second name under which a site has this file, if it has one. The module keeps its own as the
 * first, since hosts that know .wasm compress it to a third.
 */
export const spareName = (name: string): string | undefined =>
  name.endsWith(".wasm") ? name + BINARY : undefined;
