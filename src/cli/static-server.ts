import {readFile, realpath, stat} from "node:fs/promises";
import {createServer, type IncomingMessage, type RequestListener, type Server} from "node:http";
import type {AddressInfo} from "node:net";
import {extname, join, sep} from "node:path";

const MEDIA_TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
  ".csv": "text/csv; charset=utf-8",
  ".json": "application/json",
  ".pdf": "application/pdf",
  ".wasm": "application/wasm",
  ".zip": "application/zip",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".ico": "image/x-icon",
  ".ttf": "font/ttf",
  ".woff": "font/woff",
  ".woff2": "font/woff2",
};

interface Reply {
  readonly status: number;
  readonly headers: Record<string, string>;
  readonly body: string | Buffer;
}

function refusal(status: number, text: string, headers = {}): Reply {
  return {status, headers: {"Content-Type": MEDIA_TYPES[".txt"], ...headers}, body: `${text}\n`};
}

/** The real path of a plain file, if it lies in the folder once links and `..` are followed. */
async function fileInside(folder: string, path: string): Promise<string | undefined> {
  try {
    const [root, file] = await Promise.all([realpath(folder), realpath(join(folder, path))]);
    return file.startsWith(root + sep) && (await stat(file)).isFile() ? file : undefined;
  } catch {
    return undefined;
  }
}

async function reply(folder: string, base: string, {method, url = "/"}: IncomingMessage): Promise<Reply> {
  if (method !== "GET" && method !== "HEAD") return refusal(405, "Method not allowed", {Allow: "GET, HEAD"});
  const [pathname] = url.split("?");
  if (!pathname.startsWith(base)) return refusal(404, "Not found");
  const path = decodeURIComponent(pathname.slice(base.length));
  const file = pathname.endsWith("/")
    ? await fileInside(folder, `${path}index.html`)
    : ((await fileInside(folder, path)) ?? (await fileInside(folder, `${path}.html`)));
  if (file) {
    const type = MEDIA_TYPES[extname(file)] ?? "application/octet-stream";
    return {status: 200, headers: {"Content-Type": type}, body: await readFile(file)};
  }
  // A folder's page needs the slash, or its relative links miss.
  if (await fileInside(folder, `${path}/index.html`)) {
    return refusal(301, "Moved", {Location: `./${pathname.split("/").at(-1)}/${url.slice(pathname.length)}`});
  }
  return refusal(404, "Not found");
}

/** Answers GET and HEAD from one folder and nowhere else. `base` is the path that it appears under, such as `/course/`. */
function staticHandler(folder: string, base = "/"): RequestListener {
  return async (request, response) => {
    const {status, headers, body} = await reply(folder, base, request).catch((error) =>
      error instanceof URIError ? refusal(400, "Bad request") : refusal(500, "Cannot read the file"),
    );
    response.writeHead(status, {
      ...headers,
      "Content-Length": Buffer.byteLength(body),
      "Cache-Control": "no-cache",
      "X-Content-Type-Options": "nosniff",
    });
    response.end(body);
  };
}

/** Serves a folder on loopback. Port 0 takes any free port. */
export function serveFolder(folder: string, port = 0, base = "/"): Promise<{server: Server; url: string}> {
  const server = createServer(staticHandler(folder, base));
  return new Promise((resolve, reject) => {
    server.once("error", reject).listen(port, "127.0.0.1", () => {
      resolve({server, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`});
    });
  });
}
