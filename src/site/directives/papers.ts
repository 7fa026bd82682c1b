import bibliography from "../../../data/bibliography.json" with {type: "json"};
import {type PaperKey, paperFigures} from "../../chapters/catalogue.js";
import {provenance} from "../../drawing/provenance.js";
import {stillPicture} from "../../drawing/render.js";
import {withFullStop} from "../../i18n/sentence.js";
import {t} from "../../i18n/t.js";

type Markdown = (text: string) => string;

/** A paper's entry in the bibliography, as its chapter shows it. */
export function citation(key: string): string {
  if (!Object.hasOwn(bibliography, key)) throw new Error(`there is no paper "${key}" in the bibliography`);
  const {authors, title, original, date, details, doi}: Record<string, string | undefined> =
    bibliography[key as PaperKey];
  const rest = [details, doi && `<a href="https://doi.org/${doi}">doi:${doi}</a>`]
    .filter(Boolean)
    .map((part) => ` ${withFullStop(part ?? "")}`);
  const chinese = original && original !== title ? ` (<span lang="zh">${original}</span>)` : "";
  return `<p class="citation">${t`After ${authors ?? ""}, ${`<cite>${title}</cite>${chinese}`}, ${date ?? ""}.`}${rest.join("")}</p>`;
}

/** The papers' own figures, by paper and number, each linked to its place in the chapter. */
export function gallery(markdown: Markdown): string {
  const sections = Object.entries(paperFigures).map(([key, figures]) => {
    const {chapter, page} = bibliography[key as PaperKey];
    const own = figures.filter(({paper}) => paper).sort((a, b) => (a.paper?.number ?? 0) - (b.paper?.number ?? 0));
    const entries = own.map(
      (figure) => `<figure class="still" id="${figure.id}" data-figure="${figure.id}">${stillPicture(figure)}
<figcaption>${markdown(t`**${figure.title}.** ${figure.caption}`)}
<p><span class="provenance">${withFullStop(provenance(figure) ?? "")}</span> <a href="./${page}#${figure.id}">${t`Open ${`<code>${figure.id}</code>`} in its chapter`}</a></p></figcaption></figure>`,
    );
    return `<h2 id="${key}">${chapter}</h2>\n${citation(key)}\n${entries.join("\n")}`;
  });
  return sections.join("\n");
}
