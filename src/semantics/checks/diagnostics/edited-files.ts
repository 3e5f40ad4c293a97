import { basename } from "node:path";
import {
  hasSlot,
  isBaseFieldDeclaration,
  isBaseTypeDeclaration,
  isKind,
  isMemberDeclaration,
  type Node,
} from "../../../syntax/index.ts";
import { contains, type TextEdit } from "../../../text/edits.ts";
import { cached } from "../../../util/caches.ts";
import { symbolOfNode } from "../../binding/node-symbols.ts";
import { bindCref } from "../../find-references/crefs.ts";
import type { SemanticModel } from "../../model/semantic-model.ts";
import type { Solution } from "../../model/solution.ts";
import { namespaceAround } from "../../symbols/source/outline.ts";
import { isLeafMember, touchesAny, wordsOf, writtenBy } from "../edited-code.ts";
import { firstDiagnostic } from "../equivalence/facts.ts";
import type { Site, Speculation } from "../equivalence/speculation.ts";
import { type Diagnostic, diagnostic } from "../verdict.ts";
import { DeclarationChange } from "./dependents.ts";
import { NewDiagnostics } from "./new-diagnostics.ts";
import { checkStoredValues } from "./unused-fields.ts";

/** Says which parts of a file to check. A part is a member that holds no others, or the heading of a type or a namespace. */
type Selection = (part: Node) => boolean;

export function wholeFile(before: SemanticModel, after: SemanticModel, edits: readonly TextEdit[]): Speculation {
  return {
    before: { binder: before.binder, node: before.tree.root },
    after: { binder: after.binder, node: after.tree.root },
    edits,
  };
}

/** What breaks in the code that sorted edits touch, given a snapshot in which they are made. */
export function checkEditedCode(
  before: SemanticModel,
  after: SemanticModel,
  edits: readonly TextEdit[],
  keepsFieldsUsed: boolean,
): Diagnostic | undefined {
  return checkParts(before, after, edits, () => false, { keepsFieldsUsed });
}

