import {t} from "../i18n/t.js";

/** What a figure needs to know about the site that holds it. */
export interface Host {
  /** The address of a file that the site ships: `fonts/NAME`, or `source/PATH.txt`. */
  asset(path: string): URL;
  /** The address of a page. */
  page(name: string): URL;
}

export async function fetchAsset(host: Host, path: string): Promise<Response> {
  const response = await fetch(host.asset(path));
  if (!response.ok) throw new Error(t`the site could not supply ${path} (status ${response.status})`);
  return response;
}
