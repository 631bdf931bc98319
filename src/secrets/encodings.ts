// The forms in which a program may print a known value.

import { attempt } from "../support/errors.ts";

const SHORTEST_FRAGMENT = 10;

/** encodeURIComponent throws on half a surrogate pair, which no real value has. */
const percentEncoded = (value: string): string => attempt(() => encodeURIComponent(value)) ?? "";

/** Inside longer base64 a value starts at one of three offsets. Each fragment has the characters that it alone decides. */
function base64Forms(bytes: string): string[] {
  const fragments = ["", "\0", "\0\0"].map((lead) =>
    btoa(lead + bytes).slice(Math.ceil((lead.length * 8) / 6), Math.floor(((lead.length + bytes.length) * 8) / 6)),
  );
  const forms = [
    btoa(bytes).replaceAll("=", ""),
    ...fragments.filter((fragment) => fragment.length >= SHORTEST_FRAGMENT),
  ];
  return forms.flatMap((form) => [form, form.replaceAll("+", "-").replaceAll("/", "_")]);
}

function escapedForms(value: string, url: string): string[] {
  const json = JSON.stringify(value).slice(1, -1);
  const strictUrl = url.replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
  return [
    ...value.split("\n").filter((line) => line.length >= 20 && !line.startsWith("-----")),
    json,
    json.replaceAll("/", "\\/"),
    json.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`),
    url,
    strictUrl,
    strictUrl.replaceAll("%20", "+"),
  ];
}

export function formsOf(value: string): string[] {
  if (!/[^\w.-]/.test(value)) return [value, ...base64Forms(value)];
  const url = percentEncoded(value);
  const bytes = url.replace(/%(..)/g, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
  return [value, ...escapedForms(value, url), ...base64Forms(bytes)].filter((form) => form !== "");
}
