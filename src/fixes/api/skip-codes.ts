// Every skip code of the engine and the built-ins. `npm run docs` writes docs/skips.md from this table.

/** Both are Markdown. */
export interface SkipHelp {
  readonly meaning: string;
  readonly remedy: string;
}

/** By the heading under which the manual lists them. A released code keeps its name and its meaning. */
export const SKIP_CODES = {
  "Something is not known": {
    unknown: {
      meaning: "The proof needs a type or a symbol that was not found, or that the binder does not cover.",
      remedy:
        "Run `dotnet restore`. For the output of a source generator, put it [on the disk](projects.md#what-is-evaluated).",
    },
    "not-proven": {
      meaning: "The change involves a construct that the checks do not know completely. It may well be right.",
      remedy: "Make it by hand, and build.",
    },
    "unresolved-use": {
      meaning: "A name or a call may refer to the symbol, and cannot be resolved.",
      remedy: "Run `dotnet restore`.",
    },
    "unknown-base": {
      meaning: "The member may override or implement one in a type that was not found.",
      remedy: "Run `dotnet restore`.",
    },
    "stand-in": {
      meaning: "The parameter names come from another framework than the project's, and may differ.",
      remedy: "Run `dotnet restore`.",
    },
    "late-bound": {
      meaning: "A call on or with a `dynamic` value may reach the member.",
      remedy: "Cast the value to its type.",
    },
  },
  "The change would be wrong": {
    "meaning-changes": {
      meaning: "A symbol, a type, a conversion or a constant in the edited code would differ.",
      remedy: "Leave it: the longer form is needed.",
    },
    "binds-differently": {
      meaning: "After a renaming or a new signature, some name or call would refer to something else.",
      remedy: "Choose another name or order, or qualify that use first.",
    },
    "does-not-bind": {
      meaning: "The new code would not compile.",
      remedy: "Narrow the pattern with `--where`, or add `--using`.",
    },
    "new-warning": {
      meaning: "The compiler would give a warning that it does not give now.",
      remedy: "Make the change by hand, and mend what it warns of.",
    },
    "syntax-breaks": {
      meaning: "The new code would not parse.",
      remedy: "Mend the replacement, or choose a name that is no keyword there.",
    },
    "language-version": {
      meaning: "The new code needs a later C# than one of the configurations has.",
      remedy: "Raise `LangVersion`.",
    },
    "configurations-disagree": {
      meaning: "The fix is right for some target frameworks or `#if` symbols and not for others.",
      remedy: "Split the code with `#if`, or leave it.",
    },
    "captured-text": {
      meaning: "A `CallerArgumentExpression` parameter receives the text that would change.",
      remedy: "Put the argument in a variable.",
    },
    "comment-lost": {
      meaning: "A comment or a directive is inside the text that would go.",
      remedy: "Move it.",
    },
  },
  "The file": {
    "syntax-error": {
      meaning: "The file does not parse, so it is not edited and its uses cannot be found.",
      remedy: "Mend the error.",
    },
    "generated-code": {
      meaning: "A generated file would have to change.",
      remedy: "Change its generator too, and pass `--include-generated`.",
    },
    "ignored-file": {
      meaning: "A file that git ignores would have to change.",
      remedy: "Stop ignoring it, or delete it.",
    },
    "outside-repository": {
      meaning: "The fix would write outside the repository, perhaps through a link.",
      remedy: "Make that change by hand.",
    },
    "file-exists": {
      meaning: "The fix would create a file that is there already.",
      remedy: "Move that file.",
    },
    conflicts: {
      meaning: "The fix overlaps another that was made, and was not offered again.",
      remedy: "Run again.",
    },
  },
  Limits: {
    "too-deep": {
      meaning: "The code is nested more deeply than the stack allows. This refuses any transform that spans files.",
      remedy: "Split it up.",
    },
    "too-many-checks": {
      meaning: "So many fixes fail in one statement that proving them was given up.",
      remedy: "Split the statement, or select fewer fixes with `--key`.",
    },
    "too-many-configurations": {
      meaning: "The proof depends on `#if` branches that [combine](projects.md#crossing) in more ways than the limit.",
      remedy: "Settle some of their symbols with `--define`.",
    },
    "too-many-steps": {
      meaning: "Matching a pattern here backtracked past the limit.",
      remedy: "Use fewer `$$$` placeholders in one list.",
    },
    "inactive-code": {
      meaning: "The name is in an `#if` branch, and the project has more branches than are tried.",
      remedy: "Name the branch's symbols with `--define`.",
    },
  },
  "Uses that cannot follow a renaming or a new signature": {
    "declared-outside": {
      meaning:
        "The member overrides or implements one that is not in the source, or is such a one in some configuration.",
      remedy: "Leave it.",
    },
    "called-by-compiler": {
      meaning: "The compiler makes the call, as for `foreach`, `await` or a collection initializer.",
      remedy: "Write the call out first.",
    },
    "other-language": {
      meaning:
        "Razor, Web Forms or F# may use it, XAML may call it, or Visual Basic uses it in a way that cannot be edited.",
      remedy: "Take the use out for the time being, and put it back changed.",
    },
    "name-collision": {
      meaning: "The new name is that of another declaration in the same scope.",
      remedy: "Choose another.",
    },
  },
  Renaming: {
    "hides-member": {
      meaning: "The member would come to hide an inherited one, or its `new` would hide nothing.",
      remedy: "Choose another name, or add or remove `new`.",
    },
    "reserved-name": {
      meaning: "The language keeps the new name for itself.",
      remedy: "Choose another.",
    },
    "known-by-name": {
      meaning:
        "The old or the new name has a meaning to the compiler, the runtime or a source generator, as `Main` has.",
      remedy: "Leave it, or choose another name.",
    },
    "used-in-build": {
      meaning:
        "A project file or XAML names the symbol, as `StartupObject`, an `AssemblyAttribute` item and `x:Class` do.",
      remedy: "Take that out, and put it back with the new name.",
    },
    "project-item": {
      meaning: "With `--rename-file`, a project item may treat the old and the new file differently.",
      remedy: "Change the item by hand, or leave the option out.",
    },
    "unproven-mention": {
      meaning: "The old name is in a string or another kind of file. The renaming is made all the same.",
      remedy: "If it means the symbol, change it by hand.",
    },
  },
  Signatures: {
    "used-as-delegate": {
      meaning: "The method is converted to a delegate, whose signature would no longer fit.",
      remedy: "Call it from a lambda there.",
    },
    "method-as-delegate": {
      meaning: "A method or another delegate is converted to the delegate that changes.",
      remedy: "Use a lambda there.",
    },
    reflection: {
      meaning: "The method is looked up by its name, and called unchecked.",
      remedy: "Change both by hand.",
    },
    "called-from-outside": {
      meaning: "The runtime, the compiler or native code fixes the signature.",
      remedy: "Change both by hand.",
    },
    "illegal-signature": {
      meaning: "The new parameter list breaks a rule, such as optional parameters coming last.",
      remedy: "Choose another order.",
    },
    "signature-clash": {
      meaning: "Two overloads would have one signature.",
      remedy: "Rename one first.",
    },
    "parameter-used": {
      meaning: "The parameter to remove is in use.",
      remedy: "Remove that use first.",
    },
    "argument-effects": {
      meaning:
        "An argument with effects would be dropped, or be evaluated in another order where names cannot prevent it.",
      remedy: "Put the arguments in variables first. `change-signature --unsafe` drops them all the same.",
    },
    "directive-in-list": {
      meaning: "A directive or a comment is in the way in a list of parameters or arguments.",
      remedy: "Change that list by hand.",
    },
    "needs-names": {
      meaning: "With `--phase reorder`, a call still passes its arguments by position.",
      remedy: "Run `--phase names` first.",
    },
    "public-member": {
      meaning: "Other assemblies can see the member, or one that must change with it.",
      remedy: "Pass `--include-public`.",
    },
  },
  "Types and `var`": {
    "unnameable-type": {
      meaning: "The type cannot be written here: a part of it is anonymous, inaccessible or hidden.",
      remedy: "Leave it.",
    },
    "several-declarators": {
      meaning: "`var` takes one variable to a declaration.",
      remedy: "Pass `--split-declarators`.",
    },
  },
  Patterns: {
    "drops-effects": {
      meaning: "The replacement would leave out an expression with effects, or not always evaluate it.",
      remedy: "Put it in a variable, or pass `--unsafe`.",
    },
    "repeats-effects": {
      meaning: "The replacement would evaluate one more often.",
      remedy: "Put it in a variable, or pass `--unsafe`.",
    },
    "reorders-effects": {
      meaning: "The replacement would evaluate two in another order.",
      remedy: "Put it in a variable, or pass `--unsafe`.",
    },
    "name-captured": {
      meaning: "The replacement declares a name that the matched code uses for something else.",
      remedy: "Give it another name in `--to`.",
    },
    "conditional-access": {
      meaning: "The match follows `?`, and the replacement cannot go on from there.",
      remedy: "Match `?.` in a pattern of its own.",
    },
    "requirement-not-met": {
      meaning: "A configuration lacks a preprocessor symbol that the rule requires.",
      remedy: "Leave it while that target framework is supported.",
    },
  },
} as const satisfies Record<string, Record<string, SkipHelp>>;

type Heading = keyof typeof SKIP_CODES;

interface CodeCheck {
  /** @internal */
  readonly known: { [Each in Heading]: keyof (typeof SKIP_CODES)[Each] }[Heading];
}

/**
 * Within this project, a code of the table. The published types lack the internal member of `CodeCheck`, so for a plugin
 * it is any string.
 */
export type SkipCode = CodeCheck extends { readonly known: infer Known } ? Known : string;
