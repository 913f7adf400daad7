// One process of TypeScript 7, and the requests that its API defines.
import fs from "node:fs";
import module from "node:module";
import path from "node:path";
import url from "node:url";
import type { AsyncTransport, AsyncTransportResponse } from "typescript-7/async/transport";
import type { APIMethodInfo } from "typescript-7/proto";
import { Channel } from "./channel.ts";
import { loadSyntax, type Syntax } from "./syntax.ts";
import { Unsupported } from "./unsupported.ts";

export type Method = keyof APIMethodInfo;
export type Params<M extends Method> = APIMethodInfo[M]["params"];
export type Result<M extends Method> = APIMethodInfo[M]["result"];

export interface Installation {
  readonly version: string;
  /** The package's folder. */
  readonly directory: string;
}

/** The requests and the trees may differ in any other release, and nothing would say so. */
const TESTED_RELEASE = /^7\.1\.\d+$/;

/** How a tree's JSON begins. Base64 follows, up to `"}`. */
const TREE_START = '{"data":"';

export class Server {
  readonly isCaseSensitive: boolean;
  private readonly channel: Channel;
  private readonly require: NodeJS.Require;
  private loaded: Syntax | undefined;

  constructor({ version, directory }: Installation, env: NodeJS.ProcessEnv = {}) {
    if (!TESTED_RELEASE.test(version)) throw new Unsupported(`The trees of TypeScript ${version} are untested.`);
    if (process.platform === "win32") throw new Unsupported("Windows has no blocking reads from a child's output.");
    this.require = module.createRequire(path.join(directory, "package.json"));
    const executable: string = this.require("./lib/getExePath.js").default({ fs, module, path, url });
    this.isCaseSensitive = !fs.existsSync(path.join(directory, "PACKAGE.JSON"));
    const args = ["--api", "--async", "--cwd", process.cwd(), `--useCaseSensitiveFileNames=${this.isCaseSensitive}`];
    this.channel = new Channel(executable, args, { ...env, ...process.env });
  }

  get isRunning(): boolean {
    return this.channel.isOpen;
  }

  /** Loaded on first use, which is best made while the process has work. */
  get syntax(): Syntax {
    return (this.loaded ??= loadSyntax(this.require));
  }

  /** Sends a request now. The function waits for its result, and may be called once. */
  start<M extends Method>(method: M, params: Params<M>): () => Result<M> {
    const id = this.channel.send(method, JSON.stringify(params));
    return () => JSON.parse(this.channel.wait(id).toString());
  }

  ask<M extends Method>(method: M, params: Params<M>): Result<M> {
    return this.start(method, params)();
  }

  /** Many requests for the price of one. */
  startAll<M extends Exclude<Method, "batchRequests">>(method: M, all: readonly Params<M>[]): () => Result<M>[] {
    const batch = this.start("batchRequests", { requests: all.map((params) => ({ method, params })) });
    return () => {
      const { responses, continuationToken } = batch();
      const failure = continuationToken ? "The answer has several pages." : responses.find(({ error }) => error)?.error;
      if (failure) throw new Unsupported(failure);
      return responses.map(({ result }) => result as Result<M>);
    };
  }

  /** As `start`, for the bytes of a syntax tree. */
  startTree<M extends "getSourceFile" | "createSourceFile">(method: M, params: Params<M>): () => Buffer {
    const id = this.channel.send(method, JSON.stringify(params));
    return () => {
      const json = this.channel.wait(id);
      if (json.toString("latin1", 0, TREE_START.length) !== TREE_START) throw new Unsupported(`${method} gave no tree.`);
      return Buffer.from(json.toString("latin1", TREE_START.length, json.length - 2), "base64");
    };
  }

  /** For a request whose result, or failure, is of no interest. */
  tell<M extends Method>(method: M, params: Params<M>): void {
    try {
      this.channel.ignore(this.channel.send(method, JSON.stringify(params)));
    } catch {
      // The process is gone, and has no use for it.
    }
  }

  /** Lets the package's own `API` share this process, and so its programs. */
  get transport(): AsyncTransport {
    const { channel } = this;
    const request = async (method: string, payload: string): Promise<string> =>
      (await channel.promise(channel.send(method, payload || "null"))).toString();
    const sized = <T>(value: T): AsyncTransportResponse<T> => ({ value, bytesSent: 0, bytesReceived: 0 });
    return {
      request: async (method, payload) => sized(await request(method, payload)),
      requestBinary: async (method, payload) =>
        sized(Buffer.from(JSON.parse(await request(method, Buffer.from(payload).toString()))?.data ?? "", "base64")),
      close: () => this.close(),
    };
  }

  close(): void {
    this.channel.close();
  }
}
