// What wasm/bindings/handle.cpp and viewer.cpp export.

export interface Reply<Value> {
  value?: Value;
  error?: string;
}

export interface RawFile {
  path: string;
  bytes: Uint8Array;
}

export interface Handle {
  ask(request: string): Reply<string>;
  biomass(request: string): Reply<Float64Array>;
  members(run: number): Reply<Record<string, Uint8Array>>;
  delete(): void;
}

export interface ViewerModule {
  Handle: new () => Handle;
  open(into: Handle, files: RawFile[], settings: RawFile | null, request: string): Reply<true>;
  join(into: Handle, parts: Handle[], settings: RawFile | null, request: string): Reply<true>;
  openLean(into: Handle, files: RawFile[]): Reply<true>;
  crc32(bytes: Uint8Array): Reply<number>;
  bytesInUse(): number;
}

export interface ModuleOptions {
  wasmBinary: ArrayBuffer | Uint8Array;
  locateFile: (name: string) => string;
  printErr?: (text: string) => void;
}

export default function createViewer(options: ModuleOptions): Promise<ViewerModule>;
