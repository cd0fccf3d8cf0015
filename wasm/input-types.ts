// The files that the core is given, and what it says of them.

export interface InputFile {
  /** As the user knows it; it appears in messages. */
  path: string;
  bytes: Uint8Array;
}

export interface ImportOptions {
  burnIn?: number;
  massUnit?: "t" | "kt";
  weightUnit?: "kg" | "g";
  settings?: InputFile;
  /** The paths of files not to read; one that ends in "/" is a folder. */
  setAside?: string[];
  /** The estimate alone, with no chain and no Hessian. */
  pointEstimate?: boolean;
  /** Of current biomass, for a point estimate. */
  cv?: number;
  /** The fingerprint in the link that is being followed, which may be that of a former policy. */
  linkData?: number;
}

/** What a file was read for (core/storage/import_log.hpp). */
export type Role =
  | "names"
  | "data"
  | "control"
  | "projection"
  | "report"
  | "weights"
  | "description"
  | "draws"
  | "check"
  | "catches"
  | "indices"
  | "ages"
  | "covariances"
  | "correlations"
  | "fit"
  | "lengths"
  | "maturity";

export interface Reading {
  /** Those that were used; none for a .leeway file. */
  files: { path: string; role: Role }[];
  /** The paths of the others that look like tables. */
  leftOut: string[];
}
