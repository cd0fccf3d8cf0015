// An assessment in the making: the files that it comes from, and what the user has said of them.

import type { Message } from "../common/message.ts";
import type { ForecastSettings } from "./ices-types.ts";
import type { Policy } from "./management-types.ts";
import type * as Core from "./types.ts";

export interface RunChoices {
  name?: string;
  weight?: number;
  isLeftOut?: boolean;
}

/** One run's output, or a stored assessment of any number of runs. */
export interface Part<Files = Core.InputFile[]> {
  id: number;
  origin: string;
  files: Files;
  /** For a stored chain, `burnIn` is dropped beyond what was when it was imported. */
  options: Omit<Core.ImportOptions, "settings">;
  /** The settings that the program's reader takes, and that cannot be applied afterwards. */
  settings?: { forecast?: ForecastSettings };
  /** By position among the part's runs. */
  runs: Record<number, RunChoices>;
}

type Label = "name" | "description" | "notes" | "credit" | "notice" | "biomass_label";

/** As in a settings file (docs/formats.md). Whatever is absent stays as the first run has it. */
export type StockSettings = Partial<Pick<Core.Description, Label | "fleets" | "translations">> & {
  /** A `current_tac` of null takes it away. */
  policy?: Partial<Policy>;
};

export interface Draft<Files = Core.InputFile[]> {
  parts: Part<Files>[];
  settings: StockSettings;
  /** What messages call the settings. */
  place: string;
}

export interface Fault {
  /** The error's name (errors.ts). */
  kind: string;
  message: Message;
  /** Files that could each play one role. */
  rivals?: string[];
}

export interface PartReport {
  id: number;
  /** Of all its files, unpacked. */
  paths: string[];
  /** With nothing chosen. If the unit is needed, nothing in it that has a mass may be shown. */
  found?: Core.Contents;
  needsUnit: boolean;
  /** As the user's choices have it. */
  read?: Core.Contents;
  fault?: Fault;
}

/** The figures by which to judge a draft. They are the first run's. */
export interface Preview {
  contents: Core.Contents;
  overview: Core.Overview;
  /** The first projected year, with no catch in it. */
  now?: Core.FanYear;
}

export interface Trial {
  parts: PartReport[];
  /** Absent while a part has a fault or lacks its unit. */
  preview?: Preview;
  /** In the settings, or in putting the runs together. */
  fault?: Fault;
}

export interface Saved {
  bytes: Uint8Array;
  /** Those of the reading, which do not stay with the file. */
  warnings: Message[];
}
