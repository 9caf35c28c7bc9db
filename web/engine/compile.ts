import { EngineError } from "./errors";

/**
 * Downloads and compiles the engine, reporting the fraction that has arrived. The size is given
 * because Content-Length counts compressed bytes, if it is there at all.
 */
export async function compile(
  url: string,
  size: number,
  onProgress: (fraction: number) => void,
): Promise<WebAssembly.Module> {
  if (typeof WebAssembly === "undefined") {
    throw new EngineError({
      message: "This browser has WebAssembly turned off.",
      remedy: "Turn it on for this site, or use another browser.",
    });
  }
  const response = await fetch(url).catch((cause: unknown) => {
    throw interrupted(cause);
  });
  if (!response.ok || !response.body) {
    throw new EngineError({
      message: `The server did not send the engine (status ${response.status}).`,
      remedy: "Reload the page. If you host it, check that the whole site was copied.",
    });
  }

  let received = 0;
  const counted = response.body.pipeThrough(
    new TransformStream<Uint8Array, Uint8Array>({
      transform(chunk, stream) {
        received += chunk.length;
        onProgress(Math.min(1, received / size));
        stream.enqueue(chunk);
      },
    }),
  );
  // Many static servers give .wasm the wrong type, which compileStreaming would refuse.
  const typed = new Response(counted, { headers: { "Content-Type": "application/wasm" } });
  return WebAssembly.compileStreaming(typed).catch((cause: unknown) => {
    throw cause instanceof WebAssembly.CompileError ? damaged(cause) : interrupted(cause);
  });
}

function interrupted(cause: unknown): EngineError {
  return new EngineError(
    { message: "The engine could not be downloaded.", remedy: "Check your connection and try again." },
    { cause },
  );
}

function damaged(cause: unknown): EngineError {
  return new EngineError(
    {
      message: "The engine arrived damaged, or this browser may not run it.",
      remedy: "Reload the page. If you host it, check that .wasm files are served unchanged.",
    },
    { cause },
  );
}