/** The same, and what breaks in all the code that depends on a declaration or a `using` directive which they change. */
export function checkWithDependents(
  before: SemanticModel,
  after: SemanticModel,
  edits: readonly TextEdit[],
): Diagnostic | undefined {
  const [was, now] = [importsOf(before), importsOf(after)];
  const isGlobal = (text: string): boolean => text.includes(": global ");
  if (was.filter(isGlobal).join() !== now.filter(isGlobal).join())
    return diagnostic("not-proven", "a global using directive affects every file of its project");
  const change = new DeclarationChange(before, after, edits, writtenBy(edits));
  const names = change.changesBases ? Object.values(usersOf(before, change.names)).flat() : change.names;
  const heirs = usersOf(before, change.bases).types;
  const usesChange = selectionFor(change, names);
  const dependsOnChange: Selection = (part) =>
    usesChange(part) || (isBaseTypeDeclaration(part) && heirs.includes(part.identifier.value));
  const changesImports = was.join() !== now.join() || directivesOf(before) !== directivesOf(after);
  const own = checkParts(before, after, edits, changesImports ? () => true : dependsOnChange, {
    trustsUnresolved: !dropsUnresolvedImport(before, after),
  });
  if (own || change.obstacle) return own ?? change.obstacle;
  if (names.length === 0 && !changesImports) return undefined;
  const { solution } = before;
  const mentions = (path: string): boolean => {
    const text = solution.textOf(path);
    const derives = heirs.some((name) => new RegExp(`(class|record)\\s+@?${name}\\b`).test(text));
    return derives || names.some((name) => text.includes(name)) || (change.affectsCreations && /\bnew\s*\(/.test(text));
  };
  const others = names.length === 0 ? [] : (change.files ?? solution.workspace.filesEndingIn(".cs"));
  const checkOtherFile = (path: string): Diagnostic | undefined =>
    firstDiagnostic(solution.models(path), (old) => {
      const fresh = after.solution.modelIn(path, old.configuration);
      const found = checkParts(old, fresh, [], dependsOnChange) ?? checkCrefs(old, fresh);
      return found && { ...found, reason: `in ${basename(path)}, ${found.reason}` };
    });
  const known = cached(otherFiles, after.solution, () => new Map<string, Diagnostic | undefined>());
  const selection = JSON.stringify([names, heirs, change.types, change.owners, change.affectsCreations]);
  return (
    checkCrefs(before, after) ??
    firstDiagnostic(
      [...new Set(others)].filter((path) => path !== before.path && mentions(path)),
      (path) => cached(known, `${path} ${selection}`, () => checkOtherFile(path)),
    )
  );
}

/** What breaks in the other files of a snapshot. Each is checked in all its models, so the edited file's models share this. */
const otherFiles = new WeakMap<Solution, Map<string, Diagnostic | undefined>>();

function checkParts(
  before: SemanticModel,
  after: SemanticModel,
  edits: readonly TextEdit[],
  isAffected: Selection,
  { trustsUnresolved = true, keepsFieldsUsed = true }: { trustsUnresolved?: boolean; keepsFieldsUsed?: boolean } = {},
): Diagnostic | undefined {
  const diagnostics = new NewDiagnostics(wholeFile(before, after, edits), trustsUnresolved);
  const [touched, written] = [
    partsOf(before).filter((part) => touchesAny(edits, part)),
    partsOf(after).filter((part) => touchesAny(diagnostics.written, part)),
  ];
  // A member that only moves or is indented anew is as it was.
  const rewritten = (parts: readonly Node[], others: readonly Node[]): Set<Node> => {
    const kept = new Set(others.filter(isLeafMember).map(fingerprintOf));
    return new Set(parts.filter((part) => !isLeafMember(part) || !kept.has(fingerprintOf(part))));
  };
  const select = (model: SemanticModel, edited: ReadonlySet<Node>): Node[] =>
    partsOf(model).filter((part) => edited.has(part) || isAffected(part));
  const [gone, fresh] = [rewritten(touched, written), rewritten(written, touched)];
  const [was, now] = [select(before, gone), select(after, fresh)];
  const codeOf = ({ binder, tree }: SemanticModel, parts: readonly Node[]): Site[] => {
    const roots = parts.flatMap((part) =>
      part.kind === "GlobalStatement" ? [tree.root] : isLeafMember(part) ? [part] : [],
    );
    return [...new Set(roots)].map((node) => ({ binder, node }));
  };
  const sitesOf = ({ binder }: SemanticModel, parts: ReadonlySet<Node>): Site[] =>
    [...parts].flatMap(piecesOf).map((node) => ({ binder, node }));
  const hasTopLevel = now.some(({ kind }) => kind === "GlobalStatement");
  const checked = hasTopLevel
    ? new Set([...now, ...partsOf(after).filter(({ kind }) => kind === "GlobalStatement")])
    : now;
  return (
    diagnostics.at(
      [...checked].flatMap((part) =>
        (isLeafMember(part) ? [] : [part]).concat(piecesOf(part).flatMap((piece) => [piece, ...piece.descendants()])),
      ),
    ) ??
    diagnostics.inFlow(codeOf(before, was), codeOf(after, now)) ??
    diagnostics.unseenChangeOfType() ??
    (keepsFieldsUsed
      ? checkStoredValues(before, () => after, sitesOf(before, gone), sitesOf(after, fresh), true)
      : undefined)
  );
}

function partsOf({ tree }: SemanticModel): Node[] {
  const parts: Node[] = [tree.root];
  for (const part of parts) if (!isLeafMember(part)) parts.push(...part.children().filter(isMemberDeclaration));
  return parts;
}

/** A member itself, or the children of a type, a namespace or a file that are no members. */
function piecesOf(part: Node): Node[] {
  return isLeafMember(part) ? [part] : part.children().filter((child) => !isMemberDeclaration(child));
}

function fingerprintOf(member: Node): string {
  const owners = member
    .ancestors()
    .filter(isBaseTypeDeclaration)
    .map(({ identifier }) => identifier.value);
  return `${namespaceAround(member)} ${owners} ${wordsOf(member)}`;
}

function selectionFor(change: DeclarationChange, names: readonly string[]): Selection {
  const { types, owners, affectsCreations } = change;
  return (part) => {
    const around = part
      .ancestors()
      .filter(isBaseTypeDeclaration)
      .map(({ identifier }) => identifier.value);
    if (around.some((name) => types.includes(name))) return true;
    if (part.kind === "ConstructorDeclaration" && owners.includes(around[0] ?? "")) return true;
    const isIn = (piece: Node): boolean =>
      names.some((name) => part.tree.identifiers(name).some((token) => contains(piece, token))) ||
      (affectsCreations &&
        part.tree
          .nodesOfKind("ImplicitObjectCreationExpression", "BaseConstructorInitializer")
          .some((node) => contains(piece, node)));
    return isBaseTypeDeclaration(part) ? isIn(part) : piecesOf(part).some(isIn);
  };
}

/** The named types with those that derive from them, and the members that have one of them in their signature. */
function usersOf({ solution }: SemanticModel, start: readonly string[]): Record<"types" | "members", string[]> {
  const [types, members] = [new Set(start), new Set<string>()];
  for (const name of types) {
    const paths = solution.workspace.filesEndingIn(".cs").filter((path) => solution.textOf(path).includes(name));
    for (const { parent } of paths
      .flatMap((path) => solution.models(path))
      .flatMap(({ tree }) => tree.identifiers(name))) {
      const outers = parent.ancestors();
      const owner = outers.find(isMemberDeclaration);
      if (!owner || outers.some((outer) => isKind(outer, "Block", "ArrowExpressionClause", "EqualsValueClause")))
        continue;
      const declarators = isBaseFieldDeclaration(owner) ? owner.declaration.variables : [owner];
      const declared = declarators.flatMap((node) => (hasSlot(node, "identifier") ? [node.identifier.value] : []));
      for (const one of declared) (outers.some(({ kind }) => kind === "BaseList") ? types : members).add(one);
    }
  }
  return { types: [...types], members: [...members] };
}

function importsOf({ tree }: SemanticModel): string[] {
  return tree
    .nodesOfKind("UsingDirective", "ExternAliasDirective")
    .map((node) => `${namespaceAround(node)}: ${wordsOf(node)}`)
    .sort();
}

function directivesOf({ tree }: SemanticModel): string {
  return tree.directives.map(({ span }) => tree.text.slice(span.start, span.end).trim()).join();
}

/** Whether a directive goes that may have been the one to import the names which do not resolve. */
function dropsUnresolvedImport(before: SemanticModel, after: SemanticModel): boolean {
  const kept = new Set(after.tree.nodesOfKind("UsingDirective").map(wordsOf));
  const dropped = before.tree.nodesOfKind("UsingDirective").filter((node) => !kept.has(wordsOf(node)));
  return dropped.some(({ namespaceOrType }) => symbolOfNode(before.binder, namespaceOrType)?.kind === "unknown");
}

/** CS1574, which a project gets if it writes a documentation file. */
function checkCrefs(before: SemanticModel, after: SemanticModel): Diagnostic | undefined {
  const unboundIn = ({ binder, tree }: SemanticModel): string[] =>
    tree
      .docComments()
      .flatMap(({ owner, crefs }) =>
        crefs
          .filter((cref) => bindCref(binder, owner, cref).length === 0)
          .map(({ span }) => tree.text.slice(span.start, span.end)),
      );
  const unbound = unboundIn(after);
  const old = unbound.length > 0 ? unboundIn(before) : [];
  const lost = unbound.find((text) => !old.includes(text));
  return lost === undefined ? undefined : diagnostic("new-warning", `the cref \`${lost}\` would not resolve`);
}
