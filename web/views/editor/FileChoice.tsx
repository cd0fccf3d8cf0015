import { useState } from "preact/hooks";
import { asideFor, isSetAside } from "../../../common/draft.ts";
import { Tick } from "../../controls/Choices.tsx";
import { editorWords } from "../../language/editor.ts";
import { within } from "./FilesRead.tsx";

const MOST_TICKS = 300;

/** Asks which to read of files that could each play one role, and lets any file be set aside. */
export function FileChoice(props: {
  origin: string;
  paths: string[];
  setAside?: string[];
  rivals?: string[];
  onChange: (setAside: string[]) => void;
  onTakeAll?: (rivals: string[]) => void;
}) {
  const { e } = editorWords();
  const { origin, paths, rivals, setAside = [], onChange, onTakeAll } = props;
  const [isOpen, setOpen] = useState(false);
  const aside = paths.filter((path) => isSetAside(path, setAside));
  const toggle = (path: string, isRead: boolean) =>
    onChange(isRead ? aside.filter((other) => other !== path) : [...aside, path]);
  // The button that is pressed is about to vanish.
  const holdFocus = ({ currentTarget }: { currentTarget: HTMLElement }) =>
    currentTarget.closest<HTMLElement>("[tabindex='-1']")?.focus({ preventScroll: true });
  return (
    <div class="stack" tabIndex={-1}>
      {rivals && (
        <fieldset class="rivals">
          <legend>{e.whichFile}</legend>
          {rivals.map((path) => (
            <button
              key={path}
              type="button"
              onClick={(event) => {
                holdFocus(event);
                onChange([...setAside, ...asideFor(path, rivals)]);
              }}
            >
              {within(origin, path)}
            </button>
          ))}
          {onTakeAll && (
            <button
              type="button"
              class="primary"
              onClick={(event) => {
                holdFocus(event);
                onTakeAll(rivals);
              }}
            >
              {e.takeAll}
            </button>
          )}
        </fieldset>
      )}
      {paths.length > 1 && (
        <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
          <summary>{e.chooseFiles(paths.length, aside.length)}</summary>
          {isOpen && (
            <div class="file-ticks">
              <button type="button" onClick={() => onChange([])}>
                {e.offerAll}
              </button>
              {paths.slice(0, MOST_TICKS).map((path) => (
                <Tick
                  key={path}
                  checked={!aside.includes(path)}
                  onChange={(is) => toggle(path, is)}
                >
                  {within(origin, path)}
                </Tick>
              ))}
              {paths.length > MOST_TICKS && <p class="note">{e.firstListed(MOST_TICKS)}</p>}
            </div>
          )}
        </details>
      )}
    </div>
  );
}
