import { afterEach, expect, test, vi } from "vitest";
import { compile } from "./compile";

const EMPTY_MODULE = new Uint8Array([0, 0x61, 0x73, 0x6d, 1, 0, 0, 0]);

function load(reply: () => Promise<Response>, onProgress: (fraction: number) => void = () => {}) {
  vi.stubGlobal("fetch", reply);
  return compile("engine.wasm", EMPTY_MODULE.length, onProgress);
}

afterEach(() => vi.unstubAllGlobals());

test("the engine loads whatever type the server gives it", async () => {
  const module = await load(async () => new Response(EMPTY_MODULE, { headers: { "Content-Type": "text/plain" } }));
  expect(module).toBeInstanceOf(WebAssembly.Module);
});

test("progress follows the bytes that have arrived", async () => {
  const body = new ReadableStream({
    start(stream) {
      stream.enqueue(EMPTY_MODULE.slice(0, 2));
      stream.enqueue(EMPTY_MODULE.slice(2));
      stream.close();
    },
  });
  const onProgress = vi.fn();
  await load(async () => new Response(body), onProgress);
  expect(onProgress.mock.calls).toEqual([[0.25], [1]]);
});

test.each([
  ["no connection", () => Promise.reject(new TypeError("offline")), "could not be downloaded"],
  ["a missing file", async () => new Response("", { status: 404 }), "status 404"],
  ["a page in place of the engine", async () => new Response("<!doctype html>"), "damaged"],
])("%s is explained, with a remedy", async (_, reply, message) => {
  await expect(load(reply)).rejects.toMatchObject({
    problem: { message: expect.stringContaining(message), remedy: expect.any(String) },
  });
});
