import {
  type ExpressionSyntax,
  isSimpleName,
  type Node,
  type SimpleNameSyntax,
  type Token,
} from "../../../syntax/index.ts";
import { cached } from "../../../util/caches.ts";
import { constantOf } from "../../binding/bound.ts";
import { convertsWithoutOperator } from "../../binding/conversions/conversions.ts";
import { targetTypeOf } from "../../binding/conversions/target-types.ts";
import { meaningOf, typeOfNode } from "../../binding/node-meaning.ts";
import { methodOfGroup, symbolOfNode } from "../../binding/node-symbols.ts";
import { displaySymbol } from "../../display/display-symbol.ts";
import { documentationIdOf } from "../../display/documentation-id.ts";
import { quote } from "../../display/quote.ts";
import { displayType } from "../../symbols/display-type.ts";
import { isReferenceType } from "../../symbols/hierarchy.ts";
import type { CodeSymbol } from "../../symbols/symbols.ts";
import { isIdentical } from "../../symbols/type-identity.ts";
import { type Type, unknownPartOf } from "../../symbols/types.ts";
import { overflowContextOf } from "../effects.ts";
import { compareTypes, firstDiagnostic } from "../equivalence/facts.ts";
import type { Site, Speculation } from "../equivalence/speculation.ts";
import { changes, type Diagnostic, unproven } from "../verdict.ts";
import type { Copy, Trace } from "./trace.ts";

/** Compares what old code means with what it means after a fix has reshaped it. */
export class Facts {
  constructor(
    private readonly speculation: Speculation,
    private readonly trace: Trace,
  ) {}

  /** `isInsidePiece` says that the node around it is carried over too, so that what is unknown about its place stays so. */
  comparePiece(was: ExpressionSyntax, now: ExpressionSyntax, isInsidePiece: boolean): Diagnostic | undefined {
    const { before, after } = this.speculation;
    const [ours, theirs] = [meaningOf(before.binder, was), meaningOf(after.binder, now)];
    const [oldValue, newValue] = [ours && constantOf(ours), theirs && constantOf(theirs)];
    if (!Object.is(oldValue, newValue)) return changes(`${quote(was)} would have another constant value`);
    if (overflowContextOf(was) !== overflowContextOf(now) && !isSimpleName(was))
      return changes(`${quote(was)} would be checked for overflow in another way`);
    if (this.trace.mayConvert(was) || ours?.kind === "null" || ours?.kind === "throw") return undefined;
    if (ours?.kind === "method-group" && theirs?.kind === "method-group") {
      const [from, to] = [methodOfGroup(before.binder, was, ours), methodOfGroup(after.binder, now, theirs)];
      if (from.kind !== "call") return unproven({ ...from, isError: false });
      if (to.kind !== "call") return unproven(to);
      return firstDiagnostic(from.typeArguments, (type, index) =>
        this.compareTypes("a type argument", type, to.typeArguments[index]),
      );
    }
    const [oldType, newType] = [typeOfNode(before.binder, was), typeOfNode(after.binder, now)];
    const other = areBothUnknown(oldType, newType) ? undefined : this.compareTypes(quote(was), oldType, newType);
    if (other || ours?.kind === "type" || ours?.kind === "namespace") return other;
    const [oldTarget, newTarget] = [targetTypeOf(before.binder, was), targetTypeOf(after.binder, now)];
    if ((!oldTarget && !newTarget) || (isInsidePiece && areBothUnknown(oldTarget, newTarget))) return undefined;
    if (keepsValue(before, was, oldTarget) && keepsValue(after, now, newTarget)) return undefined;
    return this.compareTypes(`once converted, ${quote(was)}`, oldTarget ?? oldType, newTarget ?? newType);
  }

  /**
   * Every name in a piece must refer to what it did. While the edits stay inside one member, only what that member
   * declares can take a name over, and the piece's last name, which new arguments may follow. The rest follows from those.
   */
  compareNamesIn(was: Node, copy: Copy): Diagnostic | undefined {
    const { before, after } = this.speculation;
    const declared = before.node.parent && [before, after].map(({ node }) => namesDeclaredBy(node));
    const mayChange = (name: SimpleNameSyntax): boolean =>
      name.end === was.end || (declared?.some((names) => names.has(name.identifier.value)) ?? true);
    const names = [was, ...was.descendants()].filter(isSimpleName).filter(mayChange);
    return firstDiagnostic(names, (name) => this.compareNameAt(name, copy.tokenAt(name.start)));
  }

