import { memoized } from "../../util/caches.ts";
import { splitList } from "../../util/strings.ts";
import { element, type XmlElement } from "../files/xml.ts";
import { UNKNOWN } from "./strings.ts";

// No target is run. What one does to properties and items is read from its groups, and what its tasks give is unknown.

/** The item type under which the attributes that a `WriteCodeFragment` task writes are listed. */
export const WRITTEN_ATTRIBUTES = "_AttributesOfWriteCodeFragment";

/** The toolset's targets that every build runs before the compiler. */
const EARLY =
  /^(BeforeBuild|PrepareForBuild|(Before|After)?ResolveReferences|Resolve(Assembly|Project)References|ResolvePackageAssets|PrepareResources|BeforeCompile|GetAssembly(Attributes|Version)|(Core)?GenerateAssemblyInfo|GenerateGlobalUsings|AddImplicitDefineConstants)$/i;

/** Those that run after it, or in no build. */
const LATE =
  /^((After|Core)?(Build|Rebuild|Compile)|PostBuildEvent|CopyFilesToOutputDirectory|GetCopyTo\w+|\w*(Clean|Pack|Publish|Nuspec|PackageFiles|VSTest)\w*)$/i;

/** A package's targets mostly arrange its own tools and their output. These items are what bears on the user's code. */
const FROM_PACKAGES = /^(Compile|Using|InternalsVisibleTo)$/i;

/**
 * For a target that may run before the compiler: one with only its groups, and a condition that cannot be worked out
 * unless it surely runs. A package's are taken to run, since nobody calls them by hand.
 */
export const beforeCompile = {
  ofRepository: memoized((target: XmlElement) => reduced(target, () => true, true)),
  ofPackage: memoized((target: XmlElement) => reduced(target, ({ name }) => FROM_PACKAGES.test(name), false)),
};

function reduced(
  target: XmlElement,
  isKept: (member: XmlElement) => boolean,
  mayBeIdle: boolean,
): XmlElement | undefined {
  const { Name = "", BeforeTargets = "", AfterTargets = "", Condition } = target.attributes;
  const [before, after] = [splitList(BeforeTargets), splitList(AfterTargets)];
  const isSure = [...before, ...after].some((name) => EARLY.test(name)) || /\b(Core)?Compile\b/i.test(BeforeTargets);
  const hooks = before.length + after.length > 0 ? [...before, ...after] : [Name];
  if (!isSure && hooks.every((name) => LATE.test(name))) return undefined;
  const children = target.children
    .flatMap(groupsOf)
    .map((group) => ({
      ...group,
      children: group.name === "ItemGroup" ? group.children.filter(isKept) : group.children,
    }))
    .filter((group) => group.children.length > 0);
  if (children.length === 0) return undefined;
  const conditions = [
    ...(Condition?.trim() ? [`(${Condition})`] : []),
    ...(isSure || !mayBeIdle ? [] : [`'${UNKNOWN}' == '${Name}'`]),
  ];
  return { ...target, attributes: conditions.length > 0 ? { Condition: conditions.join(" and ") } : {}, children };
}

/** A group as it is, or the groups that stand for what a task gives. */
function groupsOf(step: XmlElement): XmlElement[] {
  if (step.name === "PropertyGroup" || step.name === "ItemGroup") return [step];
  const { Condition = "", AssemblyAttributes, Include, Value } = step.attributes;
  const group = (kind: string, member: XmlElement): XmlElement => ({
    ...element(kind, { Condition }, [{ ...member, line: step.line }]),
    line: step.line,
  });
  const outputs = step.children.flatMap(({ attributes: { PropertyName, ItemName } }) => {
    const given =
      (step.name === "CreateProperty" ? Value : step.name === "CreateItem" ? Include : undefined) ?? UNKNOWN;
    if (PropertyName !== undefined) return group("PropertyGroup", element(PropertyName, {}, given));
    // The file of attributes declares nothing.
    if (ItemName === undefined || AssemblyAttributes !== undefined) return [];
    return group("ItemGroup", element(ItemName, { Include: given }));
  });
  if (AssemblyAttributes === undefined) return outputs;
  return [...outputs, group("ItemGroup", element(WRITTEN_ATTRIBUTES, { Include: AssemblyAttributes }))];
}
