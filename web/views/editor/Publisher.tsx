import { useState } from "preact/hooks";
import { warningsOf } from "../../../common/doubts.ts";
import type { Message } from "../../../common/message.ts";
import { type Content, singleFile, zippedSite } from "../../../common/site.ts";
import { idOf } from "../../../common/site-names.ts";
import { Chips, Tick } from "../../controls/Choices.tsx";
import type { Bench } from "../../engine/bench.ts";
import { type Picked, readPicked } from "../../engine/dropped.ts";
import { fetchModule } from "../../engine/modules.ts";
import { catalogue, siteFile } from "../../engine/site.ts";
import { type Source, siteSource, storedFiles } from "../../engine/source.ts";
import { download, fileName } from "../../export/deliver.ts";
import { translated, words } from "../../language/current.ts";
import { editorWords } from "../../language/editor.ts";
import type { Opened } from "../../state/results.ts";
import { publishing } from "../../state/workshop.ts";
import { Dialog } from "./Dialog.tsx";
import { AddFiles, Cautions, TextField } from "./Fields.tsx";
import { faultText, useBench } from "./use-bench.ts";

type Form = "site" | "single";
type Entry = { id: string; read: () => Promise<Source> | Source };

/** What `leeway publish` writes for these stocks, with the folder zipped. */
async function made(form: Form, bench: Bench, site: Omit<Content, "stocks">, entries: Entry[]) {
  const [zip, viewer, workshop] = await Promise.all([
    siteFile(catalogue.kit),
    fetchModule("viewer"),
    fetchModule("workshop"),
  ]);
  const kit = { zip, modules: { viewer, workshop } };
  const content: Content = { ...site, stocks: [] };
  for (const { id, read } of entries) {
    const source = await read();
    const stored = await storedFiles(source);
    const stock = await bench.call((service) =>
      service.forSite(stored, source.origin, form === "site"),
    );
    content.stocks.push({ id, ...stock });
  }
  if (form === "single") return new Blob([singleFile(content, kit)], { type: "text/html" });
  const bytes = zippedSite(content, kit) as Uint8Array<ArrayBuffer>;
  return new Blob([bytes], { type: "application/zip" });
}

/** This site's translations of these texts. */
function translationsOf(...texts: string[]) {
  return Object.fromEntries(
    Object.entries(catalogue.translations).flatMap(([language, all]) => {
      const kept = Object.entries(all).filter(([text]) => texts.includes(text));
      return kept.length > 0 ? [[language, Object.fromEntries(kept)]] : [];
    }),
  );
}

export function Publisher({ opened }: { opened: Opened }) {
  const { m } = words();
  const { e, n } = editorWords();
  const { contents, live } = opened;
  const [about] = contents.runs;
  const idHere = opened.id ?? live.source.copyOf;
  const ownFile = /\.leeway$/i.test(live.source.origin) ? live.source.origin : fileName(about.name);
  const [id, setId] = useState(idHere ?? idOf(ownFile));
  const [title, setTitle] = useState(idHere ? catalogue.title : "Leeway");
  const [notes, setNotes] = useState(idHere ? catalogue.notes : "");
  const [ticked, setTicked] = useState<string[]>([]);
  const [added, setAdded] = useState<Picked[]>([]);
  const [state, setState] = useState<{
    isBusy?: true;
    fault?: Message;
    done?: [Form, string, number];
  }>({});
  const bench = useBench();
  const others = catalogue.stocks.filter((stock) => stock.id !== idHere);

  const publish = async (form: Form) => {
    if (state.isBusy) return;
    const entries: Entry[] = [
      { id: idOf(id), read: () => live.source },
      ...others
        .filter((one) => ticked.includes(one.id))
        .map((one) => ({ id: one.id, read: () => siteSource(one) })),
      ...added.map((one) => ({
        id: idOf(one.file.name),
        read: async () => ({ files: await readPicked([one]), origin: one.path, options: {} }),
      })),
    ];
    const repeated = entries.find(
      (one, i) => entries.findIndex((other) => other.id === one.id) < i,
    );
    if (repeated) return setState({ fault: e.repeatedId(repeated.id) });
    setState({ isBusy: true });
    try {
      const site = { title: title.trim(), notes, translations: translationsOf(title, notes) };
      const file = await made(form, bench, site, entries);
      const name = `${idOf(id)}${form === "site" ? "-site.zip" : ".html"}`;
      download(name, file);
      setState({ done: [form, name, file.size] });
    } catch (error) {
      setState({ fault: faultText(error) });
    }
  };
  const add = async (picking: Picked[] | Promise<Picked[]>) => {
    const picked = await Promise.resolve(picking).catch(() => []);
    const areStored = picked.length > 0 && picked.every(({ path }) => /\.leeway$/i.test(path));
    if (areStored) setAdded((earlier) => [...earlier, ...picked]);
    setState((now) => ({ isBusy: now.isBusy, fault: areStored ? undefined : e.onlyStored }));
  };
  const [form, name = "", size = 0] = state.done ?? [];
  return (
    <Dialog
      title={m.fact(e.publishTitle, translated(about.name, about))}
      action={e.downloadSite}
      otherActions={
        <button type="submit" value="single">
          {e.downloadSingle}
        </button>
      }
      closeLabel={m.close}
      fault={state.fault}
      status={state.isBusy ? e.making : form ? e.made[form](name, n.short(size / 1e6)) : ""}
      onSubmit={(event) => {
        event.preventDefault();
        const pressed = event.submitter as HTMLButtonElement | null;
        void publish(pressed?.value === "single" ? "single" : "site");
      }}
      onClose={() => {
        publishing.value = undefined;
      }}
    >
      <div class="stack">
        <p>{e.publishLead}</p>
        <Cautions messages={[...warningsOf(contents.runs), ...contents.unlikeRuns]} />
        <div class="pairs">
          <TextField label={e.siteTitle} value={title} isRequired onChange={setTitle} />
          <TextField label={e.linkName} value={id} isRequired onChange={setId} />
        </div>
        <p class="note">{e.linkNameNote(idOf(id))}</p>
        <TextField label={e.siteNotes} value={notes} isLong onChange={setNotes} />
        <fieldset class="stack">
          <legend>{e.otherStocks}</legend>
          <div>
            {others.map((stock) => (
              <Tick
                key={stock.id}
                checked={ticked.includes(stock.id)}
                onChange={(is) =>
                  setTicked(is ? [...ticked, stock.id] : ticked.filter((one) => one !== stock.id))
                }
              >
                {stock.label.map((text) => translated(text, catalogue)).join(" – ")}
              </Tick>
            ))}
            <Chips
              items={added.map((_, i) => i)}
              fewest={0}
              text={(i) => added[i]?.file.name ?? ""}
              onChange={(kept) => setAdded(added.filter((_, i) => kept.includes(i)))}
            />
          </div>
          <AddFiles filesLabel={e.addStocks} onPick={add} />
        </fieldset>
      </div>
    </Dialog>
  );
}
