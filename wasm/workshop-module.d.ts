// What wasm/bindings/workshop.cpp exports besides.

import type { Handle, ModuleOptions, RawFile, Reply, ViewerModule } from "#viewer";

export interface FitHandle {
  open(
    files: RawFile[],
    recipe: RawFile | null,
    settings: RawFile | null,
    request: string,
  ): Reply<true>;
  sample(chain: number, soFar: Float64Array, report: (share: number) => void): Reply<Float64Array>;
  finish(into: Handle, chains: Float64Array[]): Reply<true>;
  wantsLongerChains(finished: Handle): boolean;
  repeatGradient(times: number): number;
  delete(): void;
}

export interface WorkshopModule extends ViewerModule {
  FitHandle: new () => FitHandle;
  openFormat(stock: Handle, run: number): Reply<Record<string, Uint8Array>>;
  leanMembers(stock: Handle, keepsRecruits: boolean): Reply<Record<string, Uint8Array>>;
  planRuns(recipe: RawFile | null, request: string): Reply<string>;
  readInputs(files: RawFile[], recipe: RawFile | null, request: string): Reply<string>;
  checkRun: FitHandle["open"];
  steadyStates(request: string): Reply<string>;
  prepare(files: RawFile[], request: string, report: (share: number) => void): Reply<string>;
  climate(stock: Handle, indices: RawFile, request: string): Reply<string>;
  /** Only scripts/list-programs.ts calls it. */
  programs(): string;
  readJson(file: RawFile): Reply<string>;
}

export default function createWorkshop(options: ModuleOptions): Promise<WorkshopModule>;
