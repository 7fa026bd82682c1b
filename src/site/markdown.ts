import type MarkdownIt from "markdown-it";
import {chapterNotes, claimInFlow, errata, noteMark} from "./directives/claims.js";
import {addExercises} from "./directives/exercises.js";
import {figureAddress} from "./directives/figure-link.js";
import {glossary} from "./directives/glossary.js";
import {lecturePlans} from "./directives/lectures.js";
import {citation, gallery} from "./directives/papers.js";
import {addEditableCells} from "./editable/fence.js";
import {addGlossaryTerms} from "./glossary/mark-terms.js";
import {addHeadingIds} from "./heading-ids.js";
import {addMath} from "./math.js";

type Directive = (argument: string, markdown: (text: string) => string) => string;

/** What a line such as `::claim chen-collinear` stands for. */
const DIRECTIVES: Record<string, Directive> = {
  claim: claimInFlow,
  notes: chapterNotes,
  errata: (_, markdown) => errata(markdown),
  glossary: (_, markdown) => glossary(markdown),
  lectures: (_, markdown) => markdown(lecturePlans()),
  paper: citation,
  figures: (_, markdown) => gallery(markdown),
};

function addDirectives(md: MarkdownIt): void {
  md.block.ruler.before("paragraph", "directive", (state, line, _, silent) => {
    const match = /^::(\w+) *(.*)$/.exec(state.src.slice(state.bMarks[line] + state.tShift[line], state.eMarks[line]));
    if (!match) return false;
    if (!silent) Object.assign(state.push("directive", "", 0), {info: match[1], content: match[2].trim()});
    state.line = line + 1;
    return true;
  });
  md.renderer.rules.directive = (tokens, i, _, context) => {
    const {info, content} = tokens[i];
    if (!Object.hasOwn(DIRECTIVES, info)) throw new Error(`there is no directive ::${info}`);
    return `${DIRECTIVES[info](content, (text) => md.render(text, context))}\n`;
  };
}

/** `[](note:CLAIM-ID)` is a small mark that leads to the note on that claim. */
function addNoteMarks(md: MarkdownIt): void {
  md.inline.ruler.before("link", "note_mark", (state, silent) => {
    const match = /^\[\]\(note:([^)]*)\)/.exec(state.src.slice(state.pos, state.posMax));
    if (!match) return false;
    if (!silent) state.push("note_mark", "", 0).content = match[1];
    state.pos += match[0].length;
    return true;
  });
  md.renderer.rules.note_mark = (tokens, i, _, context) => noteMark(tokens[i].content, context?.path);
}

/** The site's additions to Framework's Markdown. */
export function extendMarkdown(md: MarkdownIt): MarkdownIt {
  addMath(md);
  addHeadingIds(md);
  addEditableCells(md);
  addDirectives(md);
  addExercises(md);
  addNoteMarks(md);
  addGlossaryTerms(md);
  const normalizeLink = md.normalizeLink;
  md.normalizeLink = (url) => normalizeLink(url.startsWith("figure:") ? figureAddress(url) : url);
  // Chinese has no italic, but the English titles in a Chinese page keep theirs.
  md.renderer.rules.em_open = (tokens, i) =>
    /\p{Script=Han}/u.test(tokens[i + 1].content) ? '<em class="chinese">' : "<em>";
  // A wide table scrolls in a box of its own, not with the page.
  md.renderer.rules.table_open = () => '<div class="table-box"><table>\n';
  md.renderer.rules.table_close = () => "</table></div>\n";
  return md;
}
