import { encodingOf } from "../support/text.ts";

/** `decodeText` for where there is no Buffer, and where TextDecoder may know only UTF-8. */
export function decodeBytes(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  if (encoding === "utf8") return new TextDecoder().decode(bytes);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return Array.from({ length: bytes.length >> 1 }, (_, index) =>
    String.fromCharCode(view.getUint16(index * 2, encoding === "utf16le")),
  ).join("");
}
