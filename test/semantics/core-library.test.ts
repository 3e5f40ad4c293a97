import { beforeAll, expect, test } from "@jest/globals";
import { CORE_LIBRARY } from "../../src/semantics/symbols/core-library/index.ts";
import { describeWithSdk, oracle, referenceAssemblies } from "../support/dotnet.ts";

/** Members have no bodies, so properties look automatic; and types do not implement all that their bases ask for. */
const EXPECTED_ERRORS = "CS0501 CS0523 CS8145 CS8345 CS0534 CS0535 CS0736 CS0737 CS0738 CS8152".split(" ");
/** What the compiler, unlike our binder, wants to find before it takes a library of this age. */
const RUNTIME_FEATURES = `
  namespace System.Runtime.InteropServices { public class InAttribute : Attribute { } }
  namespace System.Runtime.CompilerServices {
    public class TupleElementNamesAttribute(string[] names) : Attribute;
    public class DecimalConstantAttribute(byte scale, byte sign, uint high, uint middle, uint low) : Attribute;
    public static class RuntimeFeature { public const string ByRefLikeGenerics = ""; }
  }`;
const WITH_PREDEFINED_OPERATORS = /^System\.(U?IntPtr|Single|Double|Decimal)$/;

const byName = (types) => new Map(types.map((type) => [type.name, type]));
const namesOf = (type) => new Set(type.members.map(({ name }) => name));
const linesOf = (type, test) =>
  type.members.filter(test).map(({ name, signature }) => `${type.name}::${name}: ${signature}`);
const isPublic = ({ signature }) => signature.startsWith("public");
const isDelegate = ({ baseType }) => baseType === "System.MulticastDelegate";

describeWithSdk("the built-in core library, against the reference pack", () => {
  const request = { compilations: [{ name: "Core", texts: { "Core.cs": CORE_LIBRARY } }] };
  let ours;
  let real;

  beforeAll(() => {
    ours = byName(oracle.describe(request));
    const assemblies = referenceAssemblies().map((path) => ({ path }));
    real = byName(oracle.describe({ compilations: [{ name: "Pack", assemblies }] }));
  });

  /** The real public members that are missing from ours, among those whose names `wanted` gives for each type. */
  function missing(wanted) {
    return [...ours.values()].flatMap((type) => {
      const names = new Set(wanted(type));
      const listed = linesOf(type, isPublic);
      const expected = linesOf(real.get(type.name), (member) => isPublic(member) && names.has(member.name));
      return expected.filter((line) => !listed.includes(line));
    });
  }

  function basesOf(type) {
    const base = ours.get(type.baseType?.replace(/<.*/, ""));
    if (base) return [base, ...basesOf(base)];
    return type.signature.includes(" interface") ? type.interfaces.map((name) => ours.get(name)) : [];
  }

  test("is valid C# but for its missing bodies", () => {
    const texts = { "Core.cs": CORE_LIBRARY, "Features.cs": RUNTIME_FEATURES };
    const [{ errors }] = oracle.emit({ compilations: [{ name: "Core", texts }] });
    const unexpected = errors.filter(({ id }) => !EXPECTED_ERRORS.includes(id)).map(({ id, text }) => `${id} ${text}`);
    expect([...new Set(unexpected)]).toEqual([]);
  });

  test("declares each type as it really is, with all of its interfaces that are declared", () => {
    const heading = ({ name, signature, baseType, interfaces }) =>
      [name, signature, baseType, ...interfaces.filter((each) => ours.has(each))].join(" ");
    expect([...ours.keys()]).toEqual(
      expect.arrayContaining(["System.Object", "System.Func`17", "System.ValueTuple`8"]),
    );
    expect([...ours.values()].map(heading)).toEqual([...ours.keys()].map((name) => heading(real.get(name))));
  });

  test("lists no member that does not exist", () => {
    const invented = [...ours.values()].flatMap((type) => {
      const existing = linesOf(real.get(type.name), () => true);
      const isImplicit = (name) =>
        isDelegate(type) ? name !== "Invoke" : name === ".ctor" && !namesOf(real.get(type.name)).has(name);
      return linesOf(type, ({ name }) => !isImplicit(name)).filter((line) => !existing.includes(line));
    });
    expect(invented).toEqual([]);
  });

  test("lists all overloads of a name", () => {
    expect(missing((type) => (isDelegate(type) ? ["Invoke"] : namesOf(type)))).toEqual([]);
  });

  test("lists a name on the base types and derived types that have it too", () => {
    const types = [...ours.values()];
    const relatives = (type) => [...basesOf(type), ...types.filter((other) => basesOf(other).includes(type))];
    const inherited = (type) => relatives(type).flatMap((other) => [...namesOf(other)]);
    expect(missing((type) => (isDelegate(type) ? [] : inherited(type)))).toEqual([]);
  });

  test("lists all constructors, operators and enum members", () => {
    const structural = (type) =>
      [...namesOf(real.get(type.name))].filter((name) => {
        if (name.startsWith("op_")) return !WITH_PREDEFINED_OPERATORS.test(type.name);
        return name === ".ctor" ? !isDelegate(type) : type.baseType === "System.Enum";
      });
    expect(missing(structural)).toEqual([]);
  });

  test("lists the members of a sequence that hide a query operator", () => {
    const operators = namesOf(ours.get("System.Linq.Enumerable"));
    expect(missing((type) => (type.interfaces.includes("System.Collections.IEnumerable") ? operators : []))).toEqual(
      [],
    );
  });
});
