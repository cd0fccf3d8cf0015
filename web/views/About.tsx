import type { Message } from "../../common/message.ts";
import type { Check } from "../../wasm/types.ts";
import { PlainTable } from "../controls/Tables.tsx";
import { catalogue, noticesAddress } from "../engine/site.ts";
import { translated, words } from "../language/current.ts";
import { runsText } from "../language/phrases.ts";
import { useResults } from "../state/store.ts";
import { Assumptions } from "./Assumptions.tsx";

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
