import { useEffect, useState } from "preact/hooks";
import { climateShiftText } from "../../../common/climate.ts";
import type { Message } from "../../../common/message.ts";
import type { Climate, ClimateRequest } from "../../../wasm/prepare-types.ts";
import type { InputFile } from "../../../wasm/types.ts";
import { Chart } from "../../charts/Chart.tsx";
import { effectRows, effectsChart, scatterChart } from "../../charts/climate.tsx";
import { Select, Tick, yearOptions } from "../../controls/Choices.tsx";
import { useForm } from "../../controls/form.ts";
import { NumberField } from "../../controls/NumberField.tsx";
import { PlainTable } from "../../controls/Tables.tsx";
import { type Picked, readPicked } from "../../engine/dropped.ts";
import { filesOfRun } from "../../engine/source.ts";
import { translated, words } from "../../language/current.ts";
import { sampleWords } from "../../language/samples.ts";
import { mainRun, type Opened } from "../../state/results.ts";
import { MAX_NAME } from "../../state/settings.ts";
import { change, useResults, useSettings } from "../../state/store.ts";
import { withClimate } from "../../state/workshop.ts";
import { Dialog } from "../editor/Dialog.tsx";
import { AddFiles, Cautions, Section } from "../editor/Fields.tsx";
import { faultText, useBench } from "../editor/use-bench.ts";

type Choices = Pick<ClimateRequest, "years" | "lag" | "inClasses">;

/** The effects on recruits, and those on their deviations from the curve, for the what-if. */
function useEffects(opened: Opened, run: number, table: InputFile | undefined, choices: Choices) {
  const bench = useBench();
  const [state, setState] = useState<{ found?: Climate[]; fault?: Message }>({});
  useEffect(() => {
    if (!table) return undefined;
    let isCurrent = true;
    const { source } = opened.live;
    const find = async () => {
      const { files, weights } = await filesOfRun(source, run, opened.contents.runs.length);
      const asked = { ...choices, weights };
      const requests = [asked, { ...asked, inClasses: false, ofDeviations: true }];
      return bench.call((service) => service.climate(files, source.origin, table, requests));
    };
    setState({});
    find().then(
      (found) => isCurrent && setState({ found }),
      (error) => isCurrent && setState({ fault: faultText(error) }),
    );
    return () => {
      isCurrent = false;
    };
  }, [opened, run, table, choices, bench]);
  return state;
}

export function ClimateDialog({ opened }: { opened: Opened }) {
  const { m } = words();
  const { s, n } = sampleWords();
  const c = s.climate;
  const { about, overview } = useResults();
  const { weights, assumptions } = useSettings();
  const [table, setTable] = useState<InputFile>();
  const [choices, setChoices] = useState<Choices>({});
  const { found: [found, ofDeviations] = [], fault } = useEffects(
    opened,
    mainRun(weights),
    table,
    choices,
  );
  const close = () => {
    withClimate.value = undefined;
  };
  const shiftOf = ({ name, sds }: { name: string; sds: number }) => {
    const effects = ofDeviations?.effects ?? [];
    const effect = effects.find(({ covariate }) => covariate === name) ?? effects[0];
    return (
      effect && {
        name: effect.covariate.slice(0, MAX_NAME),
        change: sds,
        low: effect.q05,
        high: effect.q95,
      }
    );
  };
  const [whatIf, edit, submit] = useForm({ name: "", sds: 1 }, (chosen) => {
    const climate = shiftOf(chosen);
    if (!climate) return;
    change({ assumptions: { ...assumptions, climate }, view: "outlook", panel: "whatIf" });
    close();
    scrollTo(0, 0);
  });
  const pick = async (picking: Picked[] | Promise<Picked[]>) => {
    const [first] = await readPicked((await picking).slice(0, 1));
    if (first) setTable(first);
  };
  const choose = (patch: Choices) => setChoices({ ...choices, ...patch });
  const shift = shiftOf(whatIf);
  const series = found?.series.find(({ name }) => name === whatIf.name) ?? found?.series[0];
  const clear = found?.effects.filter(({ q05, q95 }) => q05 > 0 || q95 < 0) ?? [];
  const [from, to] = choices.years ?? found?.years ?? [];
  const years = yearOptions(overview.recruitYears);
  return (
    <Dialog
      title={m.fact(c.title, translated(about.name, about))}
      isWide
      action={shift && c.use}
      closeLabel={m.close}
      fault={fault}
      status={table && !found && !fault ? m.calculating : ""}
      onSubmit={submit}
      onClose={close}
    >
      <div class="stack">
        <p>{c.lead}</p>
        {opened.contents.runs.length > 1 && <p>{m.runNamed(translated(about.run, about))}</p>}
        <AddFiles filesLabel={c.add} onPick={pick} />
        {table && (
          <div class="row">
            {from !== undefined && to !== undefined && (
              <>
                <Select
                  label={c.from}
                  value={from}
                  options={years}
                  onChange={(year) => choose({ years: [year, Math.max(year, to)] })}
                />
                <Select
                  label={c.to}
                  value={to}
                  options={years}
                  onChange={(year) => choose({ years: [Math.min(year, from), year] })}
                />
              </>
            )}
            <NumberField
              label={c.lag}
              value={choices.lag}
              placeholder={found ? String(found.lag) : c.usual}
              whole
              max={50}
              onChange={(lag) => choose({ lag })}
              onClear={() => choose({ lag: undefined })}
            />
            <Tick
              checked={choices.inClasses ?? false}
              onChange={(inClasses) => choose({ inClasses })}
            >
              {c.inClasses}
            </Tick>
          </div>
        )}
        {found && (
          <>
            <Cautions messages={found.warnings} />
            <p>
              <strong>
                {clear.length > 0
                  ? c.some(n.list(clear.map(({ covariate }) => covariate)))
                  : c.nothing}
              </strong>
            </p>
            <div class="plots">
              <Chart spec={effectsChart(found, choices.inClasses ?? false)} />
              {series && <Chart spec={scatterChart(series)} />}
            </div>
            <PlainTable label={c.effects} rows={effectRows(found.effects)} />
            <Section title={c.whatIf}>
              <div class="row">
                <Select
                  label={c.index}
                  value={series?.name}
                  options={found.series.map(({ name }) => [name, name])}
                  onChange={(name) => edit({ name })}
                />
                <NumberField
                  label={c.change}
                  value={whatIf.sds}
                  min={-5}
                  max={5}
                  live
                  onChange={(sds) => edit({ sds })}
                />
              </div>
              {shift && <p>{translated(climateShiftText(shift))}.</p>}
              <p class="note">{c.whatIfNote}</p>
            </Section>
          </>
        )}
      </div>
    </Dialog>
  );
}
