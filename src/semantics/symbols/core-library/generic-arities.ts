const MOST_PARAMETERS = 16;
/** A longer tuple keeps its other elements in an eighth, `Rest`. */
const MOST_ITEMS = 7;

function oneTo(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index + 1);
}

/** `Action` and `Func` with this many parameters. A lone one has no number, and a name of its own in each. */
function delegatesWith(count: number): string[] {
  const types = count === 1 ? ["T"] : oneTo(count).map((place) => `T${place}`);
  const declare = (head: string, loneName: string, results: readonly string[]): string => {
    const typeParameters = [...types.map((type) => `in ${type}`), ...results.map((type) => `out ${type}`)];
    const parameters = types.map((type, index) => `${type} ${count === 1 ? loneName : `arg${index + 1}`}`);
    const constraints = [...types, ...results].map((type) => ` where ${type} : allows ref struct`);
    const list = typeParameters.length > 0 ? `<${typeParameters.join(", ")}>` : "";
    return `public delegate ${head}${list}(${parameters.join(", ")})${constraints.join("")};`;
  };
  return [declare("void Action", "obj", []), declare("TResult Func", "arg", ["TResult"])];
}

function tupleWith(count: number): string {
  const elements = oneTo(count).map((place) =>
    place > MOST_ITEMS ? { type: "TRest", name: "Rest" } : { type: `T${place}`, name: `Item${place}` },
  );
  const self = `ValueTuple<${elements.map(({ type }) => type).join(", ")}>`;
  const constraint = count > MOST_ITEMS ? " where TRest : struct" : "";
  return `public struct ${self} : IComparable, IComparable<${self}>, IEquatable<${self}>${constraint}
    {
        public ValueTuple(${elements.map(({ type, name }) => `${type} ${name.toLowerCase()}`).join(", ")});
        ${elements.map(({ type, name }) => `public ${type} ${name};`).join("\n        ")}
        public bool Equals(${self} other);
        public override bool Equals([NotNullWhen(true)] object? obj);
        public override int GetHashCode();
        public override string ToString();
    }`;
}

const DECLARATIONS = [
  ...[0, ...oneTo(MOST_PARAMETERS)].flatMap(delegatesWith),
  ...oneTo(MOST_ITEMS + 1).map(tupleWith),
];

/** The types that come in one version for each arity: `Action`, `Func` and `ValueTuple`. */
export const FAMILIES: string = `
namespace System
{
    ${DECLARATIONS.join("\n    ")}
}
`;
