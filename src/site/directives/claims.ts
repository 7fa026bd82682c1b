import bibliography from "../../../data/bibliography.json" with {type: "json"};
import {
  type Claim,
  check,
  checkParts,
  type Finding,
  overall,
  type Part,
  type Statement,
  TRANSCRIPTION_NOTICE,
  tally,
  type Verdict,
} from "../../chapters/claim.js";
import {claims} from "../../chapters/claims.js";
import {brief} from "../../drawing/format.js";
import {escapeMarkup} from "../../drawing/svg-node.js";
import {t} from "../../i18n/t.js";

/** Renders prose, with math between single or double dollar signs, as HTML. */
type Markdown = (text: string) => string;

const SIGNS: Record<Verdict, string> = {holds: "✓", corrected: "Δ", refuted: "✗"};

const VERDICTS: Record<Verdict, string> = {holds: t`holds`, corrected: t`corrected`, refuted: t`refuted`};

function badge(verdict: Verdict): string {
  return `<span class="verdict ${verdict}"><span aria-hidden="true">${SIGNS[verdict]}</span> ${VERDICTS[verdict]}</span>`;
}

function claimById(id: string): Claim {
  const claim = claims.find((candidate) => candidate.id === id);
  if (!claim) throw new Error(`there is no claim "${id}"`);
  return claim;
}

function claimsOf(paper: string): Claim[] {
  return claims.filter(({id}) => id.startsWith(`${paper}-`));
}

function pageOf({id}: Claim): string {
  return bibliography[id.split("-")[0] as keyof typeof bibliography].page;
}

function heading({title, place}: Claim, verdict: Verdict, tag: "h3" | "strong"): string {
  return `<div class="claim-head">${badge(verdict)} <${tag}>${escapeMarkup(title)}</${tag}> <span class="claim-place">${escapeMarkup(place)}</span></div>`;
}

/** A part's formula as our copy reads, beside the formula as it should read. */
function formulas(part: Part & Finding, showResiduals: boolean, markdown: Markdown): string {
  const side = (label: string, {tex}: Statement, residual: number): string => `<div class="claim-side">
<p class="claim-label"><strong>${label}</strong>${showResiduals ? ` <span>${t`residual ${brief(residual, 2)}`}</span>` : ""}</p>
${[tex]
  .flat()
  .map((line) => markdown(`$$\n${line}\n$$`).trim())
  .join("\n")}
</div>`;
  const ours = part.correction ?? part.instead;
  const {stated, derived} = part.residuals;
  const sides = [side(t`Our copy reads`, part.stated, stated)];
  if (ours && derived !== undefined) sides.push(side(t`It should read`, ours, derived));
  return `<div class="claim-sides">${sides.join("\n")}</div>`;
}

/** What we find, part by part. Only the full account has residuals, and the formulas of what holds. */
function findings(claim: Claim, parts: readonly (Part & Finding)[], inFull: boolean, markdown: Markdown): string {
  const accounts = parts.map((part, i) => {
    const title = claim.parts ? `<p class="claim-part">${i + 1}. ${escapeMarkup(part.title)}</p>` : "";
    const holds = part.verdict === "holds";
    const shown = inFull || !holds ? formulas(part, inFull, markdown) : "";
    return title + shown + markdown(holds ? part.note : t`**Why.** ${part.note}`).trim();
  });
  return [...(claim.parts ? [markdown(claim.note).trim()] : []), ...accounts].join("\n");
}

/** `[](note:ID)`, on the page at `path`: a small link to a claim's note. */
export function noteMark(id: string, path?: string): string {
  const claim = claimById(id);
  const page = `/${pageOf(claim)}`;
  const name = escapeMarkup(t`Note on the paper: ${claim.title}`);
  return `<a class="note-mark" href="${path === page ? "" : page}#${id}" title="${name}" aria-label="${name}">${t`note`}</a>`;
}

/** `::claim ID`: a finding that stays in the lesson. The claim's anchor belongs to its note, at the chapter's end. */
export function claimInFlow(id: string, markdown: Markdown): string {
  const claim = claimById(id);
  const {verdict} = check(claim);
  return `<div class="claim-note ${verdict}" role="note">
${heading(claim, verdict, "strong")}
${markdown(`${claim.note} [](note:${id})`).trim()}
</div>`;
}

/** `::notes PAPER`: every claim of one paper, for the end of its chapter. */
export function chapterNotes(paper: string, markdown: Markdown): string {
  if (!Object.hasOwn(bibliography, paper)) throw new Error(`there is no paper "${paper}" in the bibliography`);
  const notes = claimsOf(paper).map((claim) => {
    const parts = checkParts(claim);
    const {verdict} = overall(parts);
    return `<div class="claim-note ${verdict}" id="${claim.id}">
${heading(claim, verdict, "strong")}
${findings(claim, parts, false, markdown)}
<p class="claim-links"><a href="#${claim.figure}">${t`See the figure`}</a> <a href="/errata#${claim.id}">${t`How we checked`}</a></p>
</div>`;
  });
  const opening = `<p>${t`We checked the paper’s formulas and examples by running them.`} ${TRANSCRIPTION_NOTICE}</p>`;
  return [opening, ...notes].join("\n");
}

function erratum(claim: Claim, markdown: Markdown): string {
  const parts = checkParts(claim);
  const {verdict} = overall(parts);
  return `<article class="claim ${verdict}" id="${claim.id}">
${heading(claim, verdict, "h3")}
${findings(claim, parts, true, markdown)}
<div class="claim-method">${markdown(t`**The check.** ${claim.method}`).trim()}</div>
<p class="claim-links"><a href="./${pageOf(claim)}#${claim.figure}">${t`See the figure`}</a> <code>${claim.id}</code></p>
</article>`;
}

/** `::errata`: an index of the verdicts, then every claim in full, paper by paper. */
export function errata(markdown: Markdown): string {
  const papers = Object.entries(bibliography);
  const index = papers.map(([key, {chapter}]) => {
    const items = claimsOf(key).map(
      (claim) => `<li>${badge(check(claim).verdict)} <a href="#${claim.id}">${escapeMarkup(claim.title)}</a></li>`,
    );
    return `<div><p><a href="#${key}"><strong>${chapter}</strong></a></p><ul>${items.join("")}</ul></div>`;
  });
  const sections = papers.map(
    ([key, {chapter, authors, title, date, page}]) => `<h2 id="${key}">${chapter}</h2>
<p>${t`${authors}, <cite>${title}</cite> (${date}). <a href="./${page}">Read the chapter</a>.`}</p>
${claimsOf(key)
  .map((claim) => erratum(claim, markdown))
  .join("\n")}`,
  );
  return [
    `<p>${TRANSCRIPTION_NOTICE}</p>`,
    `<p>${tally(claims.map(check))}</p>`,
    `<div class="claim-index">${index.join("")}</div>`,
    ...sections,
  ].join("\n");
}
