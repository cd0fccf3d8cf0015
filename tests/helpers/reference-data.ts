import { join } from "node:path";

const folder = process.env.LEEWAY_DATA;

/** For `describe.skipIf`: tests on real runs need the reference data, which is read in place. */
export const lacksReferenceData = !folder;
export const referenceRun = (name) => join(folder ?? "", "iscam", name);
export const referenceData = (path) => join(folder ?? "", path);
