import {t} from "../i18n/t.js";

/** A number with a fixed count of decimals and a true minus sign. Never "NaN" or "−0.00". */
export function fixed(value: number, decimals = 2): string {
  if (Number.isNaN(value)) return t`undefined`;
  const digits = Number.isFinite(value) ? Math.abs(value).toFixed(decimals) : "∞";
  return value < 0 && /[1-9∞]/.test(digits) ? `−${digits}` : digits;
}

/** A number to at most some decimals, without trailing zeros. Unlike `brief`, it keeps equal steps looking equal. */
export function rounded(value: number, decimals = 3): string {
  return fixed(value, decimals).replace(/\.0*$|(\.\d*[1-9])0+$/, "$1");
}

/** A number to some significant digits, without trailing zeros; very large and very small ones as 1.2 × 10⁻⁹. */
export function brief(value: number, digits = 3): string {
  if (!Number.isFinite(value) || value === 0) return fixed(value, 0);
  const [mantissa, power] = value
    .toExponential(digits - 1)
    .split("e")
    .map(Number);
  if (power > -5 && power < 6) return String(Number(value.toPrecision(digits))).replace("-", "−");
  const raised = [...String(power)].map((character) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(character)] ?? "⁻").join("");
  return `${String(mantissa).replace("-", "−")} × 10${raised}`;
}

/** A point as (x, y) or (x, y, z). */
export function coordinates(point: readonly number[], decimals = 2): string {
  return `(${point.map((x) => fixed(x, decimals)).join(", ")})`;
}
