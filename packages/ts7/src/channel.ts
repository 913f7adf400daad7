// JSON-RPC with the compiler's process. The analysis waits for its answers without returning to the event loop, while
// requests sent earlier, such as the type check, go on in that process. The package's own clients do only one or the other.
import { spawn, type ChildProcess } from "node:child_process";
import fs from "node:fs";
import type { Socket } from "node:net";
import { Unsupported } from "./unsupported.ts";

/** The JSON of a result. */
type Answer = Buffer | Error;

interface Pipe extends Socket {
  readonly _handle?: { readonly fd: number; setBlocking(isBlocking: boolean): number };
}

const CHUNK_BYTES = 2 ** 16;
const RESULT_START = /^\{"jsonrpc":"2\.0","id":(\d+),"result":/;

export class Channel {
  private readonly child: ChildProcess;
  private readonly output: Pipe;
  private readonly answers = new Map<number, Answer>();
  private readonly listeners = new Map<number, (answer: Answer) => void>();
  private readonly ignored = new Set<number>();
  private readonly chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  private header = "";
  private body: Buffer | undefined;
  private filled = 0;
  private lastId = 0;
  private failure: Error | undefined;

  constructor(executable: string, args: readonly string[], env: NodeJS.ProcessEnv) {
    this.child = spawn(executable, args, { env, stdio: ["pipe", "pipe", "inherit"] });
    this.child.on("error", (error) => this.fail(error.message));
    const input = this.child.stdin as Pipe;
    this.output = this.child.stdout as Pipe;
    if (this.child.pid === undefined || !(input._handle!.fd >= 0)) {
      this.close();
      throw new Unsupported(`Cannot talk to ${executable}.`);
    }
    input._handle!.setBlocking(true);
    this.output.on("data", (bytes: Buffer) => this.receive(bytes));
    this.output.on("error", (error) => this.fail(error.message));
    this.output.on("close", () => this.fail("it has ended"));
    // The process ends by itself when ours does, since its input closes.
    for (const handle of [this.child, input, this.output]) handle.unref();
  }

  get isOpen(): boolean {
    return !this.failure;
  }

  /** Returns the request's id. `params` is JSON. */
  send(method: string, params: string): number {
    if (this.failure) throw this.failure;
    const body = `{"jsonrpc":"2.0","id":${++this.lastId},"method":"${method}","params":${params}}`;
    const bytes = Buffer.from(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
    const { fd } = (this.child.stdin as Pipe)._handle!;
    for (let written = 0; written < bytes.length;) written += fs.writeSync(fd, bytes, written);
    return this.lastId;
  }

  /** Blocks the thread. */
  wait(id: number): Buffer {
    const handle = this.output._handle;
    // The event loop reads the same pipe, and must not block on it.
    handle?.setBlocking(true);
    try {
      while (!this.answers.has(id) && !this.failure) this.read(handle!.fd);
    } finally {
      this.output._handle?.setBlocking(false);
    }
    const answer = this.answers.get(id) ?? this.failure!;
    this.answers.delete(id);
    if (answer instanceof Error) throw answer;
    return answer;
  }

  /** For a request that has just been sent. */
  promise(id: number): Promise<Buffer> {
    this.output.ref();
    return new Promise((resolve, reject) =>
      this.listeners.set(id, (answer) => (answer instanceof Error ? reject(answer) : resolve(answer))),
    );
  }

  ignore(id: number): void {
    this.ignored.add(id);
  }

  close(): void {
    this.fail("it was closed");
    if (this.child.pid !== undefined) this.child.kill("SIGKILL");
    this.child.stdin?.destroy();
    this.child.stdout?.destroy();
  }

  private read(fd: number): void {
    const { body, filled, chunk } = this;
    let count: number;
    try {
      count = body ? fs.readSync(fd, body, filled, body.length - filled, null) : fs.readSync(fd, chunk);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "EINTR") return;
      throw error;
    }
    if (count === 0) this.fail("it has ended");
    else if (body) this.advance(count);
    else this.receive(chunk.subarray(0, count));
  }

  private receive(bytes: Buffer): void {
    for (let at = 0; at < bytes.length;) {
      if (this.body) {
        const count = bytes.copy(this.body, this.filled, at);
        at += count;
        this.advance(count);
        continue;
      }
      const lineEnd = bytes.indexOf(10, at) + 1 || bytes.length;
      this.header += bytes.toString("latin1", at, lineEnd);
      at = lineEnd;
      if (!this.header.endsWith("\r\n\r\n")) continue;
      const length = /Content-Length: (\d+)/.exec(this.header)?.[1];
      if (!length) return this.fail("its answer has no length");
      this.body = Buffer.allocUnsafe(Number(length));
      this.header = "";
    }
  }

  private advance(count: number): void {
    const body = this.body!;
    if ((this.filled += count) < body.length) return;
    this.body = undefined;
    this.filled = 0;
    // A result can be megabytes long, so it is left to its reader to parse.
    const start = RESULT_START.exec(body.toString("latin1", 0, 64));
    if (start) return this.deliver(Number(start[1]), body.subarray(start[0].length, -1));
    const { id, result = null, error } = JSON.parse(body.toString());
    this.deliver(id, error ? new Error(error.message) : Buffer.from(JSON.stringify(result)));
  }

  private deliver(id: number, answer: Answer): void {
    if (this.ignored.delete(id)) return;
    const listener = this.listeners.get(id);
    if (!listener) return void this.answers.set(id, answer);
    this.listeners.delete(id);
    if (this.listeners.size === 0) this.output.unref();
    listener(answer);
  }

  private fail(cause: string): void {
    this.failure ??= new Error(`The process of TypeScript 7 does not answer: ${cause}.`);
    for (const id of this.listeners.keys()) this.deliver(id, this.failure);
  }
}
