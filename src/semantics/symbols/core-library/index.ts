import { ARITHMETIC } from "./arithmetic.ts";
import { ARRAYS } from "./arrays.ts";
import { ATTRIBUTES } from "./attributes.ts";
import { COLLECTION_INTERFACES } from "./collection-interfaces.ts";
import { COLLECTIONS } from "./collections.ts";
import { DATES } from "./dates.ts";
import { ENUMS } from "./enums.ts";
import { EXCEPTIONS } from "./exceptions.ts";
import { FAMILIES } from "./generic-arities.ts";
import { LINQ } from "./linq.ts";
import { MENTIONED } from "./mentioned.ts";
import { NUMBERS } from "./numbers.ts";
import { RUNTIME } from "./runtime.ts";
import { TASKS } from "./tasks.ts";
import { TEXT } from "./text.ts";

const HEADER = `#nullable enable
using System.Collections;
using System.Collections.Generic;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text;
using System.Threading;
using System.Threading.Tasks;
using System.Threading.Tasks.Sources;
`;

/**
 * The core types, as C# declarations without bodies, for a machine that has no reference assemblies. They are a part
 * of .NET 10, cut so that what binds at all binds as it would against the whole:
 *
 * - A type that lists a name lists all the public members of that name, and so do its base types and derived types.
 * - Every type lists its constructors and its operators, other than those that the language defines. So a class with
 *   no constructor here either has the default one or none that can be called.
 * - A sequence lists its own members that would hide one of the query operators.
 * - A type lists all the interfaces of the real one that are declared here, and an enum all its members.
 *
 * A name that is not listed is unknown, not absent.
 */
export const CORE_LIBRARY: string = [
  HEADER,
  ARITHMETIC,
  ARRAYS,
  ATTRIBUTES,
  COLLECTION_INTERFACES,
  COLLECTIONS,
  DATES,
  ENUMS,
  EXCEPTIONS,
  FAMILIES,
  LINQ,
  MENTIONED,
  NUMBERS,
  RUNTIME,
  TASKS,
  TEXT,
].join("");
