import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { EngineError } from "./errors";
import { GRACE_MS, Queue, type Runner } from "./queue";

/** A runner that answers or dies only when told to. */
class ManualRunner implements Runner {
  requests: string[] = [];
  stopped = false;
  answer: (reply: string) => void = () => {};
  die: (error: Error) => void = () => {};

  call(_op: string, request: string): Promise<string> {
    this.requests.push(request);
    return new Promise((resolve, reject) => {
      this.answer = resolve;
      this.die = reject;
    });
  }

  stop(): void {
    this.stopped = true;
  }
}

function setUp(loaded: Promise<void> = Promise.resolve()) {
  const runners = [new ManualRunner(), new ManualRunner(), new ManualRunner()] as const;
  const unused = [...runners];
  const queue = new Queue(() => loaded.then(() => unused.shift() ?? expect.unreachable("too many runners")));
  const send = (request: string) => {
    const controller = new AbortController();
    const outcome = queue
      .send("open", request, controller.signal)
      .catch((e) => (e.name === "AbortError" ? "aborted" : e));
    return { outcome, abort: () => controller.abort() };
  };
  return { queue, runners, send };
}

const wait = (ms = 0) => vi.advanceTimersByTimeAsync(ms);

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test("requests go one at a time, in order", async () => {
  const { runners, send } = setUp();
  const [a, b] = [send("a"), send("b")];
  await wait();
  expect(runners[0].requests).toEqual(["a"]);
  runners[0].answer("A");
  await wait();
  runners[0].answer("B");
  expect([await a.outcome, await b.outcome]).toEqual(["A", "B"]);
});

test("a request that is cancelled beforehand is never sent", async () => {
  const { queue, runners } = setUp();
  await expect(queue.send("open", "a", AbortSignal.abort())).rejects.toHaveProperty("name", "AbortError");
  expect(runners[0].requests).toEqual([]);
});

test("a request that is cancelled while it waits is dropped", async () => {
  const { runners, send } = setUp();
  const [, b] = [send("a"), send("b"), send("c")];
  await wait();
  b.abort();
  expect(await b.outcome).toBe("aborted");
  runners[0].answer("A");
  await wait();
  expect(runners[0].requests).toEqual(["a", "c"]);
});

test("a request that is cancelled while the engine loads is dropped", async () => {
  const { runners, send } = setUp(new Promise((resolve) => setTimeout(resolve, 1000)));
  const [a] = [send("a"), send("b")];
  a.abort();
  expect(await a.outcome).toBe("aborted");
  await wait(1000);
  expect(runners[0]).toMatchObject({ requests: ["b"], stopped: false });
});

test("a cancelled request that ends within the grace spares the worker", async () => {
  const { runners, send } = setUp();
  const [a] = [send("a"), send("b")];
  await wait();
  a.abort();
  expect(await a.outcome).toBe("aborted");
  await wait(GRACE_MS - 1);
  runners[0].answer("A");
  await wait(10 * GRACE_MS);
  expect(runners[0]).toMatchObject({ requests: ["a", "b"], stopped: false });
});

test("a cancelled request that goes on costs the worker, and the next goes to a new one", async () => {
  const { runners, send } = setUp();
  const [a, b] = [send("a"), send("b")];
  await wait();
  a.abort();
  await wait(GRACE_MS);
  expect(runners[0].stopped).toBe(true);
  expect(runners[1].requests).toEqual(["b"]);
  runners[1].answer("B");
  expect(await b.outcome).toBe("B");
});

test("cancelling a request that has been answered changes nothing", async () => {
  const { runners, send } = setUp();
  const [a] = [send("a"), send("b")];
  await wait();
  runners[0].answer("A");
  await wait();
  a.abort();
  await wait(10 * GRACE_MS);
  expect(await a.outcome).toBe("A");
  expect(runners[0].stopped).toBe(false);
});

test("a request outlives the death of its worker", async () => {
  const { runners, send } = setUp();
  const a = send("a");
  await wait();
  runners[0].die(new Error("out of memory"));
  await wait();
  runners[1].answer("A");
  expect(await a.outcome).toBe("A");
});

test("a request that kills two workers is refused, and the next is served", async () => {
  const { runners, send } = setUp();
  const [a] = [send("a"), send("b")];
  for (const runner of runners.slice(0, 2)) {
    await wait();
    runner.die(new Error("out of memory"));
  }
  expect(await a.outcome).toBeInstanceOf(EngineError);
  await wait();
  expect(runners[2].requests).toEqual(["b"]);
});
