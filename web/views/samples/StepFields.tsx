import { optionsOf, Segments, Select, Tick } from "../../controls/Choices.tsx";
import { sampleWords } from "../../language/samples.ts";
import { TextField } from "../editor/Fields.tsx";
import { type Choices, rolesOf, tableFor } from "./choices.ts";

/** The tables and options of one analysis. */
export function StepFields(props: {
  choices: Choices;
  paths: string[];
  edit: (patch: Partial<Choices>) => void;
}) {
  const { s } = sampleWords();
  const { choices, paths, edit } = props;
  const isIndex = choices.analysis === "indices";
  const text = (key: "where" | "columns" | "sexCodes") => (
    <TextField label={s[key]} value={choices[key]} onChange={(typed) => edit({ [key]: typed })} />
  );
  const tick = (key: "spatialCondition" | "depthSpline" | "poolSexes") => (
    <Tick checked={choices[key]} onChange={(is) => edit({ [key]: is })}>
      {s[key]}
    </Tick>
  );
  return (
    <>
      {isIndex && (
        <Segments
          label={s.method}
          value={choices.method}
          options={optionsOf(s.methods)}
          onChange={(method) => edit({ method })}
        />
      )}
      <div class="row">
        {rolesOf(choices).map((role, i) => (
          <Select
            key={role}
            label={s.roles[role]}
            value={tableFor(role, choices, paths)}
            options={[...(i > 0 ? [""] : []), ...paths].map((path) => [path, path || s.none])}
            onChange={(path) => edit({ tables: { ...choices.tables, [role]: path } })}
          />
        ))}
      </div>
      <div class="pairs">
        {text("where")}
        {text("columns")}
        {!isIndex && text("sexCodes")}
      </div>
      {!isIndex && tick("poolSexes")}
      {choices.analysis === "biology" && tick("spatialCondition")}
      {isIndex && choices.method === "geostatistical" && tick("depthSpline")}
    </>
  );
}
