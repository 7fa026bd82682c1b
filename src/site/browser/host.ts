import type {Host} from "../../ui/host.js";

// The build gives the stylesheet a hashed name and a relative address. The site's other files lie beside it.
function stylesheet(): string {
  return document.querySelector<HTMLLinkElement>("link#vendor")?.href ?? location.href;
}

export const host: Host = {
  asset: (path) => new URL(path, stylesheet()),
  page: (name) => new URL(`../../${name}.html`, stylesheet()),
};
