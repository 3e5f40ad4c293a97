import {
  type BaseMethodDeclarationSyntax,
  type BasePropertyDeclarationSyntax,
  hasSlot,
  isBaseFieldDeclaration,
  isBaseMethodDeclaration,
  isBasePropertyDeclaration,
  type MemberDeclarationSyntax,
  type Node,
} from "../../syntax/index.ts";
import { cached } from "../../text/caches.ts";
import { append } from "../../text/collections.ts";
import type { Binder } from "../binding/binder.ts";
import { operatorName } from "../binding/operator-names.ts";
import { asDeclared, hasSameSignature } from "../overriding.ts";
import type { MemberSymbol } from "../symbols.ts";
import { NONE } from "../types.ts";
import { hasModifier } from "./modifiers.ts";
import { dottedName } from "./outline.ts";
import { SourceEvent, SourceField, SourceMethod, SourceProperty } from "./source-member.ts";
import type { SourceType } from "./source-type.ts";
import { synthesizedMembers, synthesizedNames } from "./synthesized.ts";

export type WrittenMember = SourceMethod | SourceProperty | SourceEvent | SourceField;

/** The members of a type in source: those that are written, and those that the compiler adds. */
export class MemberTable {
  private readonly makers = new Map<string, (() => WrittenMember)[]>();
  private readonly nameOfNode = new Map<Node, string>();
  private readonly writtenByName = new Map<string, readonly WrittenMember[]>();
  private readonly byName = new Map<string, readonly MemberSymbol[]>();
  private readonly supplied: readonly string[];

  constructor(private readonly type: SourceType) {
    for (const part of type.parts) {
      const binder = type.binderOf(part);
      for (const member of part.node.kind === "DelegateDeclaration" ? NONE : part.node.members)
        this.add(binder, member);
    }
    this.supplied = synthesizedNames(type);
  }

  get names(): readonly string[] {
    return [...new Set([...this.makers.keys(), ...this.supplied])].filter((name) => this.named(name).length > 0);
  }

  get writtenNames(): readonly string[] {
    return [...this.makers.keys()];
  }

  /** True also for the name of a member of one of the type's `extension` blocks. */
  mayHave(name: string): boolean {
    return this.makers.has(name) || this.supplied.includes(name);
  }

  named(name: string): readonly MemberSymbol[] {
    const known = this.byName.get(name);
    if (known) return known;
    if (!this.mayHave(name)) return NONE;
    const written = this.written(name);
    // Pairing and synthesis bind signatures, which may look this very name up.
    this.byName.set(name, written);
    const whole = withoutImplementingHalves(written);
    const members = this.supplied.includes(name) ? [...whole, ...synthesizedMembers(this.type, name, whole)] : whole;
    this.byName.set(name, members);
    return members;
  }

  /** The member that a node of the index declares. Each half of a partial member has a symbol of its own. */
  declaredBy(node: Node): WrittenMember | undefined {
    const name = this.nameOfNode.get(node);
    return name === undefined ? undefined : this.written(name).find((one) => (one.declarator ?? one.node) === node);
  }

  private written(name: string): readonly WrittenMember[] {
    return cached(this.writtenByName, name, () => this.makers.get(name)?.map((make) => make()) ?? NONE);
  }

  private add(binder: Binder, node: MemberDeclarationSyntax): void {
    const containingType = this.type;
    if (isBaseFieldDeclaration(node)) {
      for (const declarator of node.declaration.variables) {
        const site = { binder, containingType, name: declarator.identifier.value, declarator };
        this.register(site.name, declarator, () =>
          node.kind === "FieldDeclaration" ? new SourceField({ ...site, node }) : new SourceEvent({ ...site, node }),
        );
      }
    } else if (node.kind === "EnumMemberDeclaration") {
      const name = node.identifier.value;
      this.register(name, node, () => new SourceField({ binder, containingType, name, node }));
    } else if (isBaseMethodDeclaration(node) || isBasePropertyDeclaration(node)) {
      const site = { binder, containingType, name: memberName(node) };
      this.register(site.name, node, () => {
        if (isBaseMethodDeclaration(node)) return new SourceMethod({ ...site, node });
        return node.kind === "EventDeclaration"
          ? new SourceEvent({ ...site, node })
          : new SourceProperty({ ...site, node });
      });
    }
  }

  private register(name: string, node: Node, make: () => WrittenMember): void {
    append(this.makers, name, make);
    this.nameOfNode.set(node, name);
  }
}

function memberName(node: BaseMethodDeclarationSyntax | BasePropertyDeclarationSyntax): string {
  if (node.kind === "ConstructorDeclaration") return hasModifier(node, "static") ? ".cctor" : ".ctor";
  if (node.kind === "DestructorDeclaration") return "Finalize";
  const contract = node.explicitInterfaceSpecifier ? `${dottedName(node.explicitInterfaceSpecifier.name)}.` : "";
  if (node.kind === "IndexerDeclaration") return `${contract}this[]`;
  return contract + (hasSlot(node, "identifier") ? node.identifier.value : operatorName(node));
}

function withoutImplementingHalves(members: readonly WrittenMember[]): readonly WrittenMember[] {
  const halves = members.filter(({ node }) => hasModifier(node, "partial"));
  const isImplementing = (half: WrittenMember): boolean => half.hasBody || hasModifier(half.node, "extern");
  const paired = halves.filter(isImplementing).filter((implementation) => {
    const definition = halves.find(
      (half) =>
        !isImplementing(half) &&
        !half.implementation &&
        hasSameSignature(asDeclared(half), asDeclared(implementation)) !== false,
    );
    if (definition) definition.implementation = implementation;
    return definition;
  });
  return paired.length === 0 ? members : members.filter((member) => !paired.includes(member));
}
