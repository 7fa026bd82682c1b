import ts from "typescript";
import {type Translate, withExpressions, withPlaceholders} from "./message.js";

/** A comment after code, or a run of whole lines of comment. */
const COMMENT = /^( *)\/\/ .*(?:\n\1\/\/ .*)*|(?<= )\/\/ .*/gm;

/** For code that readers are shown. */
export function translateComments(code: string, translate: Translate): string {
  return code.replace(COMMENT, (comment, indent = "") => {
    const english = comment.replace(/^ *\/\/ /gm, "");
    return /[a-z]{2}/.test(english) ? translate(english, "comment").replace(/^/gm, `${indent}// `) : comment;
  });
}

function piecesOf(template: ts.TemplateLiteral): ts.TemplateLiteralLikeNode[] {
  return ts.isTemplateExpression(template)
    ? [template.head, ...template.templateSpans.map(({literal}) => literal)]
    : [template];
}

/** For a template that is read raw. A stray backslash must not undo the escape that follows it. */
function escapeRaw(text: string): string {
  return text.replace(/\\*(`|\$(?=\{))/g, "\\$1").replace(/\\$/, "\\ ");
}

/** The source between a template's backticks, in translation, for each tag that marks text. */
const TAGS: Record<string, (pieces: ts.TemplateLiteralLikeNode[], translate: Translate) => string> = {
  t: (pieces, translate) =>
    translate(withPlaceholders(pieces.map(({text}) => text)), "text").replace(/[\\`]|\$(?=\{)/g, "\\$&"),
  // An exercise's Markdown keeps its backslashes, and loses its indentation.
  text: (pieces, translate) => {
    const raw = withPlaceholders(pieces.map(({rawText = ""}) => rawText));
    const indent = /^\n( *)/.exec(raw)?.[1] ?? "";
    const english = raw.replaceAll("\\`", "`").replaceAll(`\n${indent}`, "\n").trim();
    return escapeRaw(translate(english, "markdown"));
  },
  code: (pieces, translate) =>
    translateComments(withPlaceholders(pieces.map(({rawText = ""}) => rawText)), (english, kind) =>
      escapeRaw(translate(english.replaceAll("\\`", "`"), kind)),
    ),
};

/** The code with each marked template rewritten by `change`, which gets the source of its expressions, already rewritten. */
function rewriteTemplates(
  code: string,
  change: (tag: string, template: ts.TemplateLiteral, expressions: string[]) => string,
): string {
  if (!/\b(t|text|code)`/.test(code)) return code;
  const file = ts.createSourceFile("code.ts", code, ts.ScriptTarget.Latest, true);
  function rewrite(node: ts.Node, start = node.getStart()): string {
    if (ts.isTaggedTemplateExpression(node) && Object.hasOwn(TAGS, node.tag.getText())) {
      const spans = ts.isTemplateExpression(node.template) ? node.template.templateSpans : [];
      return change(
        node.tag.getText(),
        node.template,
        spans.map(({expression}) => rewrite(expression)),
      );
    }
    let [result, done] = ["", start];
    node.forEachChild((child) => {
      result += code.slice(done, child.getStart()) + rewrite(child);
      done = child.end;
    });
    return result + code.slice(done, node.end);
  }
  return rewrite(file, 0);
}

/** TypeScript or JavaScript, with its marked text translated. */
export function translateCode(code: string, translate: Translate): string {
  return rewriteTemplates(
    code,
    (tag, template, expressions) =>
      `${tag}\`${withExpressions(TAGS[tag](piecesOf(template), translate), expressions)}\``,
  );
}

/** Code as readers are shown it: with plain strings, since the marks mean nothing to them. */
export function withoutMarks(code: string): string {
  return rewriteTemplates(code, (tag, template, expressions) => {
    if (tag !== "t") return tag + template.getText();
    if (!ts.isTemplateExpression(template)) return JSON.stringify(template.text);
    return `\`${withExpressions(withPlaceholders(piecesOf(template).map(({rawText = ""}) => rawText)), expressions)}\``;
  });
}
