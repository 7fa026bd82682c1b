// Writes the manual's page on the library, from src/index.ts, the doc comments behind it and examples/.
// With --print, the page goes to standard output instead.
import {readFileSync, writeFileSync} from "node:fs";
import {fileURLToPath} from "node:url";
import ts from "typescript";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const INTRODUCTION = `# The library

<!-- Made by "npm run manual" from src/index.ts, its doc comments and examples/. Edit those, not this. -->

\`cagd-notebooks\` is an ES module with types, for Node 20 or later and for bundlers. Importing it loads no other package. [The command's page](./command) says how to install it.

Shapes are plain data, which functions never change. Points are never premultiplied by their weights, and knots are the full vector. Bad input throws a \`ShapeError\`, whose message is one line, fit to show a user, and whose \`code\` is one of the [error codes](#error-codes). The signatures below leave out \`readonly\`.
`;

const program = ts.createProgram(["src/index.ts"], {
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2023,
  strict: true,
  types: [],
});
const checker = program.getTypeChecker();
const index = program.getSourceFile("src/index.ts");

const fence = (language, code) => `\`\`\`${language} run=false\n${code.trim()}\n\`\`\``;

/** Types that a caller only passes on, and need not look into. */
const OPAQUE = ["Tube"];

const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

/** Of overloads, the last before the body is the most general. */
const mainDeclaration = ({declarations}) => declarations.at(-2) ?? declarations[0];

function parameterText(parameter) {
  const {name, type, initializer, questionToken} = parameter;
  // A parameter that is taken apart at once has no name, so it borrows its type's.
  const word = /[A-Z][a-z]+(?=[^A-Z]*$)/.exec(type?.getText().replace(/,.*/, ""))?.[0].toLowerCase() ?? "options";
  const label = ts.isIdentifier(name) ? name.text : word;
  if (!type) return `${label} = ${initializer.getText()}`;
  return `${label}${questionToken || initializer ? "?" : ""}: ${type.getText()}`;
}

function functionEntry(symbol) {
  const {parameters, type} = mainDeclaration(symbol);
  const comment = ts.displayPartsToString(symbol.getDocumentationComment(checker));
  if (!comment) throw new Error(`${symbol.name} needs a doc comment`);
  const signature = `${symbol.name}(${parameters.map(parameterText).join(", ")}): ${type.getText()}`;
  // Outside code, Markdown would take these for tags, emphasis or formulas.
  const prose = comment.replace(/`[^`]*`|[<*$]/g, (text) => (text.length > 1 ? text : `\\${text}`));
  return `- **\`${signature.replaceAll("readonly ", "")}\`**<br>${prose}`.replace(/\s+/g, " ");
}

function isLiteralUnion(symbol) {
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  return type.isUnion() && type.types.every((member) => member.isStringLiteral());
}

function typeEntry(symbol) {
  if (isLiteralUnion(symbol)) {
    const members = checker.getDeclaredTypeOfSymbol(symbol).types.map(({value}) => `"${value}"`);
    return `type ${symbol.name} = ${members.sort().join(" | ")};`;
  }
  // A member's comment goes after it, on its line.
  return symbol.declarations[0]
    .getText()
    .replace(/^export |readonly /g, "")
    .replace(/\((\w+\[\])\)/g, "$1")
    .replace(
      /\/\*\*([\s\S]*?)\*\/\s*(.*)/g,
      (_, comment, line) => `${line} // ${comment.replace(/\s*\n\s*\*?\s*/g, " ").trim()}`,
    );
}

/** Adds a symbol if it is one of our types, and then each type that its declaration names. */
function collectTypes(symbol, found) {
  const declaration = mainDeclaration(symbol);
  if (declaration.getSourceFile().isDeclarationFile) return;
  if (symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias)) {
    if (found.has(symbol) || OPAQUE.includes(symbol.name)) return;
    found.add(symbol);
    if (isLiteralUnion(symbol)) return;
  } else if (!(symbol.flags & ts.SymbolFlags.Function)) return;
  const visit = (node) => {
    const name = ts.isTypeReferenceNode(node)
      ? node.typeName
      : ts.isExpressionWithTypeArguments(node) && node.expression;
    if (name) collectTypes(resolve(checker.getSymbolAtLocation(name)), found);
    if (node !== declaration.body) ts.forEachChild(node, visit);
  };
  visit(declaration);
}

const sections = [];
for (const statement of index.statements) {
  const title = /\/\/ (\w+)\s*$/.exec(index.text.slice(statement.pos, statement.getStart()))?.[1];
  if (title) sections.push({title, exports: []});
  sections.at(-1).exports.push(...statement.exportClause.elements);
}

const shown = new Set();
const parts = sections.flatMap(({title, exports}) => {
  // The function that makes the section's shape comes first.
  const key = ({name}) => (`${name}s` === title.toLowerCase() ? "" : name);
  const symbols = exports
    .map(({name}) => resolve(checker.getSymbolAtLocation(name)))
    .sort((a, b) => (key(a) < key(b) ? -1 : 1));
  const before = shown.size;
  for (const symbol of symbols) collectTypes(symbol, shown);
  const types = [...shown].slice(before);
  return [
    `## ${title}`,
    fence("js", readFileSync(`examples/${title.toLowerCase()}.js`, "utf8")),
    symbols
      .filter(({flags}) => flags & ts.SymbolFlags.Function)
      .map(functionEntry)
      .join("\n"),
    `<details><summary>Types: ${types.map(({name}) => name).join(", ")}</summary>`,
    fence("ts", types.map(typeEntry).join("\n")),
    "</details>",
  ];
});

const codes = [...readFileSync("src/geometry/error.ts", "utf8").matchAll(/\/\*\* (.*) \*\/\s*\| "(.*)"/g)];
parts.push(
  "## Error codes",
  "Branch on a `ShapeError`'s `code`, of the type `ShapeErrorCode`, and not on its message. A code keeps its meaning, and later versions may add more. To make one of your own, write `new ShapeError(message, {code})`.",
  ["| Code | Meaning |", "| --- | --- |", ...codes.map(([, meaning, code]) => `| \`${code}\` | ${meaning} |`)].join(
    "\n",
  ),
);

const page = `${INTRODUCTION}\n${parts.join("\n\n")}\n`;
if (process.argv.includes("--print")) process.stdout.write(page);
else writeFileSync("docs/reference/library.md", page);
