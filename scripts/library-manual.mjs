// Writes the manual's page on the library, from src/index.ts, the doc comments behind it and examples/.
// With --print, the page goes to standard output instead.
import {readFileSync, writeFileSync} from "node:fs";
import {fileURLToPath} from "node:url";
import ts from "typescript";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const INTRODUCTION = `# The library

<!-- Made by "npm run manual" from src/index.ts, its doc comments and examples/. Edit those, not this. -->

\`cagd-notebooks\` is an ES module with types, for Node 20 or later and for bundlers. Importing it loads no other package. [The command's page](./command) says how to install it.

Shapes are plain data, which functions never change. Points are never premultiplied by their weights, and knots are the full vector. Bad input throws a \`ShapeError\`.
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

function signature(name, declaration) {
  const parameters = declaration.parameters.map((parameter) => {
    const type = parameter.type?.getText() ?? checker.typeToString(checker.getTypeAtLocation(parameter));
    // A parameter that is taken apart at once has no name, so it borrows its type's.
    const word = /[A-Z][a-z]+(?=[^A-Z]*$)/.exec(type.replace(/,.*/, ""))?.[0].toLowerCase() ?? "options";
    const label = ts.isIdentifier(parameter.name) ? parameter.name.text : word;
    return `${label}${parameter.questionToken ? "?" : ""}: ${type}${parameter.initializer ? ` = ${parameter.initializer.getText()}` : ""}`;
  });
  const [open, close] = [`function ${name}(`, `): ${declaration.type.getText()}`];
  const line = open + parameters.join(", ") + close;
  return line.length <= 78 ? line : `${open}\n  ${parameters.join(",\n  ")}\n${close}`;
}

function declarationText(symbol) {
  const [first] = symbol.declarations;
  // Of overloads, the last before the body is the most general.
  if (ts.isFunctionDeclaration(first)) return signature(symbol.name, symbol.declarations.at(-2) ?? first);
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  if (type.isUnion() && type.types.every((member) => member.isStringLiteral())) {
    return `type ${symbol.name} =\n${type.types
      .map(({value}) => `  | "${value}"`)
      .sort()
      .join("\n")}`;
  }
  return first
    .getText()
    .replace(/^export /, "")
    .replace(/^(class .*) \{[\s\S]*/, "$1")
    .replaceAll("  readonly ", "  ");
}

function entry(specifier) {
  const symbol = checker.getAliasedSymbol(checker.getSymbolAtLocation(specifier.name));
  const comment = ts.displayPartsToString(symbol.getDocumentationComment(checker)).replace(/\s+/g, " ");
  if (!comment && symbol.flags & ts.SymbolFlags.Function) throw new Error(`${symbol.name} needs a doc comment`);
  // Outside code, Markdown would take these for tags, emphasis or formulas.
  const prose = comment.replace(/`[^`]*`|[<*$]/g, (text) => (text.length > 1 ? text : `\\${text}`));
  return [`### ${symbol.name}`, fence("ts", declarationText(symbol)), prose].filter(Boolean).join("\n\n");
}

const sections = [];
for (const statement of index.statements) {
  const title = /\/\/ (\w+)\s*$/.exec(index.text.slice(statement.pos, statement.getStart()))?.[1];
  if (title) sections.push({title, exports: []});
  sections.at(-1).exports.push(...statement.exportClause.elements);
}

const parts = sections.flatMap(({title, exports}) => {
  // The function that makes the section's shape comes first, and types come last.
  const key = ({name: {text}}) => `${`${text}s` === title.toLowerCase() ? 0 : /^[a-z]/.test(text) ? 1 : 2}${text}`;
  const example = readFileSync(`examples/${title.toLowerCase()}.js`, "utf8");
  return [`## ${title}`, fence("js", example), ...exports.toSorted((a, b) => (key(a) < key(b) ? -1 : 1)).map(entry)];
});

const page = `${INTRODUCTION}\n${parts.join("\n\n")}\n`;
if (process.argv.includes("--print")) process.stdout.write(page);
else writeFileSync("docs/reference/library.md", page);
