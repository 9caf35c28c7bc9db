import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import path from "node:path";
import { fail } from "./run.js";

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".woff": "font/woff",
  ".woff2": "font/woff2",
};

/**
 * Makes a server for a folder. It is as plain as any static host, so what works here works there.
 * @param {string} folder
 * @param {string} base The path that the folder appears under, with a slash at each end.
 */
export function staticServer(folder, base) {
  return createServer(async (request, response) => {
    try {
      const file = locate(folder, base, request.url ?? "/");
      const body = await readFile(file);
      response.writeHead(200, {
        "Content-Type": TYPES[path.extname(file)] ?? "application/octet-stream",
        "Content-Length": body.length,
        // As on GitHub Pages, so that a page of another origin may load the embed.
        "Access-Control-Allow-Origin": "*",
      });
      response.end(body);
    } catch {
      response.writeHead(404, { "Content-Type": "text/plain" }).end("Not found\n");
    }
  });
}

/**
 * Serves a folder to this computer only.
 * @param {string} folder
 * @param {number} port
 * @param {string} base
 */
export function serve(folder, port, base) {
  staticServer(folder, base)
    .on("error", (error) => fail(`Could not serve on port ${port} (${error.message}). Set ARDEN_PORT to another.`))
    .listen(port, "127.0.0.1", () => console.log(`Arden is at http://127.0.0.1:${port}${base}`));
}

/**
 * Finds the file that an address names, and throws if it is outside the folder.
 * @param {string} folder
 * @param {string} base
 * @param {string} url
 */
function locate(folder, base, url) {
  const wanted = decodeURIComponent(new URL(url, "http://localhost").pathname);
  const file = path.join(folder, wanted.slice(base.length), wanted.endsWith("/") ? "index.html" : "");
  if (!wanted.startsWith(base) || !file.startsWith(path.join(folder, path.sep))) throw new Error("outside the site");
  return file;
}
