import { useRef } from "preact/hooks";
import programs from "#programs";
import type { CatalogueEntry } from "../../common/catalogue.ts";
import { Icon } from "../controls/Icon.tsx";
import { Menu } from "../controls/Menu.tsx";
import { Picker } from "../controls/Picker.tsx";
import { isNarrow, useSqueeze } from "../controls/room.ts";
import { fromList } from "../engine/dropped.ts";
import { catalogue } from "../engine/site.ts";
import { copyLink, copyTables, downloadTables, saveAssessment } from "../export/actions.ts";
import { writeNotes } from "../export/Notes.tsx";
import { language, translated, words } from "../language/current.ts";
import { distinction } from "../language/namesakes.ts";
import { openPicked, openSiteStock } from "../state/opening.ts";
import { presenting, steady, useSteady } from "../state/store.ts";
import { openEditor, openPreparer, openPublisher } from "../state/workshop.ts";
import { Navigation } from "./Navigation.tsx";

const labelOf = ({ label }: CatalogueEntry) => label.map((text) => translated(text, catalogue));

function StockName() {
  const { about, opened } = useSteady();
  const label = [about.name, about.description].map((text) => translated(text, about));
  const apart = distinction(
    label,
    catalogue.stocks.filter(({ id }) => id !== opened.id).map(labelOf),
  );
  return (
    <div class="stock-name">
      <h1>{label[0]}</h1>
      <p class="description">{label[1]}</p>
      {apart && <p class="distinction">{apart}</p>}
    </div>
  );
}

/** It is there before any stock has opened, so that one which fails does not bar the others. */
function StockChooser() {
  const { m } = words();
  const opened = steady.value?.opened;
  const options = catalogue.stocks.map((stock): [string, string] => [
    stock.id,
    labelOf(stock).join(" – "),
  ]);
  if (opened && opened.id === undefined) options.push(["", m.ownFile]);
  if (options.length < 2 || presenting.value) return opened ? <StockName /> : null;
  return (
    <Picker
      label={m.stockChooser}
      value={opened?.id ?? ""}
      options={options}
      onChange={(id) => void openSiteStock(id)}
    >
      {opened ? <StockName /> : m.stockChooser}
    </Picker>
  );
}

const PROGRAM_NAMES = programs
  .flatMap(({ name, isOwn }) => (isOwn ? [] : name))
  .sort((a, b) => a.localeCompare(b));

function togglePresenting(): void {
  presenting.value = !presenting.value;
  // Full screen is a nicety that a frame or a phone may refuse.
  if (presenting.value) document.documentElement.requestFullscreen?.().catch(() => {});
}

const buttons = (actions: [string, () => unknown][]) =>
  actions.map(([label, run]) => (
    <button key={label} type="button" onClick={run}>
      {label}
    </button>
  ));

function Actions() {
  const { m, n } = words();
  const isOpen = steady.value !== undefined;
  const files = useRef<HTMLInputElement>(null);
  const folder = useRef<HTMLInputElement>(null);
  const onChange = ({ currentTarget }: { currentTarget: HTMLInputElement }) => {
    if (currentTarget.files?.length) void openPicked(fromList(currentTarget.files));
    currentTarget.value = ""; // so that the same file can be chosen again
  };
  const open = (
    <>
      {buttons([
        [m.openFile, () => files.current?.click()],
        [m.openFolder, () => folder.current?.click()],
        [m.importing.samples, openPreparer],
      ])}
      {isOpen && buttons([[m.importing.edit, openEditor]])}
      <p class="note">{m.openHint}</p>
      <p class="note">{m.importing.programs(n.list(PROGRAM_NAMES))}</p>
    </>
  );
  const share = buttons([
    [m.copyLink, copyLink],
    [m.copyTable, copyTables],
    [m.downloadTable, downloadTables],
    [m.printBriefing, () => print()],
    [m.minutes.addNotes, writeNotes],
    [m.saveFile, saveAssessment],
    [m.importing.publish, openPublisher],
  ]);
  const present = isOpen && (
    <button type="button" class="present" onClick={togglePresenting}>
      {presenting.value ? m.stopPresenting : m.present}
    </button>
  );
  const other = language.value === "en" ? "fr" : "en";
  const otherLanguage = (
    <button
      type="button"
      lang={other}
      onClick={() => {
        language.value = other;
      }}
    >
      {m.otherLanguage}
    </button>
  );
  return (
    <div class="actions">
      {isNarrow.value ? (
        <Menu label={<Icon name="menu" />} name={m.menu}>
          {otherLanguage}
          {present}
          <hr />
          {isOpen && share}
          <hr />
          {open}
        </Menu>
      ) : (
        <>
          {!presenting.value && <Menu label={m.open}>{open}</Menu>}
          {!presenting.value && isOpen && <Menu label={m.share}>{share}</Menu>}
          {present}
          {otherLanguage}
        </>
      )}
      <input type="file" ref={files} hidden multiple onChange={onChange} />
      <input type="file" ref={folder} hidden {...{ webkitdirectory: true }} onChange={onChange} />
    </div>
  );
}

export function Header() {
  const shown = steady.value;
  const bar = useSqueeze<HTMLElement>(4);
  return (
    <header class="bar" ref={bar}>
      <span class="brand">{translated(catalogue.title, catalogue)}</span>
      <StockChooser />
      {shown && <Navigation />}
      <Actions />
    </header>
  );
}
