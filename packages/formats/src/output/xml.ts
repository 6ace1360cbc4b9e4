/** What XML 1.0 cannot hold in any form, and other control characters. */
const FORBIDDEN = /[^\P{Cc}\t\n\r]|[\p{Cs}\uFFFE\uFFFF]/gu;
const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

export type XmlFields = Readonly<Record<string, string | number | undefined>>;

export function escapeXml(text: string): string {
  return text
    .replace(FORBIDDEN, "\uFFFD")
    .replace(/[&<>"\t\n\r]/g, (mark) => ENTITIES[mark] ?? `&#${mark.charCodeAt(0)};`);
}

/** The fields are escaped here. `markup` must be so already. */
export function element(name: string, fields: XmlFields, markup: string | readonly string[] = ""): string {
  const written = Object.entries(fields).map(([field, value]) =>
    value === undefined ? "" : ` ${field}="${escapeXml(String(value))}"`,
  );
  const inner = typeof markup === "string" ? markup : `\n${markup.join("\n")}\n`;
  return `<${name}${written.join("")}${inner === "" ? "/>" : `>${inner}</${name}>`}`;
}

export function xmlDocument(root: string): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root}\n`;
}
