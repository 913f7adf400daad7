// The npm packages that are measured, and what each needs to compile from the source that it ships.
// `keep` names files beside `src/`; `needs` names dependencies beyond the package's own, and `needsOnly` in their place.
// `mapped` takes the source out of the source maps under `in`, from the folder `root` on.
// `lit` marks code that is built on Lit.
// `fields` lists the field semantics that are measured, if not both: a framework's code works under its own only.

const node = { "@types/node": "22.19.1" };
const commonjs = { module: "node16", moduleResolution: "node16" };

/** All figures of speed come from these. */
export const CORPUS = [
  { name: "rxjs", spec: "rxjs@7.8.2", options: commonjs },
  {
    name: "mongodb",
    spec: "mongodb@7.10.1",
    needs: { ...node, "mongodb-client-encryption": "7.2.0" },
    options: { ...commonjs, lib: ["es2023", "esnext.disposable"], types: ["node"], useUnknownInCatchVariables: false },
  },
  {
    name: "xterm",
    spec: "@xterm/xterm@6.0.0",
    keep: ["typings"],
    needs: node,
    options: {
      experimentalDecorators: true,
      lib: ["es2021", "dom"],
      types: ["node"],
      useUnknownInCatchVariables: false,
      paths: { "browser/*": ["./src/browser/*"], "common/*": ["./src/common/*"], "vs/*": ["./src/vs/*"] },
    },
  },
  {
    name: "hls",
    spec: "hls.js@1.7.5",
    needs: {
      "@svta/cml-cmcd": "2.4.0",
      "@svta/cml-id3": "1.0.6",
      "@svta/cml-structured-field-values": "1.1.3",
      "@svta/cml-utils": "1.5.0",
      eventemitter3: "5.0.4",
      "url-toolkit": "2.2.5",
    },
    options: { strict: false, strictNullChecks: true },
  },
  {
    name: "chevrotain",
    spec: "chevrotain@11.2.0",
    needs: { ...node, "@types/lodash-es": "4.17.12" },
    options: { ...commonjs, types: ["node"], strict: false, strictNullChecks: true, noImplicitAny: true },
  },
  { name: "deck", spec: "@deck.gl/core@9.4.2", options: { noImplicitAny: false, useUnknownInCatchVariables: false } },
  { name: "luma", spec: "@luma.gl/core@9.4.2", options: { noImplicitAny: false, useUnknownInCatchVariables: false } },
];

/** Chosen for shipping class-heavy TypeScript source. */
export const FURTHER = [
  { name: "query-core", spec: "@tanstack/query-core@5.108.9", needs: node, options: { types: ["node"] } },
  { name: "mobx", spec: "mobx@7.1.8", needs: node, options: { types: ["node"], noImplicitAny: false, noImplicitThis: false } },
  { name: "lumino", spec: "@lumino/widgets@2.11.0" },
  { name: "prosemirror", spec: "prosemirror-view@1.44.4" },
  {
    name: "maplibre",
    spec: "maplibre-gl@6.22.0",
    needs: node,
    options: { strict: false, types: ["node"], rewriteRelativeImportExtensions: true },
  },
  { name: "langium", spec: "langium@4.4.0", needs: node, options: { ...commonjs, types: ["node"] } },
  { name: "puppeteer", spec: "puppeteer-core@24.43.1", needs: node, options: { types: ["node"] } },
  { name: "livekit", spec: "livekit-client@2.25.0", needs: node, options: { types: ["node"] } },
  { name: "grpc", spec: "@grpc/grpc-js@1.14.7", keep: ["proto"], needs: node, options: { ...commonjs, types: ["node"] } },
  { name: "ethers", spec: "ethers@6.17.0", source: "src.ts", options: { ...commonjs, types: ["node"] } },
  {
    name: "matrix",
    spec: "matrix-js-sdk@37.5.0",
    needs: node,
    options: { types: ["node"], rewriteRelativeImportExtensions: true },
  },
  {
    name: "model-viewer",
    spec: "@google/model-viewer@4.4.0",
    needs: { three: "0.183.0", "@types/three": "0.183.0" },
    options: { experimentalDecorators: true },
  },
  { name: "fabric", spec: "fabric@6.7.1", needsOnly: {} },
  { name: "x6", spec: "@antv/x6@2.18.1", options: { experimentalDecorators: true, strictPropertyInitialization: false } },
  { name: "zrender", spec: "zrender@5.6.1", options: { strict: false } },
  { name: "openai", spec: "openai@5.23.2" },
  {
    name: "sprotty",
    spec: "sprotty@1.4.0",
    options: { experimentalDecorators: true, strictPropertyInitialization: false, jsx: "react" },
  },
  {
    name: "theia",
    spec: "@theia/core@1.64.0",
    needsOnly: { ...node, inversify: "6.2.2", "@lumino/widgets": "2.7.1", "@types/react": "18.3.12", "vscode-uri": "2.1.2" },
    options: { ...commonjs, experimentalDecorators: true, strictPropertyInitialization: false, jsx: "react", types: ["node"] },
  },
  {
    name: "tldraw",
    spec: "@tldraw/editor@3.15.0",
    needsOnly: { eventemitter3: "4.0.7", "@types/react": "18.3.12" },
    options: { jsx: "react-jsx" },
  },
];

