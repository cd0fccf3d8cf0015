import { Icon } from "../../controls/Icon.tsx";
import { NumberField } from "../../controls/NumberField.tsx";
import { Term } from "../../controls/Term.tsx";
import { words } from "../../language/current.ts";
import { referenceName } from "../../language/phrases.ts";
import { movedBy } from "../../state/presets.ts";
import { roundStep, steppedFrom, usualTop } from "../../state/range.ts";
import { MAX_TONNES, tacOf } from "../../state/settings.ts";
import { overdue, setTac, useResults, useSteady, wantedTac } from "../../state/store.ts";
import { Slider } from "./Slider.tsx";

/** The reference catch, and a tenth either side of it. */
function Shortcuts({ tac }: { tac: number }) {
  const { m, n } = words();
  const { reference } = useSteady();
  if (!reference) return null;
  return (
    <fieldset class="shortcuts" aria-label={m.outlook.shortcuts}>
      {[-0.1, 0, 0.1].map((share) => {
        const tonnes = share ? movedBy(reference.tonnes, share) : reference.tonnes;
        return (
          <button
            key={share}
            type="button"
            aria-pressed={tonnes === tac}
            onClick={() => setTac(tonnes)}
          >
            {share ? n.change(share) : referenceName(reference)}
          </button>
        );
      })}
    </fieldset>
  );
}

function Stepper({ steps }: { steps: number }) {
  const { m } = words();
  const step = roundStep(usualTop(useSteady()), 50);
  return (
    <button
      type="button"
      aria-label={steps < 0 ? m.outlook.less : m.outlook.more}
      onClick={() => setTac(Math.min(steppedFrom(wantedTac.peek(), steps, step), MAX_TONNES))}
    >
      <Icon name={steps < 0 ? "minus" : "plus"} />
    </button>
  );
}

/** The value that is seen follows the results, so it moves in the same frame as its figures. */
export function TacControl() {
  const { m, n } = words();
  const { plan } = useResults().settings;
  const seen = overdue.value ? wantedTac.value : (tacOf(plan) ?? 0);
  return (
    <>
      <strong class="tac-name">
        <Term id="tac">{m.outlook.tac}</Term>
      </strong>
      <div class="tac-value" style={{ "--digits": Math.max(n.exact(seen).length, 4) }}>
        <Stepper steps={-1} />
        <NumberField
          label={m.tacTyped}
          hideLabel
          value={seen}
          max={MAX_TONNES}
          unit={m.tacUnit}
          live
          onChange={setTac}
        />
        <Stepper steps={1} />
      </div>
      <Slider seen={seen} />
      <Shortcuts tac={seen} />
    </>
  );
}
