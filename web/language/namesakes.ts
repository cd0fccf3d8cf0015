/** A stock's name, and any description. */
type Label = string[];

const clausesOf = (text = "") => text.split(/[,;]\s+/).filter(Boolean);

/**
 * The clauses of a description that tell its stock from others of the same name, such as its region
 * or its year. Nothing if the name is enough.
 */
export function distinction([name, description]: Label, others: Label[]): string {
  const namesakes = others.filter(([other]) => other === name).map(([, text]) => clausesOf(text));
  const isTelling = (clause: string) => namesakes.some((theirs) => !theirs.includes(clause));
  return clausesOf(description).filter(isTelling).join(", ");
}
