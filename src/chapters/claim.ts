import {seededRandom} from "../geometry/random.js";
import {distance, norm, type Vec} from "../geometry/vector.js";
import {t} from "../i18n/t.js";

export interface Statement {
  /** Display TeX, one entry a line, each short enough for a phone. `\diff{…}` highlights what differs. */
  readonly tex: string | readonly string[];
  /** How far the statement is from what the library computes: finite, free of units, and 0 when it is exact. */
  readonly residual: () => number;
}

/** What our copy of a paper states. A slip comes with its `correction`; a false idea comes with what is true `instead`. */
export type Comparison = {readonly stated: Statement} & (
  | {readonly correction?: Statement; readonly instead?: never}
  | {readonly instead: Statement; readonly correction?: never}
);

interface Explained {
  /** A few words that name it, with no math. */
  readonly title: string;
  /** What we find and why, in whole sentences, with math between dollar signs. */
  readonly note: string;
}

/** One of several statements in a claim. Its `stated` has its own slip and no other, so that none hides another. */
export type Part = Explained & Comparison;

interface Placed extends Explained {
  /** The paper's key in the bibliography, a hyphen, and a few words. */
  readonly id: string;
  /** Where the paper says it, such as "§2, Eq. (3)". */
  readonly place: string;
  /** The id of the figure that shows it. */
  readonly figure: string;
  /** What the residuals measure, and on which inputs. */
  readonly method: string;
}

/** One statement of a paper, or several `parts` that are each checked alone. */
export type Claim = Placed & ((Comparison & {readonly parts?: never}) | {readonly parts: readonly Part[]});

/** From the mildest to the gravest. */
const VERDICTS = ["holds", "corrected", "refuted"] as const;
export type Verdict = (typeof VERDICTS)[number];

export interface Finding {
  readonly verdict: Verdict;
  /** `derived` belongs to the correction or to what is true instead, and is absent when the claim holds. */
  readonly residuals: {readonly stated: number; readonly derived?: number};
}

/** Residuals up to this are rounding. It leaves seven of a double's sixteen digits for a long computation to lose. */
const TOLERANCE = 1e-9;

/** A claim's parts. A claim of one statement is its own only part. */
export function partsOf(claim: Claim): readonly Part[] {
  return claim.parts ? claim.parts : [claim];
}

function checkPart(part: Part, name: string): Finding {
  const measure = ({residual}: Statement): number => {
    const value = residual();
    if (!Number.isFinite(value) || value < 0) throw new Error(`${name}: ${value} is not a residual`);
    return value;
  };
  const stated = measure(part.stated);
  const ours = part.correction ?? part.instead;
  const derived = ours && measure(ours);
  if (derived !== undefined && derived > TOLERANCE) {
    throw new Error(`${name}: the derived statement fails, with residual ${derived}`);
  }
  if (stated <= TOLERANCE) return {verdict: "holds", residuals: {stated}};
  if (!ours) throw new Error(`${name}: the statement fails, with residual ${stated}, and nothing replaces it`);
  return {verdict: part.correction ? "corrected" : "refuted", residuals: {stated, derived}};
}

/** Checks each of a claim's parts alone. Throws if, in any, neither the paper's statement nor ours survives. */
export function checkParts(claim: Claim): (Part & Finding)[] {
  if (claim.parts?.length === 0) throw new Error(`${claim.id}: there are no parts to check`);
  return partsOf(claim).map((part) => ({
    ...part,
    ...checkPart(part, claim.parts ? `${claim.id} (${part.title})` : claim.id),
  }));
}

/** The finding on a whole claim: the gravest verdict of its parts, and their largest residuals. */
export function overall(parts: readonly Finding[]): Finding {
  const verdict = VERDICTS[Math.max(...parts.map((part) => VERDICTS.indexOf(part.verdict)))];
  const stated = Math.max(...parts.map(({residuals}) => residuals.stated));
  const derived = Math.max(...parts.map(({residuals}) => residuals.derived ?? 0));
  return {verdict, residuals: verdict === "holds" ? {stated} : {stated, derived}};
}

export function check(claim: Claim): Finding {
  return overall(checkParts(claim));
}

/** Said once wherever verdicts are listed. */
export const TRANSCRIPTION_NOTICE = t`We worked from a machine transcription, not from the journal’s pages. Where our copy is wrong, the fault may well lie with the transcription and not with the authors, so please look at the original before you cite a correction.`;

/** A sentence that counts the verdicts. */
export function tally(findings: readonly Finding[]): string {
  const [holding, corrected, refuted] = VERDICTS.map(
    (verdict) => findings.filter((finding) => finding.verdict === verdict).length,
  );
  const first = holding === 1 ? t`1 holds` : t`${holding} hold`;
  const second = corrected === 1 ? t`1 is corrected` : t`${corrected} are corrected`;
  const third = refuted === 1 ? t`1 is refuted` : t`${refuted} are refuted`;
  return t`Of ${findings.length} claims, ${first}, ${second} and ${third}.`;
}

export type Random = ReturnType<typeof seededRandom>;

/** The largest residual over seeded trials. Every call draws the same inputs, so two statements meet the same ones. */
export function worstOf(trial: (random: Random) => number | readonly number[], trials = 100): number {
  const random = seededRandom(1);
  let worst = 0;
  for (let i = 0; i < trials; i++) worst = Math.max(worst, ...[trial(random)].flat());
  return worst;
}

/** The gap between two numbers or two vectors: relative to `expected`, or absolute where that is smaller than 1. */
export function mismatch(actual: number | Vec, expected: number | Vec): number {
  const [a, b] = [[actual].flat(), [expected].flat()];
  return a.length === b.length ? distance(a, b) / Math.max(1, norm(b)) : Number.NaN;
}

export function randomPoints(random: Random, count: number, dimension = 2): Vec[] {
  return Array.from({length: count}, () => Array.from({length: dimension}, () => random(-5, 5)));
}

/** Weights from 1/5 to 5, as often below 1 as above. */
export function randomWeights(random: Random, count: number): number[] {
  return Array.from({length: count}, () => 5 ** random(-1, 1));
}
