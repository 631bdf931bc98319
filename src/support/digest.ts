import { createHash } from "node:crypto";

export const digest = (content: string | Uint8Array): string => createHash("sha256").update(content).digest("hex");

/** A short name for a text (two rounds of FNV-1a). Not for security: it saves loading `node:crypto`. */
export function shortKey(text: string): string {
  let [low, high] = [0x811c9dc5, 0x01000193];
  for (let index = 0; index < text.length; index++) {
    low = Math.imul(low ^ text.charCodeAt(index), 0x01000193);
    high = Math.imul(high ^ low, 0x01000193) ^ (high >>> 15);
  }
  return [low, high].map((half) => (half >>> 0).toString(16).padStart(8, "0")).join("");
}
