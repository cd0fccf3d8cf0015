// The table in core/programs/table.cpp, which the build copies out of the module.

export interface Program {
  name: string;
  /** One of Leeway's formats, whose name is English and no proper noun. */
  isOwn: boolean;
  needsMassUnit: boolean;
  /** The files to import, in English; empty if its output is not read. */
  output: string;
  /** The files to fit, likewise. */
  inputs: string;
}

declare const programs: Program[];
export default programs;
