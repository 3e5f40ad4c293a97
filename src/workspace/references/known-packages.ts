import { compareVersions } from "../frameworks.ts";

/** Packages that give the compiler no assembly: analyzers, build tools, test runners, native code, and frameworks. */
const WITHOUT_ASSEMBLIES = new RegExp(
  `^(${[
    String.raw`.*Analyzers?(\.(CSharp|Unstable))?`,
    String.raw`Microsoft\.Net\.Compilers.*`,
    String.raw`Microsoft\.NETFramework\.ReferenceAssemblies.*`,
    String.raw`Microsoft\.NETCore\.(App|Platforms|Targets)`,
    String.raw`Microsoft\.NET\.ILLink\.Tasks`,
    String.raw`Microsoft\.DotNet\.(ILCompiler|Build\.Tasks\..*)`,
    String.raw`Microsoft\.VisualStudio\.Azure\.Containers\.Tools\.Targets`,
    String.raw`Microsoft\.(TypeScript\.MSBuild|EntityFrameworkCore\.Tools)`,
    String.raw`NETStandard\.Library`,
    String.raw`coverlet\.(collector|msbuild)`,
    String.raw`xunit\.runner\.(visualstudio|console)`,
    String.raw`NUnit3TestAdapter|MSTest\.TestAdapter|.*TestLogger|Fody|PolySharp`,
    String.raw`MinVer|DotNet\.ReproducibleBuilds.*`,
    String.raw`runtime\..*`,
  ].join("|")})$`,
  "i",
);

export function bringsNoAssemblies(packageName: string, version: string): boolean {
  // From version 10 these depend on System.IO.Hashing.
  if (/^Microsoft\.(SourceLink\.|Build\.Tasks\.Git$)/i.test(packageName)) return compareVersions(version, "10") < 0;
  return WITHOUT_ASSEMBLIES.test(packageName);
}

/** Packages that bring types of newer .NET to older frameworks, under assembly names that .NET itself lacks. */
export function isBackport(name: string): boolean {
  return /^Microsoft\.Bcl\.(AsyncInterfaces|HashCode|TimeProvider|Memory|Numerics)$|^IndexRange$/i.test(name);
}

/** .NET has assemblies of these names, but with next to none of the types that .NET Framework has in them. */
export function isHollowInCore(name: string): boolean {
  return /^(System\.(Web|Configuration|Windows|ServiceModel\.Web)|WindowsBase)$/i.test(name);
}

/** .NET keeps some or all types of these in its core assembly, so its copy is incomplete beside another framework. */
export function needsOwnCore(name: string): boolean {
  return /^System\.(Memory|Buffers|ValueTuple|Runtime(\.CompilerServices\.Unsafe)?|Threading\.Tasks\.Extensions)$/i.test(
    name,
  );
}
