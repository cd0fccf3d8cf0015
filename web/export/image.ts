import { FONT, INK, MUTED } from "../charts/palette.ts";
import { words } from "../language/current.ts";
import { messageOf, notify } from "../state/notices.ts";
import { results } from "../state/store.ts";
import { download, fileName } from "./deliver.ts";
import { factsOf, type Subject } from "./facts.ts";

const MARGIN = 20;
const PNG_SCALE = 2;

function svgElement(tag: string, attributes: Record<string, string | number>, text?: string) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  if (text !== undefined) element.textContent = text;
  return element;
}

function wrap(text: string, width: number, size: number): string[] {
  const most = Math.floor(width / (0.56 * size));
  return text.match(new RegExp(`\\S.{0,${most - 1}}(?=\\s|$)|\\S{1,${most}}`, "gu")) ?? [];
}

/** The page's font as a style sheet that needs no other file, since labels are placed by its widths. */
async function embeddedFont(): Promise<string> {
  try {
    const rules = [...document.styleSheets].flatMap(({ cssRules }) => [...cssRules]);
    const face = rules.find((rule) => rule instanceof CSSFontFaceRule);
    const [, address = ""] = /url\("?([^")]+)/.exec(face?.cssText ?? "") ?? [];
    if (!face || address.startsWith("data:")) return face?.cssText ?? "";
    const response = await fetch(new URL(address, face.parentStyleSheet?.href ?? location.href));
    const bytes = new Uint8Array(await response.arrayBuffer());
    const encoded = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
    return response.ok ? face.cssText.replace(address, `data:font/woff2;base64,${encoded}`) : "";
  } catch {
    return "";
  }
}

/** The chart under its title and above its notes, as a document of its own. */
function standalone(chart: SVGSVGElement, title: string, notes: string[], font: string) {
  const inner = chart.width.baseVal.value;
  const page = svgElement("svg", { "font-family": FONT });
  let y = MARGIN;
  const write = (text: string, size: number, style: Record<string, string>) => {
    for (const line of wrap(text, inner, size)) {
      y += 1.35 * size;
      page.append(
        svgElement("text", { x: MARGIN, y: y - 0.35 * size, "font-size": size, ...style }, line),
      );
    }
  };
  page.append(
    svgElement("title", {}, title),
    svgElement("defs", {}),
    svgElement("rect", { width: "100%", height: "100%", fill: "#fff" }),
  );
  write(title, 19, { fill: INK, "font-weight": "700" });
  const copy = page.appendChild(chart);
  copy.setAttribute("x", String(MARGIN));
  copy.setAttribute("y", String(y + 8));
  y += chart.height.baseVal.value + 18;
  for (const note of notes) write(note, 12, { fill: MUTED });

  const [width, height] = [Math.ceil(inner + 2 * MARGIN), Math.ceil(y + MARGIN)];
  for (const [name, value] of Object.entries({
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
  })) {
    page.setAttribute(name, String(value));
  }
  // The page's security policy allows no style element to be made, so it is written in as text.
  // XML has no way to write control characters.
  const xml = new XMLSerializer()
    .serializeToString(page)
    .replace(/<defs ?\/>/, () => `<style>${font}</style>`)
    .replace(/[\p{Cc}\ufffe\uffff]/gu, " ");
  return { width, height, svg: new Blob([xml], { type: "image/svg+xml" }) };
}

async function rasterise({ width, height, svg }: ReturnType<typeof standalone>): Promise<Blob> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(svg) });
  try {
    await image.decode();
    const canvas = new OffscreenCanvas(width * PNG_SCALE, height * PNG_SCALE);
    canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
    return await canvas.convertToBlob();
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

export async function saveChart(
  chart: SVGSVGElement,
  spec: { title: string; unit?: string; note?: string; subject?: Subject | "samples" },
  format: "SVG" | "PNG",
): Promise<void> {
  const { subject } = spec;
  const shown = results.peek();
  const facts = shown && subject !== "samples" ? factsOf(shown, subject) : [];
  const notes = [spec.note ?? "", ...facts.map(([label, value]) => words().m.fact(label, value))];
  const title = spec.unit ? `${spec.title} (${spec.unit})` : spec.title;
  // The chart is copied at once, since the slider may move while the font is fetched.
  const copy = chart.cloneNode(true) as SVGSVGElement;
  const picture = standalone(copy, title, notes, await embeddedFont());
  try {
    const name = `${fileName((facts.length > 0 && shown?.about.name) || "", spec.title)}.${format.toLowerCase()}`;
    download(name, format === "SVG" ? picture.svg : await rasterise(picture));
  } catch (error) {
    notify({ kind: "error", text: (m) => m.exportFailed, details: [messageOf(error)] });
  }
}
