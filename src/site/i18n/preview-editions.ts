// Lets the preview serve every edition. Each has a preview of its own, in its translated copy, which starts at the first
// request for one of its pages. The English preview passes those requests on, so that both share one origin.

import {once} from "node:events";
import {watch} from "node:fs";
import {type IncomingMessage, request, type Server, type ServerResponse} from "node:http";
import type {AddressInfo} from "node:net";
import {EDITION, EDITIONS, type Edition, ENGLISH} from "./editions.js";
import {addLanguageLinks} from "./language-links.js";
import {isGenerated} from "./translate-file.js";
import {runInCopy, writeTranslatedCopy} from "./translated-copy.js";

/** An editor may write a file in several steps. */
const SETTLE_MS = 200;

const ports = new Map<Edition, Promise<number>>();

function keepCopyFresh(edition: Edition): void {
  let timer: NodeJS.Timeout | undefined;
  const refresh = (): void => {
    try {
      writeTranslatedCopy(edition);
    } catch (error) {
      console.error(`${edition.id}/ was not updated: ${(error as Error).message}`);
    }
  };
  for (const folder of ["docs", "data", "src"])
    watch(folder, {recursive: true}, (_, file) => {
      if (isGenerated(`${folder}/${file?.replaceAll("\\", "/")}`)) return;
      clearTimeout(timer);
      timer = setTimeout(refresh, SETTLE_MS);
    }).on("error", () => {});
}

async function startPreview(edition: Edition): Promise<number> {
  writeTranslatedCopy(edition);
  keepCopyFresh(edition);
  const child = runInCopy(edition, "src/site/preview.ts", ["--port", "0"]);
  const stopped = once(child, "exit").then(() => Promise.reject(new Error("its preview has stopped")));
  return (await Promise.race([once(child, "message"), stopped]))[0];
}

async function forward(edition: Edition, incoming: IncomingMessage, response: ServerResponse): Promise<void> {
  if (!ports.has(edition)) ports.set(edition, startPreview(edition));
  const path = incoming.url?.slice(edition.id.length + 1);
  const target = {
    host: "127.0.0.1",
    port: await ports.get(edition),
    path,
    method: incoming.method,
    headers: incoming.headers,
  };
  const [answer]: IncomingMessage[] = await once(request(target).end(), "response");
  const {statusCode = 502, headers} = answer;
  if (headers.location) headers.location = `/${edition.id}${headers.location}`;
  answer.pipe(response.writeHead(statusCode, headers));
}

/** Framework's client asks its page's own address for news of changes. An edition's must ask the edition's preview. */
function reloadingFrom(client: string, port: number): string {
  return client
    .replace('new URL("/_observablehq", location.href)', `new URL("http://127.0.0.1:${port}/_observablehq")`)
    .replace("path: location.pathname", `path: location.pathname.slice(${EDITION.id.length + 1})`);
}

/** Framework sends each page and script in one piece, and has no option for changing them. */
function editBody(response: ServerResponse, edit: (body: string) => string): void {
  const end = response.end.bind(response);
  response.end = ((body: unknown) => end(typeof body === "string" ? edit(body) : body)) as typeof end;
}

export function serveEditions(server: Server): void {
  const {port} = server.address() as AddressInfo;
  const listeners = server.listeners("request");
  server.removeAllListeners("request").on("request", (incoming, response) => {
    const [path] = (incoming.url ?? "").split("?");
    const edition = EDITION === ENGLISH && EDITIONS.find(({id}) => path.startsWith(`/${id}/`));
    if (edition) {
      forward(edition, incoming, response).catch((error) => {
        ports.delete(edition);
        response
          .writeHead(502, {"Content-Type": "text/plain; charset=utf-8"})
          .end(`${edition.id}/ cannot be shown: ${error.message}`);
      });
      return;
    }
    if (path.endsWith(".html")) editBody(response, (html) => addLanguageLinks(html, path.slice(1, -".html".length)));
    if (EDITION !== ENGLISH && path === "/_observablehq/client.js")
      editBody(response, (code) => reloadingFrom(code, port));
    for (const listener of listeners) listener.call(server, incoming, response);
  });
  if (EDITION === ENGLISH) return;
  process.send?.(port);
  process.on("disconnect", () => process.exit());
}
