import type { Preview } from "../../../wasm/draft-types.ts";
import type { Policy } from "../../../wasm/management-types.ts";
import type { Description } from "../../../wasm/types.ts";
import { optionsOf, Segments } from "../../controls/Choices.tsx";
import { NumberField } from "../../controls/NumberField.tsx";
import { words } from "../../language/current.ts";
import { editorWords } from "../../language/editor.ts";
import { PRESETS } from "../../language/frameworks/index.ts";
import { MAX_TONNES } from "../../state/settings.ts";
import { FrameworkChooser } from "./ImportChoices.tsx";

export interface PolicyProps {
  /** The first run, as its files have it. */
  about: Description;
  /** What the user has changed of its policy. */
  policy: Partial<Policy>;
  /** The last that could be worked out. */
  preview?: Preview;
  onChange: (patch: Partial<Policy>) => void;
}

const POINTS = ["limit", "upper"] as const;

/** The usual limit and upper reference points, as multiples of each basis. */
const USUAL = { B0: { limit: 0.2, upper: 0.4 }, Bmsy: { limit: 0.4, upper: 0.8 } };

type Basis = "given" | "B0" | "Bmsy" | "absolute";

function basisOf(line: string | undefined): Basis {
  if (line === undefined) return "given";
  return line.endsWith("B0") ? "B0" : line.endsWith("Bmsy") ? "Bmsy" : "absolute";
}

/** A point that the files give can be changed, and comes back if its field is emptied. */
function NamedPoints({ names, about, policy, onChange }: PolicyProps & { names: string[] }) {
  const typed = policy.points ?? {};
  const field = (name: string) => {
    const { [name]: value = about.policy.points[name], ...others } = typed;
    const isBiomass = name.startsWith("B");
    return (
      <NumberField
        key={name}
        label={name}
        value={value}
        unit={isBiomass && !about.biomass_in_eggs ? "t" : undefined}
        max={isBiomass ? 1e15 : 5}
        onChange={(amount) => onChange({ points: { ...others, [name]: amount } })}
        onClear={() => onChange({ points: others })}
      />
    );
  };
  return (
    <>
      <p class="note">{words().m.ices.pointsNote}</p>
      {["B", "F"].map((kind) => (
        <div class="row" key={kind}>
          {names.filter((name) => name.startsWith(kind)).map(field)}
        </div>
      ))}
    </>
  );
}

/** The framework, the reference points and the current TAC. */
export function Points(props: PolicyProps) {
  const { about, policy, preview, onChange } = props;
  const { m } = words();
  const { e } = editorWords();
  const basis = basisOf(policy.limit);
  const line = (amount: number, of: Basis) => `${amount}${of === "absolute" ? "" : of}`;
  const start = (point: (typeof POINTS)[number], of: Basis) => {
    if (of === "given") return undefined;
    const now = Number(preview?.overview[point]?.tonnes.q50.toPrecision(3) ?? 0);
    return line(of === "absolute" ? now : USUAL[of][point], of);
  };
  const framework = policy.framework ?? about.policy.framework ?? undefined;
  const named = PRESETS.find(({ choice }) => choice.name === framework?.name)?.points;
  const hasOwnLines = !named || basis !== "given" || about.policy.points_from === "user";
  const own = about.policy.limit ? `${about.policy.limit}, ${about.policy.upper}` : undefined;
  const labels: Record<Basis, string> = {
    given: policy.framework
      ? m.management.frameworkLines
      : (own ?? (preview?.overview.hasB0 === false ? e.none : m.importing.defaults)),
    ...e.bases,
    absolute: about.biomass_in_eggs ? m.eggs : e.bases.absolute,
  };
  const hasB0 = preview?.overview.hasB0 ?? true;
  const tac = policy.current_tac === undefined ? about.policy.current_tac : policy.current_tac;
  return (
    <>
      <FrameworkChooser
        chosen={framework}
        isRequired={about.policy.framework !== null}
        onChange={(chosen) => onChange({ framework: chosen })}
      />
      {named && <NamedPoints {...props} names={named} />}
      {hasOwnLines && (
        <Segments<Basis>
          label={m.referencePoints}
          value={basis}
          options={optionsOf(labels).filter(([of]) => hasB0 || !(of in USUAL))}
          onChange={(of) => onChange({ limit: start("limit", of), upper: start("upper", of) })}
        />
      )}
      <div class="row">
        {basis !== "given" &&
          POINTS.map((point) => (
            <NumberField
              key={`${point} ${basis}`}
              label={m.importing.points[point]}
              value={Number.parseFloat(policy[point] ?? "")}
              percent={basis !== "absolute"}
              unit={basis === "absolute" && !about.biomass_in_eggs ? "t" : undefined}
              max={basis === "absolute" ? 1e15 : 9}
              onChange={(amount) => onChange({ [point]: line(amount, basis) })}
            />
          ))}
        <NumberField
          label={e.currentTac}
          value={tac ?? undefined}
          unit="t"
          placeholder={e.none}
          max={MAX_TONNES}
          onChange={(tonnes) => onChange({ current_tac: tonnes })}
          onClear={() => onChange({ current_tac: null })}
        />
      </div>
    </>
  );
}
