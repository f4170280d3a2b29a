// A worker that answers the latest question. Asking again, or cancelling, abandons the one before.
import { byId } from "./dom";
import type { Failure, Fields, FromWorker, Question, Replies, ToWorker } from "./protocol";

// Waiting for a short job to end is quicker than starting a new worker.
const PATIENCE_MS = 400;

interface Job {
  request: Fields;
  settle(reply: unknown): void;
}

const unpacked = new Map<string, Promise<ArrayBuffer>>();

// The page carries its large parts as gzip in base 64.
function unpack(id: string): Promise<ArrayBuffer> {
  let part = unpacked.get(id);
  if (!part) {
    const text = atob(byId(id).textContent);
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
    const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
    part = new Response(stream).arrayBuffer();
    unpacked.set(id, part);
  }
  return part;
}

export class Lane {
  private script?: Promise<string>;
  private worker?: Worker;
  private phase: "stopped" | "starting" | "idle" | "working" = "stopped";
  private wanted?: Job;
  private running?: Job;
  private startedAt = 0;
  private timer?: number;

  constructor(private readonly draws: boolean) {}

  // Gives undefined if the question was abandoned.
  ask<Q extends Question>(question: Q, fields: Fields): Promise<Replies[Q] | Failure | undefined> {
    this.cancel();
    return new Promise((settle) => {
      this.wanted = { request: { ...fields, question }, settle };
      this.proceed();
    });
  }

  cancel(): void {
    this.wanted?.settle(undefined);
    this.wanted = undefined;
    if (this.phase !== "working") return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.stop();
      this.proceed();
    }, this.startedAt + PATIENCE_MS - performance.now());
  }

  private proceed(): void {
    if (!this.wanted) return;
    if (this.phase === "stopped") {
      this.phase = "starting";
      this.start().catch((error: unknown) => { this.fail(String(error)); });
    } else if (this.phase === "idle") {
      this.phase = "working";
      this.running = this.wanted;
      this.startedAt = performance.now();
      this.send({ request: this.running.request });
    }
  }

  private async start(): Promise<void> {
    const ids = this.draws ? ["packed-graphviz", "packed-worker"] : ["packed-worker"];
    this.script ??= Promise.all(ids.map(unpack)).then((parts) =>
      URL.createObjectURL(new Blob(parts, { type: "text/javascript" })));
    const core = unpack("packed-core");
    this.worker = new Worker(await this.script);
    this.worker.onmessage = ({ data }: MessageEvent<FromWorker>) => { this.receive(data); };
    this.worker.onerror = (event) => { this.fail(event.message); };
    this.send({ core: await core });
  }

  private send(message: ToWorker): void {
    this.worker?.postMessage(message);
  }

  private fail(cause: string): void {
    this.receive({ failure: `This browser cannot run the playground. (${cause})`, isFatal: true });
  }

  private receive(message: FromWorker): void {
    clearTimeout(this.timer);
    const job = message === "ready" ? undefined : this.running ?? this.wanted;
    job?.settle(message);
    if (job === this.wanted) this.wanted = undefined;
    this.running = undefined;
    this.phase = "idle";
    if (message !== "ready" && "isFatal" in message) this.stop();
    this.proceed();
  }

  private stop(): void {
    if (this.worker) this.worker.onmessage = null;
    this.worker?.terminate();
    this.worker = this.running = undefined;
    this.phase = "stopped";
  }
}
