import type { StockSettings } from "../../../wasm/draft-types.ts";
import type { Description } from "../../../wasm/types.ts";
import { words } from "../../language/current.ts";
import { editorWords } from "../../language/editor.ts";
import { TextField } from "./Fields.tsx";

const FURTHER = ["description", "biomass_label", "notice", "notes", "credit"] as const;
type Text = "name" | (typeof FURTHER)[number];

/** `about` is the first run as its files have it. */
export function Names(props: {
  about: Description;
  settings: StockSettings;
  onChange: (patch: StockSettings) => void;
}) {
  const { m } = words();
  const { e } = editorWords();
  const { about, settings, onChange } = props;
  const textOf = (key: Text) => settings[key] ?? about[key];
  const french = { ...about.translations.fr, ...settings.translations?.fr };
  const frenchOf = (text: string) => (Object.hasOwn(french, text) ? french[text] : undefined);
  // An emptied translation gives way to the text itself.
  const translate = (text: string, typed: string) =>
    onChange({ translations: { fr: { ...settings.translations?.fr, [text]: typed || text } } });
  const fleets = settings.fleets?.length === about.fleets.length ? settings.fleets : about.fleets;
  const field = (key: Text, label: string) => (
    <TextField
      label={label}
      value={textOf(key)}
      isRequired={key === "name"}
      isLong={key === "notes" || key === "credit" || key === "notice"}
      onChange={(text) => onChange({ [key]: text })}
    />
  );
  const inFrench = (key: Text) => {
    const text = textOf(key);
    return (
      text && (
        <TextField
          label={e.inFrench(e.texts[key])}
          lang="fr"
          value={frenchOf(text) === text ? "" : (frenchOf(text) ?? "")}
          placeholder={text}
          isLong={key === "notes" || key === "credit" || key === "notice"}
          onChange={(typed) => translate(text, typed)}
        />
      )
    );
  };
  return (
    <>
      <div class="pairs">
        {field("name", m.importing.stockName)}
        {fleets.map((name, k) => (
          <TextField
            key={k}
            label={m.importing.fleetName(k + 1)}
            value={name}
            isRequired
            onChange={(typed) =>
              onChange({ fleets: fleets.map((one, i) => (i === k ? typed : one)) })
            }
          />
        ))}
      </div>
      <details>
        <summary>{e.moreTexts}</summary>
        <div class="stack">
          {inFrench("name")}
          {FURTHER.map((key) => (
            <div key={key} class="pairs">
              {field(key, e.texts[key])}
              {inFrench(key)}
            </div>
          ))}
        </div>
      </details>
    </>
  );
}
