interface NumberType {
  readonly name: string;
  readonly keyword: string;
  /** Its limits and whatever else the other numeric types do not have. */
  readonly ownMembers: readonly string[];
  /** The default of `Parse`'s `style`. */
  readonly style: string;
  /** What `Equals` calls its parameter, where that is not `obj`. */
  readonly comparand?: string;
}

const INTEGER = "NumberStyles.Integer";

function limits(keyword: string, least: bigint | string, most: bigint | string): string[] {
  return [`const ${keyword} MinValue = ${least};`, `const ${keyword} MaxValue = ${most};`];
}

function signed(name: string, keyword: string, bits: bigint): NumberType {
  const half = 2n ** (bits - 1n);
  return { name, keyword, style: INTEGER, ownMembers: limits(keyword, -half, half - 1n) };
}

function unsigned(name: string, keyword: string, bits: bigint): NumberType {
  return { name, keyword, style: INTEGER, ownMembers: limits(keyword, 0n, 2n ** bits - 1n) };
}

function native(name: string, sources: readonly string[]): NumberType {
  const ownMembers = [
    ...sources.map((source) => `${name}(${source} value);`),
    `unsafe ${name}(void* value);`,
    `static readonly ${name} Zero;`,
    "static int Size { get; }",
  ];
  return { name, keyword: name, style: INTEGER, ownMembers, comparand: "other" };
}

function floating(name: string, keyword: string, most: string, suffix: string): NumberType {
  const ownMembers = [
    ...limits(keyword, `-${most}${suffix}`, `${most}${suffix}`),
    `const ${keyword} NaN = 0${suffix} / 0${suffix};`,
    `const ${keyword} PositiveInfinity = 1${suffix} / 0${suffix};`,
    `const ${keyword} NegativeInfinity = -1${suffix} / 0${suffix};`,
    `static bool IsNaN(${keyword} ${suffix});`,
    `static bool IsInfinity(${keyword} ${suffix});`,
  ];
  return { name, keyword, style: "NumberStyles.Float | NumberStyles.AllowThousands", ownMembers };
}

const DECIMAL_SOURCES = ["int", "uint", "long", "ulong", "float", "double"];
const DECIMAL: NumberType = {
  name: "Decimal",
  keyword: "decimal",
  style: "NumberStyles.Number",
  comparand: "value",
  ownMembers: [
    ...limits("decimal", `-${2n ** 96n - 1n}m`, `${2n ** 96n - 1n}m`),
    ...DECIMAL_SOURCES.map((source) => `Decimal(${source} value);`),
    "Decimal(int[] bits);",
    "Decimal(ReadOnlySpan<int> bits);",
    "Decimal(int lo, int mid, int hi, bool isNegative, byte scale);",
    "static bool Equals(decimal d1, decimal d2);",
  ],
};

function parsing({ keyword, style }: NumberType): string[] {
  const spans = ["ReadOnlySpan<char> s", "ReadOnlySpan<byte> utf8Text"];
  const options = ["", ", IFormatProvider? provider", ", NumberStyles style, IFormatProvider? provider"];
  const parses = [
    ...[...options, ", NumberStyles style"].map((rest) => `string s${rest}`),
    ...spans.map((text) => `${text}, IFormatProvider? provider`),
    ...spans.map((text) => `${text}, NumberStyles style = ${style}, IFormatProvider? provider = null`),
  ];
  const attempts = ["[NotNullWhen(true)] string? s", ...spans].flatMap((text) => options.map((rest) => text + rest));
  return [
    ...parses.map((parameters) => `static ${keyword} Parse(${parameters});`),
    ...attempts.map((parameters) => `static bool TryParse(${parameters}, out ${keyword} result);`),
  ];
}

function declare(type: NumberType): string {
  const { name, keyword, comparand = "obj" } = type;
  const members = [
    ...type.ownMembers,
    ...parsing(type),
    `int CompareTo(${keyword} value);`,
    `int CompareTo(object? ${keyword === "sbyte" ? "obj" : "value"});`,
    `bool Equals(${keyword} ${comparand});`,
    `override bool Equals([NotNullWhen(true)] object? ${type === DECIMAL ? comparand : "obj"});`,
    "override int GetHashCode();",
    "override string ToString();",
    "string ToString(string? format);",
    "string ToString(IFormatProvider? provider);",
    "string ToString(string? format, IFormatProvider? provider);",
  ];
  return `
    public readonly struct ${name} : IComparable, IComparable<${keyword}>, IEquatable<${keyword}>, IFormattable
    {
        ${members.map((member) => `public ${member}`).join("\n        ")}
    }`;
}

const TYPES: readonly NumberType[] = [
  signed("SByte", "sbyte", 8n),
  signed("Int16", "short", 16n),
  signed("Int32", "int", 32n),
  signed("Int64", "long", 64n),
  unsigned("Byte", "byte", 8n),
  unsigned("UInt16", "ushort", 16n),
  unsigned("UInt32", "uint", 32n),
  unsigned("UInt64", "ulong", 64n),
  native("IntPtr", ["int", "long"]),
  native("UIntPtr", ["uint", "ulong"]),
  floating("Single", "float", "3.40282347E+38", "f"),
  floating("Double", "double", "1.7976931348623157E+308", "d"),
  DECIMAL,
];

/** The numeric types, which share most of their members. The language itself defines their operators. */
export const NUMBERS: string = `
namespace System
{${TYPES.map(declare).join("\n")}
}
`;
