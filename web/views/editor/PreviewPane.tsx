import { scaleLinear } from "d3-scale";
import { area, line } from "d3-shape";
import { warningsOf } from "../../../common/doubts.ts";
import type { Preview } from "../../../wasm/draft-types.ts";
import type { FanYear, ReferenceLine } from "../../../wasm/types.ts";
import { editorWords } from "../../language/editor.ts";
import { Cautions } from "./Fields.tsx";

const [WIDTH, HEIGHT] = [300, 90];

/** Past biomass with its 90% range, from zero, against the reference points. */
function History({ years, lines }: { years: FanYear[]; lines: (ReferenceLine | null)[] }) {
  const { e } = editorWords();
  const [first, last] = [years[0]?.year ?? 0, years.at(-1)?.year ?? 0];
  const levels = lines.flatMap((one) => one?.tonnes.q50 ?? []);
  const top = Math.max(...levels, ...years.map(({ tonnes }) => tonnes.q95));
  const x = scaleLinear([first, last], [0, WIDTH]);
  const y = scaleLinear([0, top], [HEIGHT, 2]);
  const across = ({ year }: FanYear) => x(year);
  const band = area(
    across,
    ({ tonnes }) => y(tonnes.q05),
    ({ tonnes }) => y(tonnes.q95),
  );
  const middle = line(across, ({ tonnes }) => y(tonnes.q50));
  return (
    <div>
      <svg
        viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
        preserveAspectRatio="none"
        role="img"
        aria-label={e.history(first, last)}
      >
        <path class="band" d={band(years) ?? ""} />
        {levels.map((level, i) => (
          <path key={i} class={i === 0 ? "limit" : "upper"} d={`M0,${y(level)}H${WIDTH}`} />
        ))}
        <path class="middle" d={middle(years) ?? ""} />
      </svg>
      <p class="row apart note" aria-hidden="true">
        <span>{first}</span>
        <span>{last}</span>
      </p>
    </div>
  );
}

function Figures({ contents, overview, now }: Preview) {
  const { e, n } = editorWords();
  const [about] = contents.runs;
  const { recentCatch, policy, limit, upper, past } = overview;
  const mass = (tonnes: number) =>
    tonnes < 1000 ? n.aboutTonnes(tonnes) : n.tonnes(Math.round(tonnes));
  const biomass = (value: number) =>
    about.biomass_in_eggs ? e.eggs(n.short(value)) : n.aboutTonnes(value);
  const named = (text: string, one: ReferenceLine | null) =>
    one && biomass(one.tonnes.q50) + (one.threshold.reference === "absolute" ? "" : ` (${text})`);
  const rows = policy.catches.filter((tonnes) => tonnes > 0);
  const facts: [string, string | null | undefined | false][] = [
    [e.catchIn(recentCatch?.year ?? 0), recentCatch && mass(recentCatch.tonnes)],
    [e.biomassIn(overview.firstYear, overview.spawnsLate), now && biomass(now.tonnes.q50)],
    [e.limit, named(policy.limit, limit)],
    [e.upper, named(policy.upper, upper)],
    [e.currentTac, policy.current_tac !== null && n.tonnes(policy.current_tac)],
    [e.tableRows, rows.length > 0 && e.range(mass(Math.min(...rows)), mass(Math.max(...rows)))],
    [e.draws, about.draws > 1 && n.exact(about.draws)],
  ];
  const years = [...past.filter(({ year }) => year !== now?.year), ...(now ? [now] : [])];
  return (
    <>
      {contents.runs.length > 1 && <p class="note">{e.firstRun(about.run)}</p>}
      {years.length > 1 && <History years={years} lines={[limit, upper]} />}
      <dl class="roles">
        {facts.map(
          ([label, value]) =>
            value && (
              <div key={label}>
                <dt>{label}</dt>
                <dd>{value}</dd>
              </div>
            ),
        )}
      </dl>
      <Cautions messages={[...warningsOf(contents.runs), ...contents.unlikeRuns]} />
    </>
  );
}

/** The figures that show a slip of units or percentages. Those of earlier choices are hidden. */
export function PreviewPane(props: { preview?: Preview; isStale: boolean; lacksUnit: boolean }) {
  const { e } = editorWords();
  const { preview, isStale } = props;
  const absence = props.lacksUnit ? e.previewNeedsUnit : e.noPreview;
  return (
    <section class="preview stack" aria-labelledby="preview-title" aria-busy={isStale}>
      <h3 id="preview-title">{e.preview}</h3>
      <p class="note" aria-live="polite">
        {isStale ? e.working : preview ? e.previewLead : absence}
      </p>
      {preview && (
        <div class={isStale ? "stack stale" : "stack"}>
          <Figures {...preview} />
        </div>
      )}
    </section>
  );
}
