import {t} from "../../i18n/t.js";
import {parseCell} from "../editable/compile.js";

/** The names that cells use and define. Code that does not parse has none, and Framework will show its error. */
function names(cells: readonly string[], kind: "inputs" | "outputs"): Set<string> {
  return new Set(
    cells.flatMap((code) => {
      try {
        return [...parseCell(code)[kind].keys()];
      } catch {
        return [];
      }
    }),
  );
}

/** A fence longer than any run of backticks in the code. */
function fenced(code: string, info: string): string {
  const fence = "`".repeat(Math.max(2, ...(code.match(/`+/g) ?? []).map(({length}) => length)) + 1);
  return `${fence}${info}\n${code.trimEnd()}\n${fence}\n`;
}

/** Cells as a Framework page for `docs/`. It imports what they use of `modules`, which lists exports by specifier. */
export function pageMarkdown(cells: readonly string[], modules: Readonly<Record<string, object>>): string {
  const defined = names(cells, "outputs");
  const needed = [...names(cells, "inputs")].filter((name) => !defined.has(name)).sort();
  const imports = Object.entries(modules).flatMap(([specifier, exports]) => {
    const imported = needed.filter((name) => Object.hasOwn(exports, name) && !defined.has(name));
    for (const name of imported) defined.add(name);
    return imported.length > 0 ? `import {${imported.join(", ")}} from "${specifier}";` : [];
  });
  return [
    `# ${t`My notebook`}\n`,
    ...(imports.length > 0 ? [fenced(imports.join("\n"), "js")] : []),
    ...cells.filter((code) => code.trim()).map((code) => fenced(code, "js echo")),
  ].join("\n");
}
