// A figure link ends in #ID~VERSION~STATE~CHECK. STATE is JSON in base64url, and CHECK its FNV-1a hash in base 36.

import {ShapeError} from "../geometry/error.js";
import {t} from "../i18n/t.js";

const VERSION = "1";

function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** The fragment, with its #, that carries a value to the figure with this id. */
export function encodeLink(id: string, value: unknown): string {
  const bytes = new TextEncoder().encode(JSON.stringify(value));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  const payload = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return `#${id}~${VERSION}~${payload}~${checksum(payload)}`;
}

/** The value that a fragment carries to this id, or undefined if it carries none. Throws if the link is damaged. */
export function decodeLink(id: string, fragment: string): unknown {
  // Some mail programs escape the tilde.
  const [target, version, payload, check] = fragment.replace(/^#/, "").replace(/%7E/gi, "~").split("~");
  if (target !== id || version === undefined) return undefined;
  if (version !== VERSION && /^\d+$/.test(version))
    throw new ShapeError(t`it has version ${version}, and this copy of the site reads version ${VERSION}`, {
      code: "unsupported-version",
    });
  if (version !== VERSION || payload === undefined || check !== checksum(payload))
    throw new ShapeError(t`it is damaged or cut short`, {code: "invalid-data"});
  try {
    const bytes = Uint8Array.from(atob(payload.replaceAll("-", "+").replaceAll("_", "/")), (character) =>
      character.charCodeAt(0),
    );
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    throw new ShapeError(t`it is damaged`, {code: "invalid-data"});
  }
}
