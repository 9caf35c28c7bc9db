import type {
  Answer,
  Document,
  Job,
  Line,
  LinesRequest,
  Outline,
  PrintRequest,
  Run,
  RunRequest,
  Source,
  Step,
  StepRequest,
} from "./types";

/** Everything that the engine can be asked. */
interface Ops {
  open: { request: Source; reply: Document };
  derive: { request: Job; reply: Outline };
  step: { request: StepRequest; reply: Step };
  lines: { request: LinesRequest; reply: Line[] };
  shortest: { request: Source; reply: Answer };
  run: { request: RunRequest; reply: Run };
  print: { request: PrintRequest; reply: string };
}

export type Op = keyof Ops;
export type Request<O extends Op> = Ops[O]["request"];
export type Reply<O extends Op> = Ops[O]["reply"];
