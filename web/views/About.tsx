import type { Message } from "../../common/message.ts";
import type { Check } from "../../wasm/types.ts";
import { PlainTable } from "../controls/Tables.tsx";
import { catalogue, noticesAddress } from "../engine/site.ts";
import { translated, words } from "../language/current.ts";
import { drawsOf, runsText } from "../language/phrases.ts";
import { useResults } from "../state/store.ts";

function CheckDetails({ check }: { check: Check }) {
  const { m, n } = words();
  const { about } = useResults();
  const text = (original: Message) => translated(original, about);
  const isExact = check.id === "source-mode" || check.id.startsWith("published-estimates");
  const figure = (value: number) =>
    value !== 0 && Math.abs(value) < 1e-3
      ? n.scientific(value)
      : isExact
        ? n.precise(value)
        : n.figure(value);
  const rows = check.rows.map(({ label, values }) => [text(label), ...values.map(figure)]);
  return (
    <details class="check" open={check.verdict === "disagrees"}>
      <summary>
        {text(check.title)}{" "}
        <span class={`verdict ${check.verdict}`}>{m.verdicts[check.verdict]}</span>
      </summary>
      <p>{text(check.explanation)}</p>
      <PlainTable
        label={m.numbersOf(text(check.title))}
        rows={[[m.quantity, ...check.columns.map(text)], ...rows]}
      />
    </details>
  );
}

function Assumptions() {
  const { m, n } = words();
  const { about, overview, settings, opened } = useResults();
  const { assumes } = m;
  const shares = about.fleets.map(
    (fleet, i) => `${translated(fleet, about)} ${n.percent(overview.fleetShares[i] ?? 0)}`,
  );
  const lines = [
    (about.draws === 1 ? assumes.point : assumes.draws)(
      n.exact(drawsOf(settings.weights, opened.contents)),
      about.seed,
    ),
    assumes.structure(...about.ages, n.list(about.sexes.map((sex) => translated(sex, about)))),
    assumes.fleets(shares.join(", ")),
    about.removals === "baranov"
      ? assumes.baranov(n.exact(about.max_F))
      : assumes.midyear(n.exactPercent(about.max_u)),
    assumes.curve[about.recruitment],
    assumes.steady,
    about.policy.limit === "" && m.defaultLines,
  ];
  return <ul>{lines.map((line) => line && <li key={line}>{line}</li>)}</ul>;
}

export function About() {
  const { m } = words();
  const { about, settings, opened } = useResults();
  const paragraphs = [
    translated(catalogue.notes, catalogue),
    ...[about.notes, about.notice, about.credit].map((text) => translated(text, about)),
    runsText(settings.weights, opened.contents),
    `${translated(about.source, about)}. ${translated(about.method, about)}`,
  ];
  return (
    <div class="about">
      <div>
        <section class="card">
          <h2>{m.provenance}</h2>
          {paragraphs.map((text, i) => text && <p key={i}>{text}</p>)}
          <p>
            <a href={noticesAddress} target="_blank" rel="noopener">
              {m.thirdParty}
            </a>
          </p>
        </section>
        <section class="card">
          <h2>{m.assumptionsTitle}</h2>
          <Assumptions />
        </section>
        <section class="card">
          <h2>{m.checksTitle}</h2>
          {about.checks.length === 0 && <p>{m.noChecks}</p>}
          {about.checks.map((check) => (
            <CheckDetails key={check.id} check={check} />
          ))}
        </section>
      </div>
      <section class="card">
        <h2>{m.glossaryTitle}</h2>
        <dl class="glossary">
          {Object.values(m.glossary).map(([name, explanation]) => (
            <div key={name}>
              <dt>{name}</dt> <dd>{explanation}</dd>
            </div>
          ))}
        </dl>
      </section>
    </div>
  );
}
