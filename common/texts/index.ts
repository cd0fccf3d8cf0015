// Every text that the core can ask for. A key that a file may have stored is never removed.

import { admb } from "./admb.ts";
import { afsc } from "./afsc.ts";
import { checks } from "./checks.ts";
import { doubts } from "./doubts.ts";
import { fitting } from "./fitting.ts";
import { importing } from "./importing.ts";
import { iscam } from "./iscam.ts";
import { management } from "./management.ts";
import { refusals } from "./refusals.ts";

export const CATALOGUE = {
  ...admb,
  ...afsc,
  ...checks,
  ...doubts,
  ...fitting,
  ...importing,
  ...iscam,
  ...management,
  ...refusals,
};

export type Key = keyof typeof CATALOGUE;
