// A window of the real VS Code on a project, and what a user does and sees in it.
import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, onTestFinished, vi } from "vitest";
import { freePort } from "../app.ts";
import { codeServer, findChromium, installExtensions } from "./tools.ts";

const PATIENCE = 180_000;

const SETTINGS = {
  "telemetry.telemetryLevel": "off",
  "extensions.autoCheckUpdates": false,
  "extensions.autoUpdate": false,
  "workbench.enableExperiments": false,
  "js/ts.tsserver.automaticTypeAcquisition.enabled": false,
  "typescript.disableAutomaticTypeAcquisition": true,
  "json.schemaDownload.enable": false,
  "npm.fetchOnlinePackageInfo": false,
  "chat.disableAIFeatures": true,
  "git.enabled": false,
  "security.workspace.trust.startupPrompt": "never",
  "files.autoSave": "off",
  "workbench.editor.enablePreview": false,
  "workbench.startupEditor": "none",
  "workbench.colorTheme": "Default Light Modern",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "editor.minimap.enabled": false,
  // Nothing may pop up by itself, or change what is typed.
  "editor.hover.delay": 10_000,
  "editor.quickSuggestions": { other: "off" },
  "editor.suggestOnTriggerCharacters": false,
};

/** Repeats `check` until it passes. */
export const until = (check) => vi.waitFor(check, { timeout: PATIENCE, interval: 200 });

const makeHome = () => fs.mkdtempSync(path.join(os.tmpdir(), "fieldwise-vscode-"));
const remove = (folder) => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 10 });

/** Returns the function that opens a window, which closes when its test ends. */
export function useVsCode() {
  let home, extensions, browser;
  beforeAll(async () => {
    home = makeHome();
    extensions = installExtensions(home);
    browser = await chromium.launch({
      executablePath: findChromium(),
      args: ["--disable-gpu", "--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
    });
  });
  afterAll(async () => {
    await browser?.close();
    remove(home);
  });

  return async (project, file, { trusted = true } = {}) => {
    const { origin, password } = await startServer(extensions, trusted);
    const page = await browser.newPage({ viewport: { width: 1100, height: 900 } });
    onTestFinished(async ({ task }) => {
      if (task.result.state === "fail") await page.screenshot({ path: screenshotPath(`failed ${task.name}`) });
      await page.context().close();
    });
    page.setDefaultTimeout(PATIENCE);
    await page.request.post(`${origin}/login`, { form: { password }, maxRedirects: 0 });
    const payload = JSON.stringify([["openFile", `vscode-remote://${new URL(origin).host}${project.path(file)}`]]);
    await page.goto(`${origin}/?${new URLSearchParams({ folder: project.dir, payload })}`);
    await page.locator(".editor-instance .view-line").first().waitFor();
    return windowOf(page);
  };
}

async function startServer(extensions, trusted) {
  const home = makeHome();
  fs.mkdirSync(path.join(home, "data/User"), { recursive: true });
  fs.writeFileSync(path.join(home, "data/User/settings.json"), JSON.stringify(SETTINGS));
  const address = `127.0.0.1:${await freePort()}`;
  const flags = ["--bind-addr", address, "--disable-proxy", ...(trusted ? ["--disable-workspace-trust"] : [])];
  const { command, args, env } = codeServer(home, extensions, ...flags);
  const password = randomUUID();
  const child = spawn(command, args, { env: { ...env, PASSWORD: password }, detached: true, stdio: "ignore" });
  const exited = once(child, "exit");
  onTestFinished(async () => {
    if (child.exitCode === null) process.kill(-child.pid, "SIGKILL");
    await exited;
    remove(home);
  });
  await until(() => fetch(`http://${address}/healthz`));
  return { origin: `http://${address}`, password };
}

const screenshotPath = (name) => path.join(import.meta.dirname, "out", `${name.replace(/\W+/g, "-")}.png`);

function windowOf(page) {
  const SOON = { timeout: 5000 };
  const texts = async (selector) =>
    (await page.locator(selector).allInnerTexts()).map((text) => text.replace(/\s+/g, " ").trim());

  /** Takes the entry of the quick-open box that has `label`. Each try starts afresh, since a key may come too early. */
  async function pick(query, label) {
    const entry = page.locator(".quick-input-list .monaco-list-row").filter({ hasText: label }).first();
    await until(async () => {
      await page.keyboard.press("Escape");
      await page.keyboard.press("F1");
      await page.locator(".quick-input-box input").fill(query, SOON);
      await entry.click(SOON);
    });
  }

  const window = {
    page,
    command: (name) => pick(`>${name}`, name),
    async open(name) {
      await pick(name, name);
      await page.locator(`.editor-instance .monaco-editor[data-uri$="/${name}"] .view-line`).first().waitFor();
    },
    /** Puts the cursor at a line and column, from 1. */
    goTo: (line, column) => pick(`:${line}:${column}`, `line ${line}`),
    /** As displayed, with the inlay hints, and with runs of blanks as one. */
    async lines() {
      const shown = await page
        .locator(".editor-instance .view-line")
        .evaluateAll((lines) => lines.sort((a, b) => a.offsetTop - b.offsetTop).map((line) => line.textContent));
      return shown.map((line) => line.replace(/[\s\u200a-\u200c]+/g, " ").trim());
    },
    /** The codes in the Problems panel, which must be open. */
    async problems() {
      return (await texts(".markers-panel .marker-code"))
        .filter(Boolean)
        .map((code) => Number(/\d+/.exec(code)[0]))
        .sort((a, b) => a - b);
    },
    notifications: () => texts(".notification-list-item-message"),
    async hover() {
      await window.command("Show or Focus Hover");
      const hover = page.locator(".monaco-resizable-hover .monaco-hover-content");
      await hover.getByText("fieldwise:").first().waitFor(SOON);
      return hover.innerText();
    },
    /** Opens the menu at the cursor, and returns its entries. */
    async quickFixes() {
      await window.command("Quick Fix...");
      await page.locator(".action-widget .monaco-list-row.action").first().waitFor(SOON);
      return texts(".action-widget .monaco-list-row.action .title");
    },
    /** To stacks/vscode/out. */
    screenshot: (name, clip) => page.screenshot({ path: screenshotPath(name), clip }),
  };
  return window;
}
