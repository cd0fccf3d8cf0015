import { useRef } from "preact/hooks";
import programs from "#programs";
import { Select } from "../controls/Choices.tsx";
import { Menu } from "../controls/Menu.tsx";
import { fromList } from "../engine/dropped.ts";
import { catalogue } from "../engine/site.ts";
import { copyLink, copyTable, downloadTable, saveAssessment } from "../export/actions.ts";
import { language, translated, words } from "../language/current.ts";
import { openPicked, openSiteStock } from "../state/opening.ts";
import { presenting, results } from "../state/store.ts";
import { openEditor, openPublisher } from "../state/workshop.ts";

function StockChooser() {
  const { m } = words();
  const opened = results.value?.opened;
  const options = catalogue.stocks.map(({ id, label }): [string, string] => [
    id,
    label.map((text) => translated(text, catalogue)).join(" – "),
  ]);
  if (opened && opened.id === undefined) options.push(["", m.ownFile]);
  if (options.length < 2) return null;
  return (
    <Select
      label={m.stockChooser}
      hideLabel
      value={opened?.id ?? ""}
      options={options}
      onChange={(id) => void openSiteStock(id)}
    />
  );
}

const PROGRAM_NAMES = programs
  .flatMap(({ name, isOwn }) => (isOwn ? [] : name))
  .sort((a, b) => a.localeCompare(b));

function OpenMenu() {
  const { m, n } = words();
  const files = useRef<HTMLInputElement>(null);
  const folder = useRef<HTMLInputElement>(null);
  const onChange = ({ currentTarget }: { currentTarget: HTMLInputElement }) => {
    if (currentTarget.files?.length) void openPicked(fromList(currentTarget.files));
    currentTarget.value = ""; // so that the same file can be chosen again
  };
  return (
    <>
      <Menu label={m.open}>
        <button type="button" onClick={() => files.current?.click()}>
          {m.openFile}
        </button>
        <button type="button" onClick={() => folder.current?.click()}>
          {m.openFolder}
        </button>
        {results.value && (
          <button type="button" onClick={openEditor}>
            {m.importing.edit}
          </button>
        )}
        <p class="note">{m.openHint}</p>
        <p class="note">{m.importing.programs(n.list(PROGRAM_NAMES))}</p>
      </Menu>
      <input type="file" ref={files} hidden multiple onChange={onChange} />
      <input type="file" ref={folder} hidden {...{ webkitdirectory: true }} onChange={onChange} />
    </>
  );
}

function ShareMenu() {
  const { m } = words();
  const actions: [string, () => unknown][] = [
    [m.copyLink, copyLink],
    [m.copyTable, copyTable],
    [m.downloadTable, downloadTable],
    [m.printBriefing, () => print()],
    [m.saveFile, saveAssessment],
    [m.importing.publish, openPublisher],
  ];
  return (
    <Menu label={m.share}>
      {actions.map(([label, run]) => (
        <button key={label} type="button" onClick={run}>
          {label}
        </button>
      ))}
    </Menu>
  );
}

function togglePresenting(): void {
  presenting.value = !presenting.value;
  // Full screen is a nicety that a frame or a phone may refuse.
  if (presenting.value) document.documentElement.requestFullscreen?.().catch(() => {});
}

export function Header() {
  const { m } = words();
  const other = language.value === "en" ? "fr" : "en";
  return (
    <header class="bar">
      <span class="brand">{translated(catalogue.title, catalogue)}</span>
      <div class="actions">
        <div class="not-presented row">
          <StockChooser />
          <OpenMenu />
          {results.value && <ShareMenu />}
        </div>
        {results.value && (
          <button type="button" class="present" onClick={togglePresenting}>
            {presenting.value ? m.stopPresenting : m.present}
          </button>
        )}
        <button
          type="button"
          lang={other}
          onClick={() => {
            language.value = other;
          }}
        >
          {m.otherLanguage}
        </button>
      </div>
    </header>
  );
}
