// What wasm/bindings.cpp exports.

export interface Reply<Value> {
  value?: Value;
  error?: string;
}

interface RawFile {
  path: string;
  bytes: Uint8Array;
}

export interface Handle {
  open(files: RawFile[], settings: RawFile | null, request: string): Reply<true>;
  join(parts: Handle[], request: string): Reply<true>;
  ask(request: string): Reply<string>;
  biomass(request: string): Reply<Float64Array>;
  members(): Reply<Record<string, Uint8Array>>;
  delete(): void;
}

export interface Module {
  Handle: new () => Handle;
  crc32(bytes: Uint8Array): Reply<number>;
  readJson(file: RawFile): Reply<string>;
  bytesInUse(): number;
}

export default function createModule(options: {
  wasmBinary: ArrayBuffer | Uint8Array;
  locateFile: (name: string) => string;
}): Promise<Module>;
