const COMPARISONS = ["==", "!=", "<", "<=", ">", ">="];

const DATE = "int year, int month, int day";
const TIME = "int hour, int minute, int second";
const TO_MILLISECONDS = `${DATE}, ${TIME}, int millisecond`;
const TO_MICROSECONDS = `${TO_MILLISECONDS}, int microsecond`;

function properties(type: string, names: string): string[] {
  return names.split(" ").map((name) => `${type} ${name} { get; }`);
}

function constructors(type: string, parameterLists: readonly string[]): string[] {
  return parameterLists.map((parameters) => `${type}(${parameters});`);
}

/** `operands` gives the names of an operator's parameters. */
function comparisons(type: string, operands: (sign: string) => readonly [string, string]): string[] {
  return COMPARISONS.map((sign) => {
    const [left, right] = operands(sign);
    return `static bool operator ${sign}(${type} ${left}, ${type} ${right});`;
  });
}

function leftAndRight(): [string, string] {
  return ["left", "right"];
}

/** A struct that is ordered and can be formatted. */
function declare(type: string, members: readonly string[]): string {
  const all = [
    ...members,
    "override int GetHashCode();",
    "override string ToString();",
    "string ToString(string? format);",
  ];
  return `public readonly struct ${type} : IComparable, IComparable<${type}>, IEquatable<${type}>, IFormattable
    {
        ${all.map((member) => `public ${member}`).join("\n        ")}
    }`;
}

function formatting(provider: string): string[] {
  return [
    `string ToString(IFormatProvider? ${provider});`,
    `string ToString(string? format, IFormatProvider? ${provider});`,
  ];
}

function equality(type: string, own: string, any: string): string[] {
  return [`bool Equals(${type} ${own});`, `override bool Equals([NotNullWhen(true)] object? ${any});`];
}

/** What `DateTime` and `DateTimeOffset` have alike. */
function instant(type: string): string[] {
  return [
    `static readonly ${type} MinValue;`,
    `static readonly ${type} MaxValue;`,
    ...properties(`static ${type}`, "Now UtcNow"),
    ...properties("int", "Year Month Day Hour Minute Second Millisecond"),
    "DateTime Date { get; }",
    "DayOfWeek DayOfWeek { get; }",
    "long Ticks { get; }",
    "TimeSpan TimeOfDay { get; }",
    `${type} AddMonths(int months);`,
    `${type} ToLocalTime();`,
    `${type} ToUniversalTime();`,
  ];
}

const UNITS = ["Days", "Hours", "Minutes", "Seconds", "Milliseconds"];

const DATE_TIME = declare("DateTime", [
  ...constructors("DateTime", [
    ...["long ticks", "DateOnly date, TimeOnly time", `${DATE}, ${TIME}`].flatMap((list) => [
      list,
      `${list}, DateTimeKind kind`,
    ]),
    ...[DATE, `${DATE}, ${TIME}`].map((list) => `${list}, Calendar calendar`),
    DATE,
    ...[TO_MILLISECONDS, TO_MICROSECONDS].flatMap((list) => [
      list,
      `${list}, DateTimeKind kind`,
      `${list}, Calendar calendar`,
      `${list}, Calendar calendar, DateTimeKind kind`,
    ]),
  ]),
  ...instant("DateTime"),
  "static DateTime Today { get; }",
  "DateTimeKind Kind { get; }",
  ...UNITS.map((unit) => `DateTime Add${unit}(double value);`),
  "DateTime AddYears(int value);",
  ...equality("DateTime", "value", "value"),
  "static bool Equals(DateTime t1, DateTime t2);",
  ...formatting("provider"),
  ...comparisons("DateTime", (sign) => (sign === "==" || sign === "!=" ? ["d1", "d2"] : ["t1", "t2"])),
  "static DateTime operator +(DateTime d, TimeSpan t);",
  "static DateTime operator -(DateTime d, TimeSpan t);",
  "static TimeSpan operator -(DateTime d1, DateTime d2);",
]);

