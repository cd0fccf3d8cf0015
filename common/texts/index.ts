// Every text that the core can ask for. A key that a file may have stored is never removed.

import { admb } from "./admb.ts";
import { afsc } from "./afsc.ts";
import { agepro } from "./agepro.ts";
import { approximation } from "./approximation.ts";
import { checks } from "./checks.ts";
import { doubts } from "./doubts.ts";
import { fitting } from "./fitting.ts";
import { ices } from "./ices.ts";
import { importing } from "./importing.ts";
import { iscam } from "./iscam.ts";
import { management } from "./management.ts";
import { refusals } from "./refusals.ts";
import { sam } from "./sam.ts";
import { ss3 } from "./ss3.ts";

export const CATALOGUE = {
  ...admb,
  ...afsc,
  ...agepro,
  ...approximation,
  ...checks,
  ...doubts,
  ...fitting,
  ...ices,
  ...importing,
  ...iscam,
  ...management,
  ...refusals,
  ...sam,
  ...ss3,
};

export type Key = keyof typeof CATALOGUE;
