// What source generators read and declare. Those of the SDK and the MVVM Toolkit are understood, and no others.

import type { Codebase } from "../../fixes/api/codebase.ts";
import { nameOffsetOf } from "../../semantics/display/symbol-key.ts";
import { SymbolSet } from "../../semantics/find-references/symbol-set.ts";
import type { CodeSymbol, MemberSymbol, TypeSymbol } from "../../semantics/index.ts";
import { ancestryOf } from "../../semantics/symbols/hierarchy.ts";
import { memberDeclaredBy } from "../../semantics/symbols/source/declared-symbols.ts";
import { hasModifier } from "../../semantics/symbols/source/modifiers.ts";
import { SourceType } from "../../semantics/symbols/source/source-type.ts";
import { hasSlot, isTypeDeclaration, type Node } from "../../syntax/index.ts";
import { cached } from "../../util/caches.ts";
import { attributeNamesOf, attributeSites, perCodebase, shortNameOf, stringsIn, typesIn } from "./attribute-sites.ts";
import { type Aspect, type Coupling, type CouplingFinder, isMember } from "./coupling.ts";
import { allMembersOf } from "./reachable-types.ts";

/** What a generator does with the member or the type that has its attribute. */
interface Generator {
  readonly fixes: readonly Aspect[];
  /** The names of the members that it adds to the type. */
  readonly declares?: (symbol: CodeSymbol) => readonly string[];
}

const COMMAND_WORDS = /^On(?=[^a-z])|Async$/g;

/** By attribute. */
const GENERATORS: ReadonlyMap<string, Generator> = new Map<string, Generator>([
  ["LoggerMessage", { fixes: ["signature"] }],
  ["GeneratedRegex", { fixes: ["signature"] }],
  // Whether an import's name picks its function is for `significanceOfName` to say.
  ["LibraryImport", { fixes: ["signature"] }],
  ["JSImport", { fixes: ["signature"] }],
  ["JSExport", { fixes: ["name", "signature"] }],
  ["OptionsValidator", { fixes: [], declares: () => ["Validate"] }],
  ["JsonSerializable", { fixes: [], declares: () => ["Default", "GetTypeInfo", "GeneratedSerializerOptions"] }],
  ["ObservableProperty", { fixes: ["name"], declares: observableNamesOf }],
  [
    "RelayCommand",
    {
      fixes: ["name", "signature"],
      declares: ({ name }) => ["Command", "CancelCommand"].map((ending) => name.replace(COMMAND_WORDS, "") + ending),
    },
  ],
  ["ObservableObject", { fixes: [], declares: notificationNames }],
  ["INotifyPropertyChanged", { fixes: [], declares: notificationNames }],
  [
    "ObservableRecipient",
    { fixes: [], declares: () => ["Messenger", "IsActive", "OnActivated", "OnDeactivated", "Broadcast"] },
  ],
]);

function observableNamesOf({ kind, name }: CodeSymbol): string[] {
  const property = kind === "field" ? name.replace(/^(?:m_|_+)?(.)/, (_, first: string) => first.toUpperCase()) : name;
  return [property, `On${property}Changing`, `On${property}Changed`];
}

function notificationNames(): string[] {
  const events = ["PropertyChanged", "PropertyChanging"];
  return [...events, ...events.map((name) => `On${name}`), "SetProperty", "SetPropertyAndNotifyOnCompletion"];
}

export const generatorInputs: CouplingFinder = (_, symbol, aspect) => {
  const isValidator =
    symbol.name === ".ctor" && isMember(symbol) && attributeNamesOf(symbol.containingType).includes("OptionsValidator");
  if (isValidator && symbol.parameters.length === 0) return [{ reason: "generated validators may construct it" }];
  return attributeNamesOf(symbol)
    .filter((name) => GENERATORS.get(name)?.fixes.includes(aspect))
    .map((name) => ({ reason: `a source generator makes code from its ${aspect}, for [${name}]` }));
};

const generatedNames = new WeakMap<TypeSymbol, ReadonlySet<string>>();

function generatedNamesOf(type: TypeSymbol): ReadonlySet<string> {
  return cached(generatedNames, type, () => {
    const inputs = type instanceof SourceType && type.has("partial") ? [type, ...allMembersOf(type)] : [];
    return new Set(
      inputs.flatMap((input) =>
        attributeNamesOf(input).flatMap((name) => GENERATORS.get(name)?.declares?.(input) ?? []),
      ),
    );
  });
}

/** A member whose name is also that of a generated one is its other half, or would collide with it or hide it. */
export const generatorOutputs: CouplingFinder = (_, symbol) => {
  const home = isMember(symbol) || symbol.kind === "type" ? symbol.containingType : undefined;
  const types = home ? [home, ...ancestryOf(home).classes.map(({ definition }) => definition)] : [];
  const owner = types.find((type) => generatedNamesOf(type).has(symbol.name));
  return owner ? [{ reason: `a source generator declares ${symbol.name} in ${owner.name}` }] : [];
};

