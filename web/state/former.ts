// A link made before a stock's policy was changed opens under the policy that it was made with.

import type { Contents } from "../../wasm/types.ts";
import type { Link } from "./link.ts";
import type { Notice } from "./notices.ts";

export const formerOf = ({ runs }: Contents, data?: number) =>
  data !== undefined && data.toString(16) in runs[0].policy.former ? data : undefined;

export const isUnderFormerPolicy = (contents: Contents): boolean =>
  formerOf(contents, contents.fingerprint) !== undefined;

/** Whether the stock, as it is open, is under the policy that this link to it needs. */
export const suitsLink = (contents: Contents, link?: Link): boolean =>
  formerOf(contents, link?.data) === formerOf(contents, contents.fingerprint);

export const formerNotice = (showCurrent: () => void): Notice => ({
  kind: "warning",
  text: (m) => m.stock.former,
  action: { label: (m) => m.stock.useCurrent, run: showCurrent },
});
