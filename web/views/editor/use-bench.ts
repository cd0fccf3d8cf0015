import { useEffect, useState } from "preact/hooks";
import type { Message } from "../../../common/message.ts";
import { Bench } from "../../engine/bench.ts";
import { DownloadError } from "../../engine/site.ts";
import { words } from "../../language/current.ts";
import { messageOf } from "../../state/notices.ts";

/** A bench that lasts as long as the dialog. */
export function useBench(): Bench {
  const [bench] = useState(() => new Bench());
  useEffect(() => () => bench.close(), [bench]);
  return bench;
}

/** What to tell the user when the bench's work fails. */
export const faultText = (error: unknown): Message =>
  error instanceof DownloadError ? words().m.downloadFailed(error.message) : messageOf(error);
