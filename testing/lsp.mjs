// A client for a real language server, over standard input and output.
import { spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { locationAt, positionAt, readMessages } from "./tsserver.mjs";

const offsetAt = (text, { line, character }) => positionAt(text, { line: line + 1, offset: character + 1 });

function placeAt(text, position) {
  const { line, offset } = locationAt(text, position);
  return { line: line - 1, character: offset - 1 };
}

/** `args` go to Node. File names are relative to `dir`. */
export function startLanguageServer(dir, args) {
  const child = spawn(process.execPath, args, { cwd: dir, stdio: ["pipe", "pipe", "inherit"] });
  const exited = once(child, "exit").then(([code]) => code);
  const events = new EventEmitter();
  const pending = new Map();
  const buffers = new Map();
  const published = new Map();
  const relative = (uri) => path.relative(dir, fileURLToPath(uri)).replaceAll(path.sep, "/");
  let lastId = 0;
  // Never reused, or diagnostics that were on their way when a file was reopened would pass for those of its new text.
  let lastVersion = 0;

  function send(message) {
    const body = JSON.stringify({ jsonrpc: "2.0", ...message });
    child.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }

  readMessages(child.stdout, ({ id, method, params, result, error }) => {
    if (!method) return error ? pending.get(id).reject(new Error(error.message)) : pending.get(id).resolve(result);
    if (id !== undefined) send({ id, result: method === "workspace/configuration" ? params.items.map(() => ({})) : null });
    if (method === "textDocument/publishDiagnostics") published.set(relative(params.uri), params);
    if (method === "window/logMessage" && params.message.startsWith("fieldwise: ")) server.failures.push(params.message);
    events.emit(method, params);
  });
  exited.then((code) => pending.forEach(({ reject }) => reject(new Error(`The server exited with ${code}`))));

  const server = {
    child,
    exited,
    /** Emits each of the server's notifications and requests under its method. */
    events,
    /** What fieldwise has logged. */
    failures: [],
    uri: (file) => pathToFileURL(path.resolve(dir, file)).href,
    notify: (method, params) => send({ method, params }),
    request(method, params) {
      send({ id: ++lastId, method, params });
      return new Promise((resolve, reject) => pending.set(lastId, { resolve, reject }));
    },
    /** A request about one document. */
    ask: (method, file, params) => server.request(method, { textDocument: { uri: server.uri(file) }, ...params }),
    async initialize(capabilities = {}, rest = {}) {
      const result = await server.request("initialize", {
        processId: process.pid,
        rootUri: server.uri("."),
        capabilities,
        ...rest,
      });
      server.notify("initialized", {});
      return result;
    },
    /** With its unsaved edits. */
    text: (file) => buffers.get(file)?.text ?? fs.readFileSync(path.resolve(dir, file), "utf8"),
    open(file, text = server.text(file)) {
      const version = ++lastVersion;
      buffers.set(file, { text, version });
      published.delete(file);
      server.notify("textDocument/didOpen", {
        textDocument: { uri: server.uri(file), languageId: "typescript", version, text },
      });
    },
    close(file) {
      buffers.delete(file);
      server.notify("textDocument/didClose", { textDocument: { uri: server.uri(file) } });
    },
    /** The range where `snippet` first occurs. */
    find(file, snippet) {
      const text = server.text(file);
      const position = text.indexOf(snippet);
      if (position < 0) throw new Error(`${file} does not contain ${JSON.stringify(snippet)}`);
      return { start: placeAt(text, position), end: placeAt(text, position + snippet.length) };
    },
    whole: (file) => server.find(file, server.text(file)),
    textOf({ uri, range }) {
      const text = server.text(relative(uri));
      return text.slice(offsetAt(text, range.start), offsetAt(text, range.end));
    },
    /** Unsaved, like typing. The ranges refer to the text before any of the edits. */
    edit(file, edits) {
      if (!buffers.has(file)) server.open(file);
      const buffer = buffers.get(file);
      const lastFirst = edits
        .toSorted((a, b) => offsetAt(buffer.text, a.range.start) - offsetAt(buffer.text, b.range.start))
        .reverse();
      for (const { range, newText } of lastFirst) {
        const { text } = buffer;
        buffer.text = text.slice(0, offsetAt(text, range.start)) + newText + text.slice(offsetAt(text, range.end));
      }
      buffer.version = ++lastVersion;
      server.notify("textDocument/didChange", {
        textDocument: { uri: server.uri(file), version: buffer.version },
        contentChanges: lastFirst.map(({ range, newText }) => ({ range, text: newText })),
      });
    },
    replace: (file, snippet, newText) => server.edit(file, [{ range: server.find(file, snippet), newText }]),
    /** Takes the `edit` of a code action. */
    apply({ changes = {}, documentChanges = [] }) {
      for (const [uri, edits] of Object.entries(changes)) server.edit(relative(uri), edits);
      for (const { textDocument, edits } of documentChanges) server.edit(relative(textDocument.uri), edits);
    },
    /** The last that were pushed for a file, if any. */
    published: (file) => published.get(file)?.diagnostics,
    /** Waits until some are pushed for the present text of an open file. */
    async diagnostics(file) {
      while (published.get(file)?.version !== buffers.get(file).version) await once(events, "textDocument/publishDiagnostics");
      return published.get(file).diagnostics;
    },
    /** Resolves to the exit code. */
    async stop() {
      await server.request("shutdown");
      server.notify("exit");
      return exited;
    },
  };
  return server;
}