const legacyDecorators = { experimentalDecorators: true, strictPropertyInitialization: false };
const angular = (version, ...more) => ({
  ...Object.fromEntries(
    ["common", "compiler", "core", "forms", "platform-browser", "router"].map((name) => [`@angular/${name}`, version]),
  ),
  ...Object.assign({ rxjs: "7.8.2" }, ...more),
});
const ngrx = (version) => Object.fromEntries(["store", "effects", "router-store"].map((name) => [`@ngrx/${name}`, version]));

export const LIT = [
  {
    name: "blocksuite",
    spec: "@blocksuite/blocks@0.19.5",
    lit: true,
    fields: ["define"],
    options: { useDefineForClassFields: true },
  },
  {
    name: "material",
    spec: "@material/web@2.5.0",
    lit: true,
    mapped: { in: ".", root: "package" },
    needs: { lit: "3.3.3" },
    fields: ["set"],
    options: legacyDecorators,
  },
];

export const ANGULAR = [
  {
    name: "vendure",
    spec: "@vendure/admin-ui@3.7.3",
    mapped: { in: "fesm2022", root: "src/lib" },
    fields: ["set"],
    options: { ...legacyDecorators, noImplicitAny: false, paths: { "@vendure/admin-ui/*": ["./src/*/src/public_api.ts"] } },
  },
  {
    name: "geonetwork",
    spec: "geonetwork-ui@2.7.4",
    needsOnly: angular("19.2.15", ngrx("19.2.1"), {
      "@angular/cdk": "19.2.19",
      "@angular/material": "19.2.19",
      "@ngx-translate/core": "16.0.4",
      "@ng-icons/core": "29.10.0",
      ol: "8.2.0",
    }),
    fields: ["set"],
    options: { ...legacyDecorators, strict: false },
  },
];

const alfresco = angular("20.3.25", {
  "@alfresco/adf-core": "9.0.0",
  "@alfresco/adf-extensions": "9.0.0",
  "@alfresco/js-api": "10.0.0",
  "@angular/cdk": "20.2.14",
  "@angular/material": "20.2.14",
  "@ngx-translate/core": "17.0.0",
});

/** Not for tuning: a figure from these says how the analysis does on code that it was not fitted to. */
export const ASIDE = [
  {
    name: "pi-web-ui",
    spec: "@mariozechner/pi-web-ui@0.73.1",
    lit: true,
    needsOnly: { lit: "3.3.3", "@mariozechner/mini-lit": "0.2.0" },
    fields: ["set"],
    options: legacyDecorators,
  },
  {
    name: "a2ui",
    spec: "@a2ui/lit@0.11.0",
    lit: true,
    mapped: { in: "src", root: "src" },
    fields: ["define"],
    options: { useDefineForClassFields: true },
  },
  {
    name: "adf",
    spec: "@alfresco/adf-content-services@9.0.0",
    mapped: { in: "fesm2022", root: "content-services/src" },
    needs: alfresco,
    fields: ["set"],
    options: { ...legacyDecorators, strict: false },
  },
  {
    name: "aca",
    spec: "@alfresco/aca-content@8.0.0",
    mapped: { in: "fesm2022", root: "aca-content" },
    needs: { ...alfresco, ...ngrx("20.1.0"), "@alfresco/aca-shared": "8.0.0", "@alfresco/adf-content-services": "9.0.0" },
    fields: ["set"],
    options: { ...legacyDecorators, strict: false },
  },
  { name: "notebook", spec: "@jupyterlab/notebook@4.6.6", fields: ["set"], options: { jsx: "react", strict: false } },
  { name: "slickgrid", spec: "@slickgrid-universal/common@10.6.0", fields: ["set"] },
];

export const SETS = { corpus: CORPUS, further: FURTHER, lit: LIT, angular: ANGULAR, aside: ASIDE };
export const ALL_PACKAGES = Object.values(SETS).flat();

export function compilerConfig({ options, keep = [] }) {
  return {
    compilerOptions: {
      target: "es2022",
      module: "esnext",
      moduleResolution: "bundler",
      lib: ["esnext", "dom"],
      types: [],
      strict: true,
      skipLibCheck: true,
      useDefineForClassFields: false,
      sourceMap: true,
      rootDir: "src",
      outDir: "out",
      ...options,
    },
    include: ["src", ...keep],
    exclude: [
      "**/*.test.ts",
      "**/*.test.tsx",
      "**/*.spec.ts",
      "**/*.spec.tsx",
      "**/*.test-d.ts",
      "**/*.bench.ts",
      "**/test",
      "**/_tests",
    ],
  };
}