/** Attributes whose strings a generator looks up among the type's members or the method's parameters. */
const NAMING_ATTRIBUTES = ["RelayCommand", "NotifyPropertyChangedFor", "NotifyCanExecuteChangedFor", "MarshalUsing"];

export const generatorArguments: CouplingFinder = (codebase, symbol, aspect) => {
  const home = symbol.kind === "parameter" ? symbol.owner : isMember(symbol) ? symbol.containingType : undefined;
  if (!home) return [];
  const homes = new SymbolSet([home]);
  const isInHome = (owner: CodeSymbol): boolean => {
    if (!isMember(owner)) return owner.kind === "parameter" && owner.owner !== undefined && homes.has(owner.owner);
    const { containingType } = owner;
    return [owner, containingType, ...ancestryOf(containingType).classes.map(({ definition }) => definition)].some(
      (one) => homes.has(one),
    );
  };
  return NAMING_ATTRIBUTES.flatMap((name) => attributeSites(codebase, name))
    .filter(({ model, node, owners }) => {
      // A `nameof` follows a renaming by itself.
      const follows = aspect === "name" && !node.text.includes(`"${symbol.name}"`) && node.text.includes("nameof");
      return !follows && stringsIn(model.binder, node).includes(symbol.name) && owners.some(isInHome);
    })
    .map(({ node }) => ({ reason: `a source generator finds it by the name in [${node.name.text}]` }));
};

/** The members of a custom marshaller that generated code calls. */
const MARSHALLER_MEMBERS =
  /^(\.ctor|(ConvertTo|From|To)(Managed|Unmanaged)(Finally)?|Free|OnInvoked|GetPinnableReference|BufferSize|AllocateContainerFor(Managed|Unmanaged)Elements(Finally)?|Get(Managed|Unmanaged)Values(Source|Destination))$/;

const marshallersOf = perCodebase((codebase) => {
  const types = attributeSites(codebase, "CustomMarshaller").flatMap((site) => typesIn(site).slice(-1));
  return new SymbolSet(types.flatMap((type) => (type.kind === "named" ? type.definition : [])));
});

export const marshallers: CouplingFinder = (codebase, symbol) => {
  const isCalled =
    isMember(symbol) && MARSHALLER_MEMBERS.test(symbol.name) && marshallersOf(codebase).has(symbol.containingType);
  return isCalled ? [{ reason: "generated code calls it on a custom marshaller" }] : [];
};

/** A half that the source lacks may come from a generator, which would not follow. */
export const missingHalves: CouplingFinder = (codebase, symbol): Coupling[] => {
  const member = symbol.kind === "parameter" || symbol.kind === "type-parameter" ? symbol.owner : symbol;
  if (!isMember(member) || !member.declarations.some(({ node }) => isPartialMember(node))) return [];
  if (attributeNamesOf(member).some((name) => GENERATORS.has(name)) || hasBothHalves(codebase, member)) return [];
  return [
    {
      reason: `the other half of the partial ${member.name} is not in the source, and may be generated`,
      isUnproven: true,
    },
  ];
};

/** A primary constructor is declared by its type, whose `partial` is not its own. */
function isPartialMember(node: Node): boolean {
  return !isTypeDeclaration(node) && hasSlot(node, "modifiers") && hasModifier(node, "partial");
}

/** A generator often declares its own attribute, and makes a property from each private field that has it. */
export const unknownFieldAttributes: CouplingFinder = (_, symbol) => {
  if (symbol.kind !== "field" || symbol.accessibility !== "private") return [];
  const { containingType: type, attributes } = symbol;
  if (!(type instanceof SourceType && type.has("partial"))) return [];
  return attributes
    .filter(
      (one) =>
        !type.assembly.compilation.definition(one.name) &&
        !GENERATORS.has(shortNameOf(one)) &&
        !NAMING_ATTRIBUTES.includes(shortNameOf(one)),
    )
    .map((one) => ({
      reason: `[${shortNameOf(one)}] is not known, and a source generator may make a name from the field's`,
      isUnproven: true,
    }));
};

/** In any configuration, since `#if` may leave an implementation out. */
function hasBothHalves(codebase: Codebase, { declarations }: MemberSymbol): boolean {
  return declarations.some(({ path, node }) =>
    codebase.models(path).some(({ binder, tree }) => {
      const { parent } = tree.tokenAt(nameOffsetOf(node));
      const own = [parent, ...parent.ancestors()].find(({ kind }) => kind === node.kind);
      return own !== undefined && (memberDeclaredBy(binder, own)?.declarations.length ?? 0) > 1;
    }),
  );
}
