/** The bytes are not what ECMA-335 or the portable PDB format says they must be. The message is the cause alone. */
export class BadImageError extends Error {
  override readonly name = "BadImageError";
}
