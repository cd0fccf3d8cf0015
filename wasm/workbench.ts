// Puts a draft together, as `leeway import` and `leeway join` would. A part is read again only when
// something that bears on it has changed.

import { runsOf } from "../common/draft.ts";
import type { Draft, Part, PartReport, Preview, Saved, Trial } from "./draft-types.ts";
import type { Engine, Stock } from "./engine.ts";
import { faultOf, InputError, MassUnitNeeded } from "./errors.ts";
import type { InputFile } from "./types.ts";
import { closing } from "./viewer.ts";

type Found = Pick<PartReport, "found" | "needsUnit">;

const asFile = (path: string, value: unknown): InputFile => ({
  path,
  bytes: new TextEncoder().encode(JSON.stringify(value)),
});

function previewOf(stock: Stock): Preview {
  const overview = stock.ask("overview", {});
  const to = overview.firstYear;
  const request = { plan: { catch: [0] }, columns: [], horizon: to, to, futures: 0 };
  const now = stock.ask("outlook", request).fan.find(({ year }) => year === to);
  return { contents: stock.ask("describe", {}), overview, now };
}

/** A draft's parts name their files by the numbers under which they were added. */
export class Workbench {
  private readonly uploads = new Map<number, { files: InputFile[]; paths?: string[] }>();
  private readonly found = new Map<string, Found>();
  private readonly stocks = new Map<number, { key: string; stock: Stock }>();

  constructor(private readonly engine: Engine) {}

  add(number: number, files: InputFile[]): void {
    this.uploads.set(number, { files });
  }

  try(draft: Draft<number>): Trial {
    for (const id of this.stocks.keys()) {
      if (!draft.parts.some((part) => part.id === id)) this.forget(id);
    }
    const parts = draft.parts.map((part) => this.report(part, draft.place));
    if (parts.some(({ read }) => !read)) return { parts };
    try {
      return { parts, preview: closing(this.joined(draft), previewOf) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { parts, fault: faultOf(error) };
    }
  }

  /** The .leeway file is left uncompressed, since it is only to be opened again. */
  save(draft: Draft<number>): Saved {
    const bytes = closing(this.joined(draft), (stock) => stock.save(undefined, 0));
    const warnings = draft.parts.flatMap(
      (part) => this.report(part, draft.place).read?.warnings ?? [],
    );
    return { bytes, warnings };
  }

  /** Each of `stored` is the files of one or more of an assessment's runs. */
  joinStored(stored: InputFile[][], origin: string): Stock {
    const parts: Stock[] = [];
    try {
      for (const files of stored) parts.push(this.engine.open(files, origin));
      return this.engine.join(parts, origin);
    } finally {
      for (const part of parts) part.close();
    }
  }

  private report(part: Part<number>, place: string): PartReport {
    const report: PartReport = { id: part.id, paths: [], needsUnit: false };
    try {
      const upload = this.upload(part);
      upload.paths ??= this.engine.pathsIn(upload.files);
      report.paths = upload.paths;
      Object.assign(report, this.find(part, place));
      if (!report.needsUnit || part.options.massUnit)
        report.read = this.read(part, place).ask("describe", {});
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      report.fault = faultOf(error);
    }
    return report;
  }

  private upload({ files }: Part<number>) {
    return this.uploads.get(files) ?? { files: [] };
  }

  /** What the files hold, before any choice but that of which to read. */
  private find(part: Part<number>, place: string): Found {
    const { setAside } = part.options;
    const key = JSON.stringify([part.files, setAside]);
    const plainly = (massUnit?: "t"): Found => {
      const plain = { ...part, settings: undefined, options: { setAside, massUnit } };
      return { found: this.open(plain, place).ask("describe", {}), needsUnit: Boolean(massUnit) };
    };
    let found = this.found.get(key);
    try {
      found ??= plainly();
    } catch (error) {
      if (!(error instanceof MassUnitNeeded)) throw error;
      found = plainly("t");
    }
    this.found.set(key, found);
    return found;
  }

  private isStored(part: Part<number>, place: string): boolean {
    return this.find(part, place).found?.files.length === 0;
  }

  private read(part: Part<number>, place: string): Stock {
    const burnIn = this.isStored(part, place) ? undefined : part.options.burnIn;
    return this.open({ ...part, options: { ...part.options, burnIn } }, place);
  }

  private open(part: Part<number>, place: string): Stock {
    const { id, origin, options, settings } = part;
    const given = Object.entries(options).filter(([, value]) => value !== undefined);
    const key = JSON.stringify([part.files, given.sort(), settings]);
    const held = this.stocks.get(id);
    if (held?.key === key) return held.stock;
    this.forget(id);
    const all = { ...options, settings: settings && asFile(place, settings) };
    const stock = this.engine.open(this.upload(part).files, origin, all);
    this.stocks.set(id, { key, stock });
    return stock;
  }

  private forget(id: number): void {
    this.stocks.get(id)?.stock.close();
    this.stocks.delete(id);
  }

  private joined({ parts, settings, place }: Draft<number>): Stock {
    const reports = parts.map((part) => ({ id: part.id, paths: [], ...this.find(part, place) }));
    const kept = runsOf(parts, reports);
    const copies: Stock[] = [];
    try {
      const stocks = parts.flatMap((part) => {
        const stock = this.read(part, place);
        if (!Object.values(part.runs).some(({ isLeftOut }) => isLeftOut)) return stock;
        const own = kept.filter((run) => run.part === part);
        return own.map(({ position }) => {
          const file = { path: part.origin, bytes: stock.save(position, 0) };
          const copy = this.engine.open([file], part.origin);
          copies.push(copy);
          return copy;
        });
      });
      const runs = kept.map(({ part, name, weight }) => {
        const own = part as Part<number>;
        const burnIn = this.isStored(own, place) ? own.options.burnIn : undefined;
        return { name: name.trim(), weight, burnIn };
      });
      const withoutTac = settings.policy?.current_tac === null;
      return this.engine.join(stocks, place, {
        runs,
        withoutTac,
        settings: asFile(place, settings),
      });
    } finally {
      for (const copy of copies) copy.close();
    }
  }
}
