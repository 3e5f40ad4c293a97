import { isBaseMethodDeclaration, type Node } from "../../../syntax/index.ts";
import { cached } from "../../../util/caches.ts";
import { NONE } from "../../../util/collections.ts";
import { asDeclared, hasSameSignature } from "../overriding.ts";
import type { MemberSymbol } from "../symbols.ts";
import { hasModifier } from "./modifiers.ts";
import { type MemberSite, SourceEvent, SourceField, SourceMethod, SourceProperty } from "./source-member.ts";
import type { SourceType, TypePart } from "./source-type.ts";
import { synthesizedMembers, synthesizedNames } from "./synthesized.ts";
import { type MemberSyntax, membersWrittenIn, nameDeclaredBy } from "./written-members.ts";

export type WrittenMember = SourceMethod | SourceProperty | SourceEvent | SourceField;

/** The members of a type in source: those that are written, and those that the compiler adds. */
export class MemberTable {
  private readonly parts: readonly {
    readonly part: TypePart;
    readonly members: ReadonlyMap<string, readonly MemberSyntax[]>;
  }[];
  private readonly writtenByName = new Map<string, readonly WrittenMember[]>();
  private readonly byName = new Map<string, readonly MemberSymbol[]>();
  private readonly supplied: readonly string[];

  constructor(private readonly type: SourceType) {
    this.parts = type.parts.map((part) => ({ part, members: membersWrittenIn(part.node) }));
    this.supplied = synthesizedNames(type);
  }

  get names(): readonly string[] {
    return [...new Set([...this.writtenNames, ...this.supplied])].filter((name) => this.named(name).length > 0);
  }

  get writtenNames(): readonly string[] {
    return [...new Set(this.parts.flatMap(({ members }) => [...members.keys()]))];
  }

  /** True also for the name of a member of one of the type's `extension` blocks. */
  mayHave(name: string): boolean {
    for (const { members } of this.parts) if (members.has(name)) return true;
    return this.supplied.includes(name);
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
    const name = nameDeclaredBy(node);
    return name === undefined ? undefined : this.written(name).find((one) => (one.declarator ?? one.node) === node);
  }

  private written(name: string): readonly WrittenMember[] {
    return cached(this.writtenByName, name, () =>
      this.parts.flatMap(({ part, members }) =>
        (members.get(name) ?? NONE).map((syntax) =>
          symbolOf(syntax, { binder: this.type.binderOf(part), containingType: this.type, name }),
        ),
      ),
    );
  }
}

function symbolOf({ node, declarator }: MemberSyntax, place: Omit<MemberSite<never>, "node">): WrittenMember {
  const site = { ...place, declarator };
  if (node.kind === "FieldDeclaration" || node.kind === "EnumMemberDeclaration")
    return new SourceField({ ...site, node });
  if (node.kind === "EventFieldDeclaration" || node.kind === "EventDeclaration")
    return new SourceEvent({ ...site, node });
  return isBaseMethodDeclaration(node) ? new SourceMethod({ ...site, node }) : new SourceProperty({ ...site, node });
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
