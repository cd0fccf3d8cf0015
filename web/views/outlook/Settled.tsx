// The catches that are settled before the plan starts.

import { Select, yearOptions, yearsBetween } from "../../controls/Choices.tsx";
import { words } from "../../language/current.ts";
import { settledText } from "../../language/phrases.ts";
import { MAX_SETTLED, tacOf } from "../../state/settings.ts";
import { settle } from "../../state/settled.ts";
import { change, useSteady, useSteadySettings } from "../../state/store.ts";
import { StepField } from "../panels/StepField.tsx";

/** Says that the plan starts late, or else that it replaces the assessment's own catches. */
export function SettledNote() {
  const { management: text } = words().m;
  const { settings, overview, about } = useSteady();
  const own = about.policy.settled_catches;
  const isSettled = settings.settled.length > 0;
  if (!isSettled && own.length === 0) return null;
  return (
    <p class="note settled">
      {isSettled
        ? text.startsAfter(settledText(settings.settled, about.year), overview.planYear)
        : text.replaces(settledText(own, about.year))}{" "}
      <button
        type="button"
        class="not-presented"
        onClick={() => (isSettled ? change({ panel: "plan" }) : settle(own))}
      >
        {isSettled ? text.changeSettled : text.keepSettled}
      </button>
    </p>
  );
}

export function SettledEditor() {
  const { management: text, plans } = words().m;
  const { about, opened } = useSteady();
  const { settled } = useSteadySettings();
  const own = about.policy.settled_catches;
  const usual = settled.at(-1) ?? own.at(-1) ?? tacOf(opened.start.plan) ?? 0;
  const latest = Math.min(Math.max(5, settled.length, own.length), MAX_SETTLED);
  const startIn = (year: number) =>
    settle(Array.from({ length: year - about.year }, (_, t) => settled[t] ?? own[t] ?? usual));
  return (
    <div class="row">
      <Select
        label={text.startsIn}
        value={about.year + settled.length}
        options={yearOptions(yearsBetween(about.year, about.year + latest))}
        onChange={startIn}
      />
      {settled.map((step, t) => (
        <StepField
          key={t}
          labels={{ catch: text.settledIn(about.year + t), F: plans.settledF(about.year + t) }}
          year={about.year + t}
          step={step}
          onChange={(typed) => settle(settled.map((one, i) => (i === t ? typed : one)))}
        />
      ))}
    </div>
  );
}
