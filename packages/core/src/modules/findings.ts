// 990006 across modules: reads that come too soon because of the order in which an import cycle loads.
import type * as TS from "typescript";
import { groupBy } from "../analysis/order.ts";
import type { Compiler, Finding } from "../api.ts";
import { cached } from "../context.ts";
import { hopsAlong } from "../decorators/paths.ts";
import { createFinding } from "../diagnostics/finding.ts";
import { hop, locate, pathText } from "../diagnostics/paths.ts";
import type { World } from "../interpreter/machine.ts";
import { DISK } from "../libraries/file-system.ts";
import { nameOfMember } from "../model/classes.ts";
import { LoadFaults, type LoadFault } from "./faults.ts";
import { relativePath } from "./file-names.ts";
import { ModuleGraph, type Cycle, type Module } from "./graph.ts";
import type { MODULE_MESSAGES } from "./messages.ts";
import { ProgramView } from "./program.ts";

export class LoadFindings {
  private readonly world: World;
  private readonly program: ProgramView;
  private readonly byCycle = new Map<Cycle, ReadonlyMap<TS.SourceFile, readonly Finding[]>>();
  private graph: ModuleGraph | undefined;
  private faults: LoadFaults | undefined;

  constructor(world: World) {
    this.world = world;
    this.program = new ProgramView(world.context);
  }

  /** A finding stands in the module whose top-level code fails. */
  in(file: TS.SourceFile): readonly Finding[] {
    const { loading } = this.world.context.settings;
    if (loading?.isSound(file)) return [];
    const findings = this.simulate(file);
    if (findings.length === 0) loading?.foundSound(file);
    return findings;
  }

  private simulate(file: TS.SourceFile): readonly Finding[] {
    const { world, program } = this;
    const graph = (this.graph ??= new ModuleGraph(world.context, program));
    const module = graph.modules.get(file);
    const cycle = module && graph.cycleOf(module);
    if (!cycle) return [];
    const byFile = cached(this.byCycle, cycle, () => {
      const files = world.context.settings.libraryFileSystem ?? DISK;
      const faults = (this.faults ??= new LoadFaults(world, program, graph, files.readFile));
      const findings = faults.of(cycle).map((fault) => findingOf(world.context.ts, faults.entries.root, fault));
      return groupBy(findings, (finding) => finding.file);
    });
    return byFile.get(file) ?? [];
  }
}

function findingOf(ts: Compiler, root: string, fault: LoadFault): Finding {
  const { read, module, need, entry, chain, wrongWayIn } = fault;
  const { declaration, home } = read.binding;
  const nameOf = ({ file }: Module): string => relativePath(root, file.fileName);
  const target = read.node.getText();
  const reader = readerAt(ts, read.origin) ?? nameOf(module);

  const hops = [...hopsAlong(read.callPath), hop(read.node, target, "'{label}' is used here.")];
  const imports = chain.map(({ specifier, to }) => hop(specifier, nameOf(to), "{label} starts to load here."));
  const declared = hop((declaration as TS.NamedDeclaration).name ?? declaration, target, "'{label}' is declared here.");

  const isOpen = (other: Module): boolean => other === entry || chain.some(({ to }) => to === other);
  const isDirect = read.node.getSourceFile() === module.file;
  let name: keyof typeof MODULE_MESSAGES;
  if (!isOpen(home) && isDirect && read.binding.route.length > 1) name = "takenFromBarrel";
  else if (!isOpen(home) && need.module === home) name = "moduleNotReached";
  else if (read.metadata) name = "metadataTooSoon";
  else name = wrongWayIn && !ts.isCallExpression(wrongWayIn.node) ? "cycleEnteredWrongly" : "moduleWaits";

  const blanks = {
    reader,
    target,
    path: pathText(reader, hops),
    chain: pathText(nameOf(entry), imports),
    file: nameOf(module),
    home: nameOf(need.module),
    origin: nameOf(home),
    importer: wrongWayIn ? nameOf(wrongWayIn.from) : "",
    first: wrongWayIn ? nameOf(wrongWayIn.to) : "",
  };
  return createFinding(name, locate(read.origin), false, blanks, [...hops, declared, ...imports]);
}

/** The member, class or variable that the top-level code at a node belongs to. */
function readerAt(ts: Compiler, node: TS.Node): string | undefined {
  const holder = ts.findAncestor(node, (outer): outer is TS.NamedDeclaration => {
    const isDeclaration = ts.isClassElement(outer) || ts.isClassLike(outer) || ts.isVariableDeclaration(outer);
    return isDeclaration && outer.name !== undefined;
  });
  return holder && nameOfMember(ts, holder.name as TS.PropertyName).replace(/\s+/g, " ");
}
