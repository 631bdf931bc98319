// The forms in which a program may print a known value.

const BASE64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const SHORTEST_FRAGMENT = 10;

/** encodeURIComponent throws on half a surrogate pair. */
const percentEncoded = (value: string): string => encodeURIComponent(value.replace(/\p{Cs}/gu, "\uFFFD"));

function utf8(value: string): number[] {
  const units = percentEncoded(value).match(/%..|./g) ?? [];
  return units.map((unit) => (unit.length === 1 ? unit.charCodeAt(0) : Number.parseInt(unit.slice(1), 16)));
}

/** Without padding. */
function base64(bytes: readonly number[]): string {
  let text = "";
  for (let bit = 0; bit < bytes.length * 8; bit += 6) {
    const pair = ((bytes[bit >> 3] ?? 0) << 8) | (bytes[(bit >> 3) + 1] ?? 0);
    text += BASE64[(pair >> (10 - (bit & 7))) & 63];
  }
  return text;
}

/** Inside longer base64 a value starts at one of three offsets. These are the characters that it alone decides. */
function base64Fragments(bytes: readonly number[]): string[] {
  return [[], [0], [0, 0]]
    .map((lead) => {
      const encoded = base64([...lead, ...bytes]);
      return encoded.slice(Math.ceil((lead.length * 8) / 6), Math.floor(((lead.length + bytes.length) * 8) / 6));
    })
    .filter((fragment) => fragment.length >= SHORTEST_FRAGMENT);
}

export function formsOf(value: string): string[] {
  const bytes = utf8(value);
  const encoded = [base64(bytes), ...base64Fragments(bytes)];
  const json = JSON.stringify(value).slice(1, -1);
  const url = percentEncoded(value);
  const strictUrl = url.replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
  const longLines = value.split("\n").filter((line) => line.length >= 20 && !line.startsWith("-----"));
  return [
    ...new Set([
      value,
      ...longLines,
      json,
      json.replaceAll("/", "\\/"),
      json.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`),
      url,
      strictUrl,
      strictUrl.replaceAll("%20", "+"),
      ...encoded,
      ...encoded.map((form) => form.replaceAll("+", "-").replaceAll("/", "_")),
    ]),
  ];
}
