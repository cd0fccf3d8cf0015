// As much of XML as a workbook needs, since workers and Node have no DOMParser. It expands no
// entities but the standard ones, and takes time in proportion to the text.

export type XmlEvent =
  | { kind: "open"; name: string; attribute: (name: string) => string | undefined }
  | { kind: "close"; name: string }
  | { kind: "text"; text: string };

const ENTITIES: Record<string, string> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };

function unescaped(text: string): string {
  return text.replace(/&(?:#(x[\da-fA-F]+|\d+)|(lt|gt|amp|quot|apos));/g, (_, code, name) =>
    code === undefined ? (ENTITIES[name] as string) : String.fromCodePoint(Number(`0${code}`)),
  );
}

function attributeOf(attributes: string, wanted: string): string | undefined {
  const pairs = attributes.matchAll(/\s*(?:[\w.-]+:)?([\w.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/gy);
  for (const [, name, double, single] of pairs) {
    if (name === wanted) return unescaped(double ?? single ?? "");
  }
  return undefined;
}

/** Names are without their prefixes. Text that is not XML throws a RangeError. */
export function* eventsOf(xml: string): Generator<XmlEvent> {
  const tag = /<(\/?)(?:[\w.-]+:)?([\w.-]+)((?:\s+[\w:.-]+\s*=\s*(?:"[^"]*"|'[^']*'))*)\s*(\/?)>/y;
  const after = (ending: string, from: number) => {
    const end = xml.indexOf(ending, from);
    if (end < 0) throw new RangeError();
    return end + ending.length;
  };
  let depth = 0;
  for (let at = 0, open = xml.indexOf("<"); open >= 0; open = xml.indexOf("<", at)) {
    if (open > at) yield { kind: "text", text: unescaped(xml.slice(at, open)) };
    if (xml.startsWith("<![CDATA[", open)) {
      at = after("]]>", open);
      yield { kind: "text", text: xml.slice(open + 9, at - 3) };
    } else if (xml.startsWith("<?", open) || xml.startsWith("<!--", open)) {
      at = after(xml[open + 1] === "?" ? "?>" : "-->", open);
    } else {
      tag.lastIndex = open;
      const [, closes, name, attributes = "", isEmpty] = tag.exec(xml) ?? [];
      if (name === undefined) throw new RangeError();
      at = tag.lastIndex;
      depth += closes ? -1 : isEmpty ? 0 : 1;
      if (!closes) yield { kind: "open", name, attribute: (key) => attributeOf(attributes, key) };
      if (closes || isEmpty) yield { kind: "close", name };
    }
  }
  if (depth !== 0) throw new RangeError();
}