const DATE_TIME_OFFSET = declare("DateTimeOffset", [
  ...constructors("DateTimeOffset", [
    "DateTime dateTime",
    ...[
      "DateTime dateTime",
      "long ticks",
      "DateOnly date, TimeOnly time",
      `${DATE}, ${TIME}`,
      ...[TO_MILLISECONDS, TO_MICROSECONDS].flatMap((list) => [list, `${list}, Calendar calendar`]),
    ].map((list) => `${list}, TimeSpan offset`),
  ]),
  ...instant("DateTimeOffset"),
  ...properties("DateTime", "DateTime LocalDateTime UtcDateTime"),
  "TimeSpan Offset { get; }",
  ...UNITS.map((unit) => `DateTimeOffset Add${unit}(double ${unit.toLowerCase()});`),
  "DateTimeOffset AddYears(int years);",
  "long ToUnixTimeSeconds();",
  "long ToUnixTimeMilliseconds();",
  ...equality("DateTimeOffset", "other", "obj"),
  "static bool Equals(DateTimeOffset first, DateTimeOffset second);",
  ...formatting("formatProvider"),
  ...comparisons("DateTimeOffset", leftAndRight),
  "static implicit operator DateTimeOffset(DateTime dateTime);",
  "static DateTimeOffset operator +(DateTimeOffset dateTimeOffset, TimeSpan timeSpan);",
  "static DateTimeOffset operator -(DateTimeOffset dateTimeOffset, TimeSpan timeSpan);",
  "static TimeSpan operator -(DateTimeOffset left, DateTimeOffset right);",
]);

const DATE_ONLY = declare("DateOnly", [
  ...constructors("DateOnly", [DATE, `${DATE}, Calendar calendar`]),
  ...properties("int", "Year Month Day"),
  "DayOfWeek DayOfWeek { get; }",
  ...["Days", "Months", "Years"].map((unit) => `DateOnly Add${unit}(int value);`),
  "static DateOnly FromDateTime(DateTime dateTime);",
  ...equality("DateOnly", "value", "value"),
  ...formatting("provider"),
  ...comparisons("DateOnly", leftAndRight),
]);

const TIME_ONLY = declare("TimeOnly", [
  ...constructors("TimeOnly", [
    "long ticks",
    "int hour, int minute",
    TIME,
    `${TIME}, int millisecond`,
    `${TIME}, int millisecond, int microsecond`,
  ]),
  ...properties("int", "Hour Minute Second Millisecond"),
  "static TimeOnly FromDateTime(DateTime dateTime);",
  ...equality("TimeOnly", "value", "value"),
  ...formatting("provider"),
  ...comparisons("TimeOnly", leftAndRight),
  "static TimeSpan operator -(TimeOnly t1, TimeOnly t2);",
]);

const GUID = declare("Guid", [
  ...constructors("Guid", [
    "string g",
    "byte[] b",
    "ReadOnlySpan<byte> b",
    "ReadOnlySpan<byte> b, bool bigEndian",
    "int a, short b, short c, byte[] d",
    ...["int a, short b, short c", "uint a, ushort b, ushort c"].map(
      (list) => `${list}, ${[..."defghijk"].map((name) => `byte ${name}`).join(", ")}`,
    ),
  ]),
  "static readonly Guid Empty;",
  "static Guid NewGuid();",
  ...equality("Guid", "g", "o"),
  "string ToString(string? format, IFormatProvider? provider);",
  ...comparisons("Guid", (sign) => (sign === "==" || sign === "!=" ? ["a", "b"] : leftAndRight())),
]);

/** Dates, times, and `Guid`, which is built as they are. */
export const DATES: string = `
namespace System
{
    public enum DateTimeKind { Unspecified = 0, Utc = 1, Local = 2 }

    public enum DayOfWeek { Sunday = 0, Monday = 1, Tuesday = 2, Wednesday = 3, Thursday = 4, Friday = 5, Saturday = 6 }

    ${[DATE_TIME, DATE_TIME_OFFSET, DATE_ONLY, TIME_ONLY, GUID].join("\n\n    ")}
}

namespace System.Globalization
{
    public abstract class Calendar : ICloneable
    {
        protected Calendar();
    }
}
`;
