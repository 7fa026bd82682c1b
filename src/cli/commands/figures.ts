import {mkdirSync} from "node:fs";
import {join} from "node:path";
import {type Command, Option} from "commander";
import type {FigureFormat} from "../../drawing/export/figure-files.js";
import {ShapeError} from "../../geometry/error.js";
import type {FigureRequest} from "../figure-address.js";
import {writeOutput} from "../output.js";
import {report, systemFailure} from "../report.js";

const FORMATS: readonly FigureFormat[] = ["svg", "png", "pdf", "tikz", "csv"];

interface FiguresOptions {
  readonly out: string;
  readonly format: FigureFormat;
  readonly link?: readonly string[];
}

async function writeFigures(ids: string[], {out, format, link = []}: FiguresOptions): Promise<void> {
  const [{catalogue}, {renderFigure}, {linkedFigure}] = await Promise.all([
    import("../../chapters/catalogue.js"),
    import("../figure-file.js"),
    import("../figure-address.js"),
  ]);
  const all = catalogue.map(({figure}) => figure);
  const unknown = ids.find((id) => !all.some((figure) => figure.id === id));
  if (unknown !== undefined)
    throw new ShapeError(unknown.includes("#") ? "give a link with --link" : `there is no figure "${unknown}"`, {
      code: "invalid-argument",
    });
  const named = all.filter(({id}) => ids.length + link.length === 0 || ids.includes(id));
  const chosen: FigureRequest[] = [
    ...named.map((figure) => ({figure, state: figure.state})),
    ...link.map((address) => linkedFigure(address, all)),
  ];
  const twice = chosen.find(({figure}, i) => chosen.findIndex((other) => other.figure === figure) < i);
  if (twice)
    throw new ShapeError(`${twice.figure.id} is asked for twice, and one file would replace the other`, {
      code: "invalid-argument",
    });
  try {
    mkdirSync(out, {recursive: true});
  } catch (error) {
    throw systemFailure(`make the folder ${out}`, error);
  }
  for (const {figure, state, translated} of chosen) {
    const {files, missing} = await renderFigure(figure, format, state);
    for (const [name, content] of Object.entries(files)) writeOutput(join(out, name), content);
    if (translated) report(`${figure.id} has English labels: for translated ones, download it from its page`);
    if (missing.length > 0) report(`${figure.id} has boxes in place of ${missing.join(" ")}, which its fonts lack`);
  }
  report(`wrote ${chosen.length} ${chosen.length === 1 ? "figure" : "figures"} to ${out}`);
}

export function figuresCommand(program: Command): void {
  program
    .command("figures")
    .description("write the figures as files for a paper or a slide, or the numbers behind them")
    .argument("[ids...]", "the figures to write, such as chen-1 (default: all, unless there is a --link)")
    .requiredOption("--out <dir>", "the folder to write to")
    .option(
      "--link <address>",
      "write the figure that this link leads to, in the link's state; may be repeated",
      (address: string, earlier: string[] = []) => [...earlier, address],
    )
    .addOption(new Option("--format <format>", "the kind of file").choices(FORMATS).default("svg"))
    .action(writeFigures);
}
