/** What a file was read for, in the order of core/formats/import_log.hpp. */
export const ROLES = {
  names: "names of the input files",
  data: "data",
  control: "model settings",
  projection: "projection settings",
  report: "report",
  weights: "weights at age",
  description: "description of the stock",
  draws: "posterior draws",
  check: "output to check against",
};

export type Role = keyof typeof ROLES;
