import { optionsOf, Select, Tick, yearOptions } from "../../controls/Choices.tsx";
import { useForm } from "../../controls/form.ts";
import { NumberField } from "../../controls/NumberField.tsx";
import { words } from "../../language/current.ts";
import type { Messages } from "../../language/en.ts";
import { MAX_TONNES } from "../../state/settings.ts";
import { useResults } from "../../state/store.ts";

type Kind = keyof Messages["metricForm"]["events"];
type Reference = keyof Messages["metricForm"]["references"];

interface Draft {
  kind: Kind;
  reference: Reference;
  amount: number;
  year: number;
  anyYear: boolean;
}

/** The metric in the notation that the core and the command line read. */
function metricText({ kind, reference, amount, year, anyYear }: Draft): string {
  const letter = kind[0];
  const suffixes: Partial<Record<Reference, string>> = {
    unfished: "B0",
    msy: `${letter}msy`,
    year: `${letter}${year}`,
  };
  const suffix = suffixes[reference] ?? "";
  const text = `${kind}${suffix && amount === 1 ? "" : amount}${suffix}`;
  return anyYear ? `any(${text})` : text;
}

/** Builds a metric from menus, so that nobody needs the notation. */
export function MetricForm({ action, onAdd }: { action: string; onAdd: (metric: string) => void }) {
  const { m } = words();
  const form = m.metricForm;
  const { overview, today } = useResults();
  const [draft, edit, submit] = useForm<Draft>(
    { kind: "B<", reference: "unfished", amount: 0.3, year: overview.baseYear, anyYear: false },
    (chosen) => onAdd(metricText(chosen)),
  );
  const starts: Record<Reference, number> = {
    unfished: 0.3,
    msy: 1,
    year: 1,
    tonnes: Number((overview.upper ?? today).tonnes.q50.toPrecision(2)),
    rate: 0.2,
    percent: 0.1,
  };
  const referencesOf = (kind: Kind): [Reference, ...Reference[]] =>
    kind[0] === "B"
      ? ["unfished", "msy", "year", "tonnes"]
      : ["msy", kind === "F>" ? "rate" : "percent"];
  const choose = (reference: Reference) => edit({ reference, amount: starts[reference] });
  const isShare = draft.reference !== "tonnes" && draft.reference !== "rate";
  const pastYears = [...new Set([...overview.past.map(({ year }) => year), overview.baseYear])];
  return (
    <form class="row" onSubmit={submit}>
      <Select
        label={form.event}
        value={draft.kind}
        options={optionsOf(form.events)}
        onChange={(kind) => {
          edit({ kind });
          if (!referencesOf(kind).includes(draft.reference)) choose(referencesOf(kind)[0]);
        }}
      />
      <NumberField
        label={form.amount}
        value={draft.amount}
        percent={isShare}
        unit=""
        max={draft.reference === "tonnes" ? MAX_TONNES : 9}
        onChange={(amount) => edit({ amount })}
      />
      <Select
        label={form.reference}
        value={draft.reference}
        options={referencesOf(draft.kind).map((one) => [one, form.references[one]])}
        onChange={choose}
      />
      {draft.reference === "year" && (
        <Select
          label={m.year}
          value={draft.year}
          options={yearOptions(pastYears)}
          onChange={(year) => edit({ year })}
        />
      )}
      <Tick checked={draft.anyYear} onChange={(anyYear) => edit({ anyYear })}>
        {form.anyYear}
      </Tick>
      <button type="submit">{action}</button>
    </form>
  );
}
