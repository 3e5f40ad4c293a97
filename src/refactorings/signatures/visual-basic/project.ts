import type { Codebase } from "../../../fixes/api/codebase.ts";
import type { MemberSymbol } from "../../../semantics/index.ts";
import type { SourceType } from "../../../semantics/symbols/source/source-type.ts";
import { lambdaSignatureOf } from "../../../semantics/symbols/well-known.ts";
import { VisualBasicFile } from "../../../syntax/visual-basic/index.ts";
import { wordPattern } from "../../../text/words.ts";
import { cached } from "../../../util/caches.ts";
import type { Project } from "../../../workspace/model.ts";
import { CallSearchScope } from "../call-search-scope.ts";
import { type Overload, overloadOf } from "./overloads.ts";

/** Names that a type in source may share with a delegate of the framework. */
const LIBRARY_DELEGATE = /^(?:func|action|predicate|comparison|converter|eventhandler)$/;

const known = new WeakMap<Codebase, Map<Project, VisualBasicProject>>();

/** What the code of a Visual Basic project can refer to, as far as names alone can tell. */
export class VisualBasicProject {
  private readonly files = new Map<string, VisualBasicFile>();
  private readonly overloads = new Map<string, readonly Overload[]>();
  private readonly enums = new Map<string, ReadonlySet<string>>();
  private readonly dataTypes = new Map<string, boolean>();
  private readonly referenced: readonly Project[];

  static of(codebase: Codebase, project: Project): VisualBasicProject {
    const projects = cached(known, codebase, () => new Map<Project, VisualBasicProject>());
    return cached(projects, project, () => new VisualBasicProject(codebase, project));
  }

  private constructor(
    private readonly codebase: Codebase,
    private readonly project: Project,
  ) {
    const references = project.configurations.flatMap(({ references }) => references.projects);
    this.referenced = [...new Set(references.map(({ configuration }) => configuration.project))];
  }

  /** Its own files that have a match of the pattern as a whole word, in any letter case. */
  filesMentioning(pattern: string): [path: string, file: VisualBasicFile][] {
    const { codebase, project } = this;
    const word = wordPattern(pattern, "i");
    const read = (path: string): VisualBasicFile =>
      new VisualBasicFile(codebase.textOf(path), (type, member) => this.membersOfEnum(type).has(member));
    return [...new Set(project.configurations.flatMap(({ files }) => files))]
      .filter((path) => word.test(codebase.textOf(path)))
      .map((path) => [path, cached(this.files, path, () => read(path))]);
  }

  /** Every method of this name that the project may see, whatever its type. */
  overloadsNamed(name: string): readonly Overload[] {
    return cached(this.overloads, name, () => {
      const { codebase, project } = this;
      const written = this.sourcesMentioning(`(?:Sub|Function|Property)\\s+\\[?${name}`).flatMap((file) =>
        file.proceduresNamed(name),
      );
      const inCSharp = this.cSharpTypes()
        .flatMap((type) =>
          type.writtenNames
            .filter((one) => one.toLowerCase() === name.toLowerCase())
            .flatMap((one) => type.members(one)),
        )
        .filter((member) => new CallSearchScope(codebase, [member]).includes(project))
        .flatMap(asCallable);
      const libraries = new Set(project.configurations.map((one) => codebase.solution.librariesOf(one)));
      return [...written, ...[...inCSharp, ...[...libraries].flatMap((one) => one.methodsNamed(name))].map(overloadOf)];
    });
  }

  /** Whether the name, in lower case, is that of types in source alone, none of which is a delegate or could convert to one. */
  isDataType(name: string): boolean {
    return cached(this.dataTypes, name, () => {
      const files = this.sourcesMentioning(`(?:Class|Structure|Interface|Enum|Delegate\\s+\\w+)\\s+${name}`);
      const written = files.flatMap((file) =>
        file
          .kindsOfType(name)
          .map(
            (kind) =>
              kind !== "delegate" && !/\bOperator\s+CType\b.*\bAs\s+(?:System\.)?(?:Func|Action)\b/i.test(file.text),
          ),
      );
      const inCSharp = this.cSharpTypes()
        .filter((type) => type.name.toLowerCase() === name)
        .map(
          (type) =>
            type.typeKind !== "delegate" && !type.members("op_Implicit").some((one) => lambdaSignatureOf(one.type)),
        );
      const answers = [...written, ...inCSharp];
      return answers.length > 0 && answers.every(Boolean) && !LIBRARY_DELEGATE.test(name);
    });
  }

  /** For the enums in source that have this name. All is in lower case. */
  private membersOfEnum(name: string): ReadonlySet<string> {
    return cached(this.enums, name, () => {
      const written = this.sourcesMentioning(`Enum\\s+${name}`).flatMap((file) => file.membersOfEnum(name));
      const types = this.cSharpTypes().filter((type) => type.typeKind === "enum" && type.name.toLowerCase() === name);
      return new Set([...written, ...types.flatMap(({ memberNames }) => memberNames.map((one) => one.toLowerCase()))]);
    });
  }

  private sourcesMentioning(pattern: string): VisualBasicFile[] {
    return [this.project, ...this.referenced]
      .filter(({ language }) => language === "Visual Basic")
      .flatMap((project) => VisualBasicProject.of(this.codebase, project).filesMentioning(pattern))
      .map(([, file]) => file);
  }

  private cSharpTypes(): SourceType[] {
    const withNested = (type: SourceType): SourceType[] => [type, ...type.allNestedTypes().flatMap(withNested)];
    return this.referenced
      .filter(({ language }) => language === "C#")
      .flatMap((project) => this.codebase.solution.compilationsOf(project))
      .flatMap(({ assembly }) => assembly.allTypes().flatMap(withNested));
  }
}

/** A field or a property of a delegate type is called like a method. */
function asCallable(member: MemberSymbol): MemberSymbol | [] {
  return member.kind === "method" ? member : (lambdaSignatureOf(member.type)?.invoke ?? []);
}