  /** `offset` is where the name is afterwards, if it is still there. */
  compareNameAt(was: SimpleNameSyntax, offset: number | undefined): Diagnostic | undefined {
    if (offset === undefined) return undefined;
    const { before, after } = this.speculation;
    const now = after.node.tree.tokenAt(offset).parent;
    // The name of a variable may become the name in its declaration, as in `out var x`.
    if (!isSimpleName(now)) return undefined;
    const [ours, theirs] = [symbolOfNode(before.binder, was), symbolOfNode(after.binder, now)];
    if (ours?.kind === "unknown") return theirs?.kind === "unknown" ? undefined : unproven({ ...ours, isError: false });
    if (theirs?.kind === "unknown") return unproven(theirs);
    if (!ours || !theirs) return ours === theirs ? undefined : changes(`${quote(was)} would mean something else`);
    if (!this.isSameSymbol(ours, theirs)) return changes(`${quote(was)} would be ${displaySymbol(theirs)}`);
    const [oldType, newType] = [typeOfNode(before.binder, was), typeOfNode(after.binder, now)];
    const isFree = areBothUnknown(oldType, newType) || this.trace.mayConvert(was);
    return isFree ? undefined : this.compareTypes(quote(was), oldType, newType);
  }

  /** A snapshot of the solution has symbols of its own, so there types are told by their full names. */
  compareTypes(what: string, ours: Type | undefined, theirs: Type | undefined): Diagnostic | undefined {
    const { before, after } = this.speculation;
    const isSnapshot = before.binder.compilation !== after.binder.compilation;
    const isKnown = ours && theirs && !unknownPartOf(ours) && !unknownPartOf(theirs);
    return isSnapshot && isKnown && displayType(ours) === displayType(theirs)
      ? undefined
      : compareTypes(what, ours, theirs);
  }

  private isSameSymbol(ours: CodeSymbol, theirs: CodeSymbol): boolean {
    if (ours === theirs) return true;
    if (ours.kind !== theirs.kind || ours.name !== theirs.name) return false;
    const isLocal =
      ours.kind === "local" ||
      ours.kind === "parameter" ||
      ours.kind === "type-parameter" ||
      (ours.kind === "method" && ours.methodKind === "local");
    if (!isLocal) return documentationIdOf(ours) === documentationIdOf(theirs);
    const [was, now] = [ours, theirs].map(({ name, declarations: [first] }) => {
      const token = first?.node.childTokens().find(({ value }) => value === name);
      return first?.path === this.speculation.before.binder.path ? token : undefined;
    });
    if (!was || !now) return was === now;
    // A declaration that an edit covers is taken to be the one of that name which is new.
    const kept = this.trace.mapToken(was.start);
    if (kept !== undefined) return kept === now.start;
    const old = this.trace.oldTokenAt(now.start);
    return !old || !declaresName(old);
  }
}

const declaredNames = new WeakMap<Node, ReadonlySet<string>>();

function namesDeclaredBy(member: Node): ReadonlySet<string> {
  return cached(
    declaredNames,
    member,
    () =>
      new Set(
        member
          .tokens()
          .filter(declaresName)
          .map(({ value }) => value),
      ),
  );
}

/** Whether a token is the name in a declaration. */
export function declaresName(token: Token): boolean {
  return token.isIdentifier && !isSimpleName(token.parent);
}

function areBothUnknown(ours: Type | undefined, theirs: Type | undefined): boolean {
  return !!ours && !!theirs && !!unknownPartOf(ours) && !!unknownPartOf(theirs);
}

/** Whether the conversion to `target`, if any, is an identity or a reference conversion, which leaves the value as it is. */
export function keepsValue({ binder }: Site, node: ExpressionSyntax, target: Type | undefined): boolean {
  const bound = meaningOf(binder, node);
  if (!target) return true;
  if (bound?.kind !== "value" && bound?.kind !== "branches") return false;
  const { type } = bound;
  if (!type || (type.kind === "dynamic") !== (target.kind === "dynamic")) return false;
  if (isIdentical(type, target)) return true;
  const source = { kind: "value", type } as const;
  return !!isReferenceType(type) && !!isReferenceType(target) && !!convertsWithoutOperator(binder, source, target);
}
