/** Each tone on a light and on a dark page. All but `faint` and `paper` reach 4.5:1 against `paper`, so they serve as text. */
export const PALETTE = {
  paper: ["#ffffff", "#16181d"],
  ink: ["#1d2129", "#e6e8ec"],
  grey: ["#646b78", "#9ba3b1"],
  faint: ["#d9dde4", "#383e49"],
  blue: ["#1b5fc4", "#74aefc"],
  orange: ["#b84e00", "#ffa257"],
  green: ["#127a48", "#5ccf93"],
  purple: ["#803fc2", "#c7a1ff"],
  red: ["#c9203f", "#ff8594"],
  teal: ["#0a7585", "#52cbdb"],
  gold: ["#876a00", "#e0c04c"],
} as const;

export type Tone = keyof typeof PALETTE;

/** Tones for a numbered series, such as basis functions or the levels of a recursion. */
const SERIES: readonly Tone[] = ["blue", "orange", "green", "purple", "teal", "red", "gold"];

export function seriesTone(index: number): Tone {
  return SERIES[index % SERIES.length];
}

/** A tone as a CSS colour that follows the page's theme. */
export function color(tone: Tone): string {
  return `var(--${tone})`;
}

/** A tone as a fixed colour, for pictures that leave the page. */
export function printColor(tone: Tone): string {
  return PALETTE[tone][0];
}
