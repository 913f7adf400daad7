export const OVERVIEW = `Usage: fieldwise <command> [flags]

Makes \`this\` in field initializers safe.

Commands:
  check      report fields that are read before they are initialized
  explain    show how a class is constructed, or what the plugin changes
  fix        apply the safe fixes across the project
  build      compile with the plugin, on TypeScript 5.9, 6.0 or 7, without patching it
  init       add the plugin to tsconfig.json and print the next steps
  doctor     say whether fieldwise is set up in each tool that compiles TypeScript here
  lsp        run the language server, for an editor on TypeScript 7

Flags:
  -h, --help       this text; after a command, that command's flags
  -v, --version    the version of fieldwise

Exit codes: 0 clean, 1 errors found, 2 could not run.`;

const PROJECT = "  -p, --project <path>    a tsconfig file or its folder; by default the nearest tsconfig.json";

const ANALYSIS = `${PROJECT}
  --order <order>         split, minimal or native, in place of the tsconfig entry's
  --policy <policy>       lexical, early-only, lexical-or-early or graph; in place of native, implies --order split`;

export const COMMAND_HELP = {
  check: `Usage: fieldwise check [file or folder]... [flags]

Reports fieldwise's diagnostics, without a type check: of the whole project, or of the files named. In a project that has
not adopted the plugin, it reports what is wrong today (--order native).

Flags:
${ANALYSIS}
  --format <format>       text (default), json, github or sarif
  --max-warnings <n>      exit 1 if there are more than n warnings`,

  explain: `Usage: fieldwise explain [class, file or folder]... [flags]

Shows what \`new\` does, step by step across the hierarchy, and which fields depend on which. With no argument, it
covers every class that has a field.

Flags:
${ANALYSIS}
  --changes               list what the plugin mends and what behaves differently, and count what possibly does
  --all                   with --changes, list the possible differences too
  --format <format>       text (default), json or mermaid`,

  fix: `Usage: fieldwise fix [flags]

Applies the editor's safe fixes across the project, then reports what is left.

Flags:
${ANALYSIS}
  --keep-behavior         instead, add @afterSuper wherever the split changes working code (990011)
  --dry-run               print a diff and write nothing`,

  build: `Usage: fieldwise build [-p <path>] [compiler flags]
       fieldwise build -b [project]... [build flags]

Compiles the project with the plugin, by the project's own TypeScript. It takes tsc's flags, and refuses by name any
that it cannot honour.

Common flags:
${PROJECT}
  -b, --build             build the referenced projects too; takes --force, --verbose and --stopBuildOnErrors
  -w, --watch             build again when a file changes
  --noEmit                check only
  --outDir <folder>       like any other compiler option, overrides the tsconfig's`,

  init: `Usage: fieldwise init [flags]

Adds the plugin's entry to the tsconfig, keeping its comments, and prints the next steps for each tool that compiles
TypeScript here. Then it counts the classes that are mended, that behave differently and that possibly do.

Flags:
${PROJECT}
  --order <order>         split, minimal or native, to write into the entry
  --dry-run               print a diff and write nothing`,

  doctor: `Usage: fieldwise doctor [flags]

Lists each tool that compiles TypeScript in the project, says whether fieldwise is set up in it, and prints the missing
steps. Exits 1 if there is one.

Flags:
${PROJECT}
  --skip <names>          tools or scripts, with commas between, that run none of your classes`,

  lsp: `Usage: fieldwise lsp [flags]

Runs the language server on standard input and output: diagnostics, quick fixes, hover and inlay hints, beside
TypeScript 7's own server. An editor starts it; see docs/editor.md.

Flags:
  --with-typescript       also run the project's TypeScript 7 server, and drop its errors that fieldwise mends
  --stdio                 accepted, since editors pass it; there is no other transport`,
} as const;

export type CommandName = keyof typeof COMMAND_HELP;
