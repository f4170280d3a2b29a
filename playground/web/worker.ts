// Runs the core, one request at a time. core/host.h is the other side of `host`.
import type { instance } from "@viz-js/viz";
import type { FromWorker, ToWorker } from "./protocol";

// Defined in a worker that draws, by the script before this one.
declare const Viz: { instance: typeof instance } | undefined;

interface Core {
  memory: WebAssembly.Memory;
  _initialize(): void;
  serve(size: number): void;
}

let core: Core;
let graphviz: Awaited<ReturnType<typeof instance>> | undefined;
let ready = new Uint8Array();
let reply: object;

const bytesAt = (address: number, size: number) => new Uint8Array(core.memory.buffer, address, size);
const textAt = (address: number, size: number) => new TextDecoder().decode(bytesAt(address, size));

function offer(text: string): number {
  ready = new TextEncoder().encode(text);
  return ready.length;
}

const host = {
  take(address: number) {
    bytesAt(address, ready.length).set(ready);
  },
  draw(address: number, size: number) {
    const result = graphviz?.render(textAt(address, size), { format: "svg" });
    const svg = result?.output;
    return offer(svg?.slice(svg.indexOf("<svg")) ?? result?.errors[0]?.message ?? "not loaded");
  },
  reply(address: number, size: number) {
    Object.assign(reply, JSON.parse(textAt(address, size)));
  },
  attach(address: number, size: number) {
    Object.assign(reply, { attachment: bytesAt(address, size).slice().buffer });
  },
};

// The C library would call these only to say why it aborts.
const ENOSYS = 52;
const wasi = new Proxy({}, { get: () => () => ENOSYS });

async function start(module: ArrayBuffer): Promise<FromWorker> {
  const loading = WebAssembly.instantiate(module, { host, wasi_snapshot_preview1: wasi });
  if (typeof Viz !== "undefined") graphviz = await Viz.instance();
  core = (await loading).instance.exports as unknown as Core;
  core._initialize();
  return "ready";
}

// JSON would write half of a surrogate pair as an escape that is no character.
const wellFormed = (_: string, value: unknown) =>
  typeof value === "string" ? value.replace(/\p{Surrogate}/gu, "\uFFFD") : value;

function serve(request: object): FromWorker {
  reply = {};
  core.serve(offer(JSON.stringify(request, wellFormed)));
  return reply as FromWorker;
}

self.onmessage = async ({ data }: MessageEvent<ToWorker>) => {
  try {
    self.postMessage("core" in data ? await start(data.core) : serve(data.request));
  } catch (error) {
    const cause = "core" in data
      ? "This browser cannot run the playground."
      : "The work stopped, most likely for lack of memory. The spl command has more.";
    self.postMessage({ failure: `${cause} (${String(error)})`, isFatal: true } satisfies FromWorker);
  }
};
