import { cached } from "../../../semantics/collections.ts";
import type { MemberSymbol, Type } from "../../../semantics/index.ts";
import { typeParametersOf } from "../../../semantics/overriding.ts";
import type { SourceType } from "../../../semantics/source/source-type.ts";
import { lambdaSignatureOf } from "../../../semantics/well-known.ts";
import {
  type Argument,
  type Mention,
  type Parameter,
  type Procedure,
  VisualBasicFile,
} from "../../../syntax/visual-basic/index.ts";
import type { Project } from "../../../workspace/model.ts";
import type { Codebase } from "../../codebase.ts";
import { wordPattern } from "../audience.ts";

/** What can be known of a method without binding Visual Basic. */
export interface Overload {
  readonly symbol?: MemberSymbol;
  readonly parameters: readonly (Parameter & { readonly type?: Type })[];
  readonly isExtension: boolean;
}

const filesRead = new WeakMap<Codebase, Map<string, VisualBasicFile>>();

/** The files of a project that have the word, in any case. */
export function filesMentioning(codebase: Codebase, project: Project, word: string): [string, VisualBasicFile][] {
  const read = cached(filesRead, codebase, () => new Map<string, VisualBasicFile>());
  const pattern = wordPattern(word, "i");
  const paths = [...new Set(project.configurations.flatMap(({ files }) => files))].filter((path) =>
    pattern.test(codebase.textOf(path)),
  );
  return paths.map((path) => [path, cached(read, path, () => new VisualBasicFile(codebase.textOf(path)))]);
}

export function overloadOf(symbol: MemberSymbol): Overload {
  const parameters = symbol.parameters.map(({ name, isOptional, isParams, type }) => ({
    name: name.toLowerCase(),
    isOptional,
    isParams,
    type,
  }));
  return { symbol, parameters, isExtension: symbol.kind === "method" && symbol.isExtension };
}

/** Every method of this name that a Visual Basic project may see, whatever its type. */
export function overloadsSeenBy(codebase: Codebase, project: Project, name: string): Overload[] {
  const { solution } = codebase;
  const referenced = project.configurations.flatMap(({ references }) =>
    references.projects.map((one) => one.configuration.project),
  );
  const inSource = [...new Set([project, ...referenced])].flatMap((one): readonly (Overload | Procedure)[] => {
    if (one.language === "Visual Basic")
      return filesMentioning(codebase, one, name).flatMap(([, file]) => file.proceduresNamed(name));
    const types =
      one.language === "C#" ? solution.compilationsOf(one).flatMap(({ assembly }) => assembly.allTypes()) : [];
    return membersIn(types, name.toLowerCase()).map(overloadOf);
  });
  const libraries = new Set(project.configurations.map((configuration) => solution.librariesOf(configuration)));
  return [...inSource, ...[...libraries].flatMap((one) => one.methodsNamed(name)).map(overloadOf)];
}

/** A field or a property of a delegate type is called like a method. */
function membersIn(types: readonly SourceType[], name: string): MemberSymbol[] {
  return types.flatMap((type) => {
    const named = type.table.writtenNames
      .filter((one) => one.toLowerCase() === name)
      .flatMap((one) => type.members(one));
    const callable = named
      .filter(({ accessibility }) => accessibility !== "private")
      .flatMap((member) => (member.kind === "method" ? member : (lambdaSignatureOf(member.type)?.invoke ?? [])));
    return [...callable, ...membersIn(type.allNestedTypes(), name)];
  });
}

/** The ordinal of each argument's parameter, for each form in which the overload could take the call. */
export function fitsOf(overload: Overload, call: Mention, aliases: readonly string[]): number[][] {
  const { symbol, isExtension } = overload;
  if (symbol && call.typeArgumentCount > typeParametersOf(symbol).length && !call.isCreation) return [];
  const { qualifier } = call;
  const owner = symbol?.containingType;
  const namesOwner = owner !== undefined && qualifier === owner.name.toLowerCase();
  const isDirect = !owner?.isStatic || qualifier === undefined || namesOwner || aliases.includes(qualifier);
  const firsts = [...(isDirect ? [0] : []), ...(isExtension && !namesOwner ? [1] : [])];
  return firsts.map((first) => match(overload, call.arguments, first)).filter((ordinals) => ordinals !== undefined);
}

function match({ parameters }: Overload, args: readonly Argument[], first: number): number[] | undefined {
  const last = parameters.length - 1;
  const ordinals = args.map(({ name }, index) => {
    if (name !== undefined) return parameters.findIndex((one) => one.name === name);
    return parameters[last]?.isParams ? Math.min(first + index, last) : first + index;
  });
  const fits = args.every((argument, index) => {
    const parameter = parameters[ordinals[index] ?? -1];
    return parameter && (parameter.isParams || mayTake(parameter.type, argument));
  });
  const isComplete = parameters.every(
    (one, ordinal) => ordinal < first || one.isOptional || one.isParams || ordinals.includes(ordinal),
  );
  return fits && isComplete ? ordinals : undefined;
}

/** A lambda without parameters converts to a delegate that has some. */
function mayTake(type: Type | undefined, argument: Argument): boolean {
  if (type?.kind !== "named" && type?.kind !== "array") return true;
  if (argument.form !== "lambda") return true;
  const count = lambdaSignatureOf(type)?.parameters.length;
  if (count !== undefined) return argument.lambdaParameterCount === 0 || argument.lambdaParameterCount === count;
  return type.kind === "named" && /^(Object|ICloneable|\w*Delegate|\w*Expression)$/.test(type.definition.name);
}
