import { MOST_LISTED } from "../../../common/import-log.ts";
import type { Reading } from "../../../wasm/types.ts";
import { words } from "../../language/current.ts";

export const within = (origin: string, path: string): string =>
  path.startsWith(`${origin}/`) ? path.slice(origin.length + 1) : path;

/** The files that an import or a fit uses, and the likely tables that it leaves out. */
export function FilesRead({ reading, origin }: { reading: Reading; origin: string }) {
  const { m } = words();
  const { files, leftOut } = reading;
  const short = (path: string) => within(origin, path);
  const listed = leftOut.slice(0, MOST_LISTED).map(short).join(", ");
  return (
    <div>
      <dl class="roles" aria-label={m.importing.files}>
        {files.map(({ path, role }) => (
          <div key={path}>
            <dt>{short(path)}</dt>
            <dd>{m.importing.roles[role]}</dd>
          </div>
        ))}
      </dl>
      {listed && (
        <p class="left-out">
          <strong>{m.importing.leftOut(leftOut.length)}</strong> {listed}
          {leftOut.length > MOST_LISTED && "…"}
        </p>
      )}
    </div>
  );
}
