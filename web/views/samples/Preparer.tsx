import { proxy } from "comlink";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Message } from "../../../common/message.ts";
import { pack } from "../../../wasm/archive.ts";
import {
  isPreparationRecipe,
  type Preparation,
  type StepProgress,
} from "../../../wasm/preparation.ts";
import type { InputFile } from "../../../wasm/types.ts";
import { Chips, optionsOf, Segments } from "../../controls/Choices.tsx";
import { originOf, type Picked, readPicked } from "../../engine/dropped.ts";
import type { Source } from "../../engine/source.ts";
import { download, fileName } from "../../export/deliver.ts";
import { words } from "../../language/current.ts";
import { sampleWords } from "../../language/samples.ts";
import { awaitingFit } from "../../state/opening.ts";
import { preparing } from "../../state/workshop.ts";
import { Dialog } from "../editor/Dialog.tsx";
import { AddFiles, Cautions } from "../editor/Fields.tsx";
import { faultText, useBench } from "../editor/use-bench.ts";
import { type Choices, NO_CHOICES, stepOf } from "./choices.ts";
import { StepFields } from "./StepFields.tsx";
import { StepView, stepName } from "./StepView.tsx";

interface State {
  progress?: [step: string, share: number];
  done?: Preparation;
  fault?: Message;
}

const isJson = ({ path }: InputFile) => /\.json$/i.test(path);

function save({ folder }: Preparation, origin: string): void {
  const [only] = folder;
  const zipped = () => pack(Object.fromEntries(folder.map(({ path, bytes }) => [path, bytes])));
  const { path, bytes } =
    only && folder.length === 1
      ? only
      : { path: `${fileName(origin, "model")}.zip`, bytes: zipped() };
  download(path, new Blob([bytes as Uint8Array<ArrayBuffer>]));
}

/** From raw tables to a model's: one analysis at a time, or all of them by a recipe. */
export function Preparer(given: Pick<Source, "files" | "origin">) {
  const { m } = words();
  const { s, n } = sampleWords();
  const bench = useBench();
  const [{ files, origin }, setSource] = useState({
    files: [] as InputFile[],
    origin: given.origin,
  });
  const [chosen, setChosen] = useState(NO_CHOICES);
  const [{ progress, done, fault }, setState] = useState<State>({});
  // Results stand only beside the tables and choices that gave them.
  const turn = useRef(0);
  const reset = (state: State = {}) => {
    setState(state);
    const own = ++turn.current;
    return (next: State) => own === turn.current && setState(next);
  };
  const hasRecipe = (among: InputFile[]) => among.some(({ path }) => isPreparationRecipe(path));
  const pathsOf = (among: InputFile[]) =>
    among.filter((file) => !isJson(file)).map(({ path }) => path);
  const analysis = hasRecipe(files)
    ? (chosen.analysis ?? "recipe")
    : chosen.analysis === "recipe"
      ? "biology"
      : (chosen.analysis ?? "biology");
  const choices: Choices = { ...chosen, analysis };

  const calculate = async (tables: InputFile[], name: string, how: Choices) => {
    const update = reset({ progress: ["", 0] });
    const report: StepProgress = (section, series, share) =>
      update({ progress: [stepName({ section, series }), share] });
    const step = stepOf(how, pathsOf(tables));
    await bench
      .call((service) => service.prepare(tables, name, step, proxy(report)))
      .then(
        (found) => update({ done: found }),
        (error) => update({ fault: faultText(error) }),
      );
  };
  const add = async (reading: Promise<Pick<Source, "files" | "origin">>) => {
    const update = reset();
    try {
      const more = await reading;
      const added = await bench.call((service) => service.tablesIn(more.files));
      const kept = hasRecipe(added)
        ? []
        : files.filter(({ path }) => !added.some((one) => one.path === path));
      const next = {
        files: [...kept, ...added],
        origin: (kept.length > 0 && origin) || more.origin,
      };
      setSource(next);
      if (!hasRecipe(added)) return;
      setChosen(NO_CHOICES);
      await calculate(next.files, next.origin, NO_CHOICES);
    } catch (error) {
      update({ fault: faultText(error) });
    }
  };
  const read = async (picking: Picked[] | Promise<Picked[]>) => {
    const picked = await picking;
    return { files: await readPicked(picked), origin: originOf(picked) };
  };
  useEffect(() => {
    if (given.files.length > 0) void add(Promise.resolve(given));
  }, []);

  const edit = (patch: Partial<Choices>) => {
    reset();
    setChosen({ ...chosen, ...patch });
  };
  const close = () => {
    preparing.value = undefined;
  };
  const fit = ({ folder }: Preparation) => {
    const more = files.filter(({ path }) => /(recipe|settings)\.json$/i.test(path));
    awaitingFit.value = {
      source: { files: [...folder, ...more], origin, options: {} },
      needsUnit: false,
    };
    close();
  };
  return (
    <Dialog
      title={origin ? m.fact(s.title, origin) : s.title}
      isWide
      action={files.length > 0 && !done && !progress ? s.calculate : undefined}
      otherActions={
        done && (
          <>
            {analysis === "recipe" && (
              <button type="button" class="primary" onClick={() => fit(done)}>
                {s.fit}
              </button>
            )}
            {done.folder.length > 0 && (
              <button type="button" onClick={() => save(done, origin)}>
                {s.download}
              </button>
            )}
          </>
        )
      }
      closeLabel={m.close}
      fault={fault}
      status={
        progress
          ? progress[0]
            ? `${s.calculating(progress[0])} (${n.percent(progress[1])})`
            : m.calculating
          : ""
      }
      onSubmit={(event) => {
        event.preventDefault();
        if (files.length > 0 && !progress) void calculate(files, origin, choices);
      }}
      onClose={close}
    >
      <div class="stack">
        {files.length === 0 && <p>{s.lead}</p>}
        <AddFiles
          filesLabel={s.addFiles}
          folderLabel={s.addFolder}
          onPick={(picking) => void add(read(picking))}
        />
        <Chips
          items={files.map(({ path }) => path)}
          fewest={0}
          text={(path) => path.replace(/.*\//, "")}
          onChange={(kept) => {
            reset();
            setSource({ files: files.filter(({ path }) => kept.includes(path)), origin });
          }}
        />
        {files.length > 0 && (
          <Segments
            label={s.analysis}
            value={analysis}
            options={optionsOf(s.analyses).filter(([one]) => one !== "recipe" || hasRecipe(files))}
            onChange={(one) => edit({ analysis: one })}
          />
        )}
        {files.length > 0 && analysis !== "recipe" && (
          <StepFields choices={choices} paths={pathsOf(files)} edit={edit} />
        )}
        <Cautions messages={done?.warnings ?? []} />
        {done?.steps.map((step) => (
          <StepView key={stepName(step)} step={step} />
        ))}
      </div>
    </Dialog>
  );
}
