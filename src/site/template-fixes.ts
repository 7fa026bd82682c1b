import {t} from "../i18n/t.js";

/** Mends what Framework's page template gets wrong for access, and offers no option for. */
export function fixAccessibility(html: string): string {
  return html
    .replace(' title="Toggle sidebar"', ` title="${t`Show the contents`}"`)
    .replace(", maximum-scale=1", "")
    .replace(
      /<ol>\s*(<label id="observablehq-sidebar-close".*?<\/label>)(.*?)<\/ol>/s,
      '<ol>$2<li class="sidebar-close">$1</li></ol>',
    )
    .replace(
      '<input id="observablehq-sidebar-toggle"',
      `<a class="skip-link" href="#observablehq-main">${t`Skip to the text`}</a>\n$& aria-label="${t`Show the contents`}"`,
    );
}

/**
 * Drops Framework's rule for pages with a header. We have none, and looking for one searches the whole page on each step
 * of a drag. Also translates the words that its stylesheet puts in the footer.
 */
export function fixStyles(css: string): string {
  return css
    .replace(/:root:has\(#observablehq-header\)\s*\{[^}]*\}/, "")
    .replace('"Previous page"', JSON.stringify(t`Previous page`))
    .replace('"Next page"', JSON.stringify(t`Next page`));
}
