import { useEffect, useState } from "preact/hooks";
import { request } from "../app/request";
import { useStores } from "../app/stores";
import type { Reply } from "../engine/ops";
import type { CheckRequest, Problem } from "../engine/types";

type Asked = Omit<CheckRequest, "text">;

/** What is unfinished counts neither as a solution nor as a mistake. */
type Right = boolean | "unfinished";

/** Has the engine judge what the student hands in. The result goes when the automaton changes. */
export function useCheck<O extends "check" | "homework">(op: O, isRight: (reply: Reply<O>) => Right) {
  const { engine, doc, practice, trial } = useStores();
  const text = doc.good.value?.text ?? "";
  const [asked, setAsked] = useState<CheckRequest>();
  const [outcome, setOutcome] = useState<{ asked: CheckRequest; reply?: Reply<O>; problem?: Problem }>();

  useEffect(() => {
    if (!asked) return;
    trial.end();
    return request(
      (abort) => engine.call<"check" | "homework">(op, asked, abort) as Promise<Reply<O>>,
      (reply) => {
        setOutcome({ asked, reply });
        const right = isRight(reply);
        if (right !== "unfinished") practice.report(right);
      },
      (problem) => setOutcome({ asked, problem }),
    );
  }, [asked]);

  return {
    ...(outcome?.asked.text === text ? outcome : undefined),
    ask: (request: Asked) => setAsked({ ...request, text }),
  };
}
