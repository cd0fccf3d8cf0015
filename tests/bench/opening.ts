import createViewer from "#viewer";
import { optionsFor, Viewer } from "../../wasm/viewer.ts";
import { loadEngine, readFile, readModule, shippedFile } from "../helpers/engine.ts";
import { ms, timeInTurn } from "./timing.ts";

export async function costOfOpening() {
  const engine = await loadEngine();
  const viewer = new Viewer(await createViewer(optionsFor(readModule("viewer"))));
  const results = {};
  for (const id of ["arrowtooth-bc-2021", "pop-5abc-2017", "rock-sole-bsai-2024"]) {
    const file = readFile(shippedFile(id));
    const lean = { path: "lean.zip", bytes: engine.lean(engine.open([file], ""), false) };
    const ofMsy = (metric) => () => {
      const stock = viewer.openLean(lean);
      stock.ask("table", { plans: [], columns: [{ metric, year: 2030 }] });
      stock.close();
    };
    const [whole, opened, withMsy] = timeInTurn([
      () => viewer.open([file], "").close(),
      ofMsy("B<1"),
      ofMsy("F>Fmsy"),
    ]);
    results[id] = {
      "its file": `${(file.bytes.length / 1e6).toFixed(2)} MB, ${ms(whole)}`,
      "its lean copy": `${(lean.bytes.length / 1e6).toFixed(2)} MB, ${ms(opened)}`,
      "MSY in every draw": ms(withMsy - opened),
    };
  }
  console.log("Opening in the viewer. A file's time includes any MSY that its policy names");
  console.table(results);
}
