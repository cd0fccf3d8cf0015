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
  finish(fit: FitHandle, chains: Float64Array[]): Reply<true>;
  wantsLongerChains(fit: FitHandle): boolean;
  join(parts: Handle[], settings: RawFile | null, request: string): Reply<true>;
  ask(request: string): Reply<string>;
  biomass(request: string): Reply<Float64Array>;
  openFormat(run: number): Reply<Record<string, Uint8Array>>;
  members(run: number): Reply<Record<string, Uint8Array>>;
  delete(): void;
}

export interface FitHandle {
  open(
    files: RawFile[],
    recipe: RawFile | null,
    settings: RawFile | null,
    request: string,
  ): Reply<true>;
  sample(chain: number, soFar: Float64Array, report: (share: number) => void): Reply<Float64Array>;
  repeatGradient(times: number): number;
  delete(): void;
}

export interface Module {
  FitHandle: new () => FitHandle;
  planRuns(recipe: RawFile | null, request: string): Reply<string>;
  readInputs(files: RawFile[], recipe: RawFile | null, request: string): Reply<string>;
  checkRun: FitHandle["open"];
  Handle: new () => Handle;
  steadyStates(request: string): Reply<string>;
  /** Only scripts/list-programs.ts calls it. */
  programs(): string;
  crc32(bytes: Uint8Array): Reply<number>;
  readJson(file: RawFile): Reply<string>;
  bytesInUse(): number;
}

export default function createModule(options: {
  wasmBinary: ArrayBuffer | Uint8Array;
  locateFile: (name: string) => string;
  printErr?: (text: string) => void;
}): Promise<Module>;
